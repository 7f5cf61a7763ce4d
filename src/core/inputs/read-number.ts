import type { Dimension } from "../units";
import { refuse } from "./check";

const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([°º˚g%]?)$/i;

/** "1,500" is one and a half in much of the world, and fifteen hundred in the rest. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function split(text: string): RegExpExecArray | null {
  return text.length > 100 ? null : NUMBER.exec(text.trim().replace(/[−–]/g, "-"));
}

/** Whether text has the form of a number, whatever it might measure. */
export function looksNumeric(text: string): boolean {
  return split(text) !== null;
}

/** Reads text that is plainly a number, such as " 34 ", "34°", "0,15", "0.15g" or "5%". Throws `InputError`. */
export function readNumber(name: string, dimension: Dimension, text: string): number {
  const [, digits, suffix] = split(text) ?? [];
  if (digits === undefined) throw refuse(name, text, "enter a number.");
  if (AMBIGUOUS_COMMA.test(digits)) {
    throw refuse(
      name,
      text,
      `the comma is ambiguous. Write ${digits.replace(",", "")} or ${digits.replace(",", ".")}.`,
    );
  }
  const value = Number(digits.replace(",", "."));
  if (suffix === "") return value;
  if (suffix === "%") {
    if (dimension === "fraction" || dimension === "acceleration") return value / 100;
    throw refuse(name, text, dimension === "angle" ? "angles are in degrees, not per cent." : "it is not a fraction.");
  }
  const belongsTo = suffix.toLowerCase() === "g" ? "acceleration" : "angle";
  if (dimension === belongsTo) return value;
  throw refuse(name, text, `${suffix} goes only with an ${belongsTo}.`);
}
