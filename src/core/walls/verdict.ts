import type { Outcome } from "../errors";
import { measure, outOfScale } from "../inputs/method";
import { isFinite } from "../math";

/** One requirement that a wall must meet. */
export interface Check {
  /** As `governing` and `notChecked` show it, such as "static sliding". */
  readonly name: string;
  /**
   * Demand over capacity, so that 1 just passes. A check without a solution fails and governs. It is `undefined`
   * where an optional input that it needs was left out.
   */
  readonly utilisation: Outcome | undefined;
}

/** The results that every wall check gives. */
export const VERDICT = {
  verdict: measure("", "Verdict, OK or FAIL"),
  governing: measure("", "Check with the highest utilisation"),
  notChecked: measure("", "What the verdict leaves out"),
};

/** A wall made exactly to its limit must not fail by the last binary digit. */
export const passes = (utilisation: Outcome): boolean => typeof utilisation === "number" && utilisation <= 1 + 1e-12;

/**
 * The verdict on a list of checks, with the utilisation of the one that governs. The first of equals governs.
 * @param beyond What the method never checks, such as "global stability, liquefaction".
 */
export function judge(checks: readonly Check[], beyond: string) {
  let governing = "none";
  let highest: Outcome = 0;
  let skipped = "";
  for (const { name, utilisation } of checks) {
    if (utilisation === undefined) skipped += `${name}, `;
    else if (typeof highest === "number" && (typeof utilisation !== "number" || !(utilisation <= highest))) {
      governing = name;
      highest = typeof utilisation === "number" && !isFinite(utilisation) ? outOfScale() : utilisation;
    }
  }
  return { verdict: passes(highest) ? "OK" : "FAIL", governing, notChecked: skipped + beyond, utilisation: highest };
}
