import { tightness, type Call, type Node } from "./parse";

/** How a sheet refers to a name, and how it calls one of the add-in's formulas. */
export interface Addresses {
  name(name: string): string;
  call(call: Call): string;
}

const FUNCTIONS: Readonly<Record<string, (operands: string) => string>> = {
  sin: (x) => `SIN(RADIANS(${x}))`,
  cos: (x) => `COS(RADIANS(${x}))`,
  tan: (x) => `TAN(RADIANS(${x}))`,
  atan: (x) => `DEGREES(ATAN(${x}))`,
  // The names from before Excel 2010, which every spreadsheet program knows.
  Phi: (x) => `NORMSDIST(${x})`,
  PhiInv: (x) => `NORMSINV(${x})`,
};

const SIGNS: Readonly<Record<string, string>> = { "==": "=", "!=": "<>" };
const LOGIC: Readonly<Record<string, string>> = { "&&": "AND", "||": "OR" };

/** A value as a formula writes it. */
export function toLiteral(value: unknown): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

/** An expression as an Excel formula, without its "=". */
export function toExcel(node: Node, addresses: Addresses): string {
  const write = (inner: Node, least = 0) => {
    const text = toExcel(inner, addresses);
    return tightness(inner) < least ? `(${text})` : text;
  };
  const chain = (inner: Node, operator: string): Node[] =>
    inner.kind === "binary" && inner.operator === operator ? [...chain(inner.left, operator), inner.right] : [inner];

  switch (node.kind) {
    case "literal":
      return toLiteral(node.value);
    case "name":
      return node.name === "NA" ? "NA()" : node.name === "pi" ? "PI()" : addresses.name(node.name);
    case "negate":
      return `-${write(node.operand, 5)}`; // Excel negates before it raises to a power.
    case "choice":
      return `IF(${write(node.test)},${write(node.yes)},${write(node.no)})`;
    case "call":
      return addresses.call(node);
    case "math": {
      const operands = node.operands.map((operand) => write(operand)).join(",");
      return FUNCTIONS[node.name]?.(operands) ?? `${node.name.toUpperCase()}(${operands})`;
    }
    case "binary": {
      const { operator, left, right } = node;
      if (LOGIC[operator])
        return `${LOGIC[operator]}(${chain(node, operator)
          .map((part) => write(part))
          .join(",")})`;
      const own = tightness(node);
      return write(left, operator === "^" ? 5 : own) + (SIGNS[operator] ?? operator) + write(right, own + 1);
    }
  }
}
