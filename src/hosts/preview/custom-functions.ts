/** The part of Microsoft's `CustomFunctions` global that functions.js uses, for a page that has no Office. */

export type Implementation = (...args: unknown[]) => unknown;

export interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: { name: string; description?: string; dimensionality?: "matrix" | "scalar"; optional?: boolean }[];
}

export interface Metadata {
  allowCustomDataForDataTypeAny?: boolean;
  functions: FunctionMetadata[];
}

export interface Functions {
  metadata: Metadata;
  implementations: Map<string, Implementation>;
}

export const ErrorCode = {
  divisionByZero: "#DIV/0!",
  invalidName: "#NAME?",
  invalidNumber: "#NUM!",
  invalidReference: "#REF!",
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  nullReference: "#NULL!",
} as const;

export class CellError {
  constructor(
    readonly code: string = ErrorCode.invalidValue,
    readonly message?: string,
  ) {}
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} is missing.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/** Loads the two files that Excel loads. */
export async function loadFunctions(): Promise<Functions> {
  const implementations = new Map<string, Implementation>();
  const associate = (id: string | Record<string, Implementation>, implementation: Implementation) => {
    const pairs = typeof id === "string" ? { [id]: implementation } : id;
    for (const [key, value] of Object.entries(pairs)) implementations.set(key.toUpperCase(), value);
  };
  Object.assign(window, { CustomFunctions: { associate, Error: CellError, ErrorCode } });
  const [response] = await Promise.all([fetch("functions.json"), runScript("functions.js")]);
  return { metadata: (await response.json()) as Metadata, implementations };
}
