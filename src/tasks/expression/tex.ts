import { attempt } from "../../core/errors";
import type { Shown, Terms } from "../analyse";
import { formatNumber } from "../format";
import { evaluate, type Scope } from "./evaluate";
import { descend, parse, tightness, type Node } from "./parse";

/** Typeset mathematics, with estimates in ems of its width and of its widest part that cannot be broken. */
export interface Tex {
  readonly tex: string;
  readonly width: number;
  readonly widest: number;
}

const CHARACTER = 0.52;
const CONSTANTS: Readonly<Record<string, string>> = { g: "g", pi: "π" };
const NAMED: Readonly<Record<string, string>> = {
  Phi: "\\Phi",
  PhiInv: "\\Phi^{-1}",
  atan: "\\arctan",
  log10: "\\log_{10}",
};
const TRIGONOMETRY = ["sin", "cos", "tan"];

const atom = (tex: string, width: number): Tex => ({ tex, width, widest: width });
const text = (words: string) => `\\text{${words.replace(/[\\{}$&#%_^~]/g, "")}}`;

function join(left: Tex, sign: string, right: Tex, gap: number): Tex {
  return {
    tex: `${left.tex} ${sign} ${right.tex}`,
    width: left.width + gap + right.width,
    widest: Math.max(left.widest, right.widest) + 1,
  };
}

function bracket(inner: Tex, [open, close] = "()"): Tex {
  // Brackets that are tall enough for a fraction are wider too.
  const both = inner.tex.includes("\\frac") ? 1.7 : 1;
  return atom(`\\left${open}${inner.tex}\\right${close}`, inner.width + both);
}

/** A symbol such as "K_AE" or "σ′_v". A base of several letters is a word, and stands upright. */
export function symbolTex(symbol: string): Tex {
  const [base, ...rest] = symbol.split("_");
  const subscript = rest.join(",");
  const main = /^[a-z]{2,}$/i.test(base) ? text(base) : base.replace(/′/g, "'").replace(/[\\{}$&#%^~]/g, "");
  const lower = subscript.replace(/[A-Za-z0-9, ]+/g, text).replace(/−/g, "-");
  return atom(subscript ? `{${main}}_{${lower}}` : `{${main}}`, 0.68 * base.length + 0.48 * subscript.length);
}

function numberTex(digits: string, degrees: boolean): Tex {
  const [mantissa, exponent] = digits
    .replace(/−/g, "-")
    .replace(/\u202f/g, "\\,")
    .split("e");
  const tex = mantissa + (exponent ? `{\\times}10^{${Number(exponent)}}` : "") + (degrees ? "^\\circ" : "");
  return atom(tex, CHARACTER * digits.length + (exponent ? 1 : 0) + (degrees ? 0.4 : 0));
}

/** Leaves only the branches that these inputs take, and folds a double negative. */
function taken(node: Node, scope: Scope): Node {
  const inner = (child: Node) => taken(child, scope);
  switch (node.kind) {
    case "choice":
      return inner(attempt(() => evaluate(node.test, scope)) === true ? node.yes : node.no);
    case "negate":
      return { ...node, operand: inner(node.operand) };
    case "math":
      return { ...node, operands: node.operands.map(inner) };
    case "binary": {
      const [left, right] = [inner(node.left), inner(node.right)];
      if (right.kind !== "negate" || !"+-".includes(node.operator)) return { ...node, left, right };
      return { kind: "binary", operator: node.operator === "-" ? "+" : "-", left, right: right.operand };
    }
    default:
      return node;
  }
}

/** A sine, cosine or tangent, or a power of one. */
function isTrigonometry(node: Node): boolean {
  if (node.kind === "binary") return node.operator === "^" && isTrigonometry(node.left);
  return node.kind === "math" && TRIGONOMETRY.includes(node.name);
}

/**
 * @param leaf Typesets a name, as its symbol or its value.
 * @param low Divides by a lone symbol or number with a stroke, which keeps a step to one line of type.
 */
function typeset(root: Node, leaf: (name: string) => Tex, numeric: boolean, low: boolean): Tex {
  let nested = false;
  const isDivision = (node: Node) => node.kind === "binary" && node.operator === "/";
  const hasStroke = (node: Node) =>
    nested || (low && node.kind === "binary" && ["name", "literal"].includes(node.right.kind));
  const operand = (node: Node, least: number): Tex => {
    const inner = set(node);
    const loose =
      (isDivision(node) && !hasStroke(node) ? 4 : tightness(node)) < least || (least > 2 && inner.tex.startsWith("-"));
    return loose ? bracket(inner) : inner;
  };

  const math = (name: string, operands: readonly Node[], power = ""): Tex => {
    const inner = operands.map(set).reduce((left, right) => join(left, ",\\,", right, 0.5));
    if (name === "sqrt") return atom(`\\sqrt{${inner.tex}}`, inner.width + 1.2);
    if (name === "abs") return bracket(inner, "||");
    const bare = TRIGONOMETRY.includes(name) && operands[0].kind === "name" && !inner.tex.startsWith("-");
    const argument = bare ? inner : bracket(inner);
    return atom(
      `${NAMED[name] ?? `\\${name}`}${power}${bare ? " " : "\\!"}${argument.tex}`,
      0.45 * name.length + (power ? 1 : 0.5) + argument.width,
    );
  };

  const binary = (node: Extract<Node, { kind: "binary" }>): Tex => {
    const { operator, left, right } = node;
    if (operator === "/") {
      // A fraction within a fraction would be set very small, so it takes a stroke instead.
      if (hasStroke(node)) return join(operand(left, 3), "/", operand(right, 4), 0.6);
      nested = true;
      const [over, under] = [set(left), set(right)];
      nested = false;
      return atom(`\\frac{${over.tex}}{${under.tex}}`, Math.max(over.width, under.width) + 0.3);
    }
    if (operator === "^") {
      const power = `^{${set(right).tex}}`;
      if (left.kind === "math" && TRIGONOMETRY.includes(left.name)) return math(left.name, left.operands, power);
      const base = operand(left, 5);
      return atom(`{${base.tex}}${power}`, base.width + 0.7 * set(right).width);
    }
    if (operator !== "*") return join(operand(left, 2), operator, operand(right, 3), 1.25);
    // "2/3 a" could be read two ways, so a fraction with a stroke is bracketed where it is a factor.
    const [first, second] = [left, right].map((factor) => operand(factor, isDivision(factor) ? 4 : 3));
    // Symbols multiply side by side. A number needs a sign before it, and so does a symbol after a sine.
    const needsSign = numeric || isTrigonometry(left.kind === "binary" && left.operator === "*" ? left.right : left);
    const opensItself =
      (right.kind === "math" && right.name !== "sqrt") || isTrigonometry(right) || second.tex.startsWith("\\left");
    const signed = /^\{?\d/.test(second.tex) || (needsSign && !opensItself);
    return signed ? join(first, "\\times", second, 1.25) : join(first, "\\,\\allowbreak", second, 0.2);
  };

  const set = (node: Node): Tex => {
    if (node.kind === "name") return leaf(node.name);
    if (node.kind === "math") return math(node.name, node.operands);
    if (node.kind === "binary") return binary(node);
    if (node.kind === "negate") return join(atom("", 0), "-", operand(node.operand, 3), 0.8);
    const { value } = node as Extract<Node, { kind: "literal" }>;
    return typeof value === "number"
      ? numberTex(String(Number(value.toPrecision(6))), false)
      : atom(text(String(value)), 4);
  };
  const result = set(root);
  return { ...result, tex: result.tex.trim() };
}

/** A line's equation in symbols and again in numbers. `undefined` where it has none worth showing. */
export function equationOf(
  line: Shown,
  { scope, measures, checked }: Terms,
): { symbols: Tex; numbers: Tex } | undefined {
  const expression = line.equation ?? line.value;
  if (typeof line.result !== "number" || !expression) return undefined;
  const node = taken(parse(expression), scope);
  const parts = descend(node);
  const names = parts.flatMap((part) => (part.kind === "name" ? [part.name] : []));
  if (parts.some(({ kind }) => kind === "call") || names.length === 0) return undefined;
  if (names.some((name) => typeof scope.values[name] !== "number")) return undefined;

  const low = line.value === undefined;
  const value = (name: string): Tex => {
    const number = scope.values[name] as number;
    const isRound = Math.abs(number) < 1e4 && Math.abs(Number(number.toPrecision(3)) - number) < 1e-12;
    const digits = name in checked || isRound ? String(Number(number.toPrecision(6))) : formatNumber(number, 4);
    return name === "pi" ? symbolTex("π") : numberTex(digits, measures[name]?.dimension === "angle");
  };
  return {
    symbols: typeset(node, (name) => symbolTex(CONSTANTS[name] ?? (measures[name].symbol || name)), false, low),
    numbers: typeset(node, value, true, low),
  };
}
