// What an engineer types in place of a plain number: a length with its unit, or a slope as a ratio.

import type { Dimension, LengthUnit, UnitSystem } from "../../core/units";
import { METRES, SYSTEM_LENGTH } from "../../core/units";
import { readNumber } from "../../core/inputs/read-number";
import { formatInput } from "../../tasks/format";

export interface Shorthand {
  /** In the field's own unit. */
  readonly value: number;
  /** How it was understood. */
  readonly echo: string;
}

const WITH_UNIT = /^([-+−]?[\d.,]+)\s*(mm|cm|m|in|ft)(\/s)?$/;
const RATIO = /^([-+−]?)([\d.,]+)\s*([hv]?)\s*(:|in)\s*([\d.,]+)\s*([hv]?)$/;

const tidy = (value: number) => Number(value.toPrecision(6));
const number = (digits: string) => readNumber("", "number", digits);

function measured(text: string, dimension: Dimension, system: UnitSystem): Shorthand | undefined {
  const [, digits, unit, perSecond] = WITH_UNIT.exec(text) ?? [];
  const suited: Dimension[] = perSecond ? ["velocity", "waveSpeed"] : ["length", "displacement"];
  if (!digits || !suited.includes(dimension)) return undefined;
  const value = tidy((number(digits) * METRES[unit as LengthUnit]) / METRES[SYSTEM_LENGTH[system]]);
  return { value, echo: formatInput(value, dimension, system) };
}

/** A bare "2:1" has the horizontal first. Whoever meant the opposite by "1:2" gets a steeper slope, and is told. */
function gradient(text: string, system: UnitSystem): Shorthand | undefined {
  const [, sign, first, firstAxis, joint, second, secondAxis] = RATIO.exec(text) ?? [];
  if (!first || (firstAxis && firstAxis === secondAxis) || (joint === "in" && (firstAxis || secondAxis))) return;
  const riseFirst = joint === "in" || firstAxis === "v" || secondAxis === "h";
  const [run, rise] = (riseFirst ? [second, first] : [first, second]).map(number);
  if (run === 0) return undefined;
  const value = tidy(((sign && sign !== "+" ? -1 : 1) * Math.atan2(rise, run) * 180) / Math.PI);
  return { value, echo: `${formatInput(value, "angle", system, 4)}, ${run} horizontal to ${rise} vertical` };
}

/** Reads "50 mm", "2 in", "40 cm/s" and, for a slope, "2:1", "1V:2H" or "1 in 2". Anything else is `undefined`. */
export function readShorthand(
  name: string,
  dimension: Dimension,
  system: UnitSystem,
  typed: string,
): Shorthand | undefined {
  const text = typed.trim().toLowerCase();
  try {
    return name === "slope" ? gradient(text, system) : measured(text, dimension, system);
  } catch {
    return undefined; // Such as "1,500 mm". It stays as it was typed, and its field refuses it.
  }
}
