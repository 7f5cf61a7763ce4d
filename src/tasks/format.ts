// Values as a reader sees them, in the pane, the drawing and the report.

import { unitLabel, type Dimension, type UnitSystem } from "../core/units";

/** To `digits` significant figures, never losing a digit before the point. Thousands are set off by a thin space. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size < 1e-12) return "0";
  if (size < 1e-5 || size >= 1e12) return value.toExponential(digits - 1).replace(/-/g, "−");
  const rounded = Math.abs(Number(value.toPrecision(digits)));
  const text = size.toFixed(Math.max(digits - 1 - Math.floor(Math.log10(rounded)), 0));
  return (value < 0 ? "−" : "") + (size >= 10_000 ? text.replace(/\B(?=(\d{3})+$)/g, "\u202f") : text);
}

/** The unit that a result is read in, and its size. Displacements are calculated in metres or feet, and read in less. */
export function readingUnit(dimension: Dimension, system: UnitSystem): { label: string; factor: number } {
  if (dimension === "displacement")
    return system === "SI" ? { label: "mm", factor: 1000 } : { label: "in", factor: 12 };
  if (dimension === "fraction") return { label: "%", factor: 100 };
  return { label: unitLabel(dimension, system), factor: 1 };
}

export function withUnit(number: string, unit: string): string {
  return unit === "" || unit === "°" || unit === "%" ? number + unit : `${number}\u00a0${unit}`;
}

/** A result with its unit, such as "72.3 kN/m", "8.8 mm" or "4.1%". */
export function formatResult(
  value: number | string,
  dimension: Dimension | undefined,
  system: UnitSystem,
  digits = 3,
): string {
  if (typeof value === "string") return value;
  if (dimension === "count") return String(value);
  const { label, factor } = readingUnit(dimension ?? "number", system);
  return withUnit(formatNumber(value * factor, digits), label);
}

/** An input as it was entered, with its unit. */
export function formatInput(value: number, dimension: Dimension, system: UnitSystem, digits = 10): string {
  return withUnit(String(Number(value.toPrecision(digits))).replace("-", "−"), unitLabel(dimension, system));
}

/** Splits text such as "P_AE 72.3" into plain runs and subscripts, which are every second run. */
export function splitSubscripts(text: string): string[] {
  return text.split(/_([^\s/]+)/);
}
