import { derive, type Outcome } from "../../errors";
import { number } from "../../inputs/quantity";
import type { Dimension } from "../../units";

/** What a member can carry. The wall's actions are unfactored, so this is an allowable value. */
export function capacity(symbol: string, label: string, dimension: Dimension) {
  const meaning = "Per unit length of wall, to compare with unfactored actions. Without it, that check is not made.";
  return number(symbol, label, dimension, { above: 0, optional: true, meaning });
}

export const MOMENT_CAPACITY = capacity("M_all", "Allowable bending moment", "moment");

/** Demand over supply, or `undefined` where the supply was not given. */
export function utilisation(demand: Outcome, supply: number | undefined): Outcome | undefined {
  return supply === undefined ? undefined : derive(demand, (value) => value / supply);
}
