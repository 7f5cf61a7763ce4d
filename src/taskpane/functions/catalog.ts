interface Described {
  readonly name: string;
  readonly description: string;
  readonly optional?: boolean;
}

/** One formula, as the build describes it in catalog.json. */
export interface Entry {
  readonly id: string;
  readonly description: string;
  readonly remarks?: string;
  readonly parameters: readonly Described[];
  /** The names that an input block takes, and those that it returns. */
  readonly inputs?: readonly Described[];
  readonly results?: readonly Described[];
  readonly example: string;
  readonly exampleResult: readonly (readonly unknown[])[];
}

export async function loadCatalog(): Promise<Entry[]> {
  const response = await fetch("catalog.json");
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

export const signatureOf = ({ id, parameters }: Entry): string =>
  `${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;

/** The formulas that have every word: first those with them in the name, then in the summary, then anywhere. */
export function search(catalog: readonly Entry[], query: string): Entry[] {
  const words = query.toLowerCase().split(/[\s=(-]+/);
  const rank = ({ id, description, remarks, parameters, inputs = [], results = [] }: Entry) => {
    const details = [...parameters, ...inputs, ...results].map((each) => `${each.name} ${each.description}`);
    const texts = [id, `${id} ${description}`, [id, description, remarks, ...details].join(" ")];
    return texts.findIndex((text) => words.every((word) => text.toLowerCase().includes(word)));
  };
  return catalog
    .map((entry) => ({ entry, rank: rank(entry) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.entry.id.localeCompare(b.entry.id))
    .map(({ entry }) => entry);
}
