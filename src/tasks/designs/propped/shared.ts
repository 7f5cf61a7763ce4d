// What the tasks for braced walls and bulkheads share.

import type { Measure } from "../../../core/inputs/method";
import type { NumberQuantity } from "../../../core/inputs/quantity";
import type { UnitSystem } from "../../../core/units";
import type { Point, Shape } from "../../scene";
import type { Expression, Line } from "../../task";
import { line } from "../lines";
import { labeller, rectangle } from "../section";

/** An input that its group cannot do without, once the group is on. */
export const compulsory = <Q extends NumberQuantity>(quantity: Q): Q => ({ ...quantity, optional: false });

/** Makes the lines that show the results of one block formula. */
export function resultLines<Name extends string>(call: string, results: Readonly<Record<Name, Measure>>) {
  return (name: Name, more: Partial<Line> = {}): Line => ({ ...line(name, results[name], `${call}.${name}`), ...more });
}

/** Mononobe-Okabe's KAE for level ground behind a vertical wall. Without `psi` it is Coulomb's KA. */
export function levelActive(phi: string, psi?: string): Expression {
  if (!psi) return `cos(${phi})^2 / (cos(delta) * (1 + sqrt(sin(${phi} + delta) * sin(${phi}) / cos(delta)))^2)`;
  const root = `sqrt(sin(${phi} + delta) * sin(${phi} - ${psi}) / cos(delta + ${psi}))`;
  return `${psi} <= ${phi} && delta + ${psi} < 90
    ? cos(${phi} - ${psi})^2 / (cos(${psi}) * cos(delta + ${psi}) * (1 + ${root})^2)
    : NA`;
}

export const level = (left: number, right: number, y: number): Point[] => [
  [left, y],
  [right, y],
];

/** The water table in the fill, or the open water in front, labelled with its height. */
export function waterLevel(
  input: "waterHeight" | "outboardDepth",
  height: number,
  [left, right]: readonly [number, number],
  system: UnitSystem,
): Shape[] {
  const label = labeller(system).input(input === "waterHeight" ? "h_w" : "h_o", height, "length");
  const surface: Shape = { kind: "line", stroke: "water", points: level(left, right, height), label, inputs: [input] };
  if (input === "waterHeight") return [surface];
  return height > 0 ? [{ kind: "area", material: "water", points: rectangle(left, right, 0, height) }, surface] : [];
}

export function surchargeArrows(surcharge: number, points: Point[], system: UnitSystem): Shape[] {
  const label = labeller(system).input("q", surcharge, "pressure");
  return surcharge > 0 ? [{ kind: "load", points, label, inputs: ["surcharge"] }] : [];
}

/** Another size for a starter schedule, in round figures. */
export const resized = (length: number, factor: number): number => Number((length * factor).toPrecision(2));
