// The least base width that passes every check.

import { attempt, NoSolutionError, quote, solved } from "../errors";
import { measure } from "../inputs/method";
import { number } from "../inputs/quantity";
import { max, min } from "../math";
import type { Wall } from "./loads";
import { movement, yieldCoefficient } from "./movement";
import { passes } from "./verdict";
import { statesOf } from "./wall-check";

/** A width left in the block would look as if it counted, so it is known by name and refused. */
export const NO_WIDTH = number("B", "Base width", "length", {
  optional: true,
  meaning: "Leave it out, or blank: this function finds it.",
  rule: (value: number) => (value === 0 ? undefined : "this function finds the width. Leave it out, or use .CHECK."),
});

export const SIZED = { baseWidth: measure("B", "Least base width that passes", "length") };

/** The search ends this many wall heights past the narrowest section. */
const REACH = 10;

interface Trial {
  readonly width: number;
  /** The names of the checks that fail. */
  readonly failures: readonly string[];
}

function trial(wall: Wall): Trial {
  const { still, seismic } = statesOf(wall);
  // No width helps where the backfill cannot stand. Under water, though, the limit moves with the height of a heel.
  if (!wall.site.waterHeight) solved(seismic.cases);
  const checks = still.checks.concat(seismic.checks);
  if (wall.site.dAllow !== undefined) {
    const ky = attempt(() => yieldCoefficient(wall));
    const { check } = movement(wall, ky);
    if (check) checks.push(check);
  }
  const failures = checks.filter(({ utilisation = 0 }) => !passes(utilisation)).map(({ name }) => name);
  return { width: wall.section.width, failures };
}

/**
 * Passing is not monotonic in width: a wider wall can tip before it slides, or outlast its backfill. So the search
 * scans upward, and looks between any two widths unless one check fails at both.
 */
export function leastWidth(wallAt: (width: number) => Wall, H: number, narrowest: number, widest = Infinity): number {
  const between = (low: Trial, high: Trial): number | undefined => {
    if (low.failures.some((name) => high.failures.includes(name))) return undefined;
    if (high.width - low.width <= 1e-9 * high.width) return high.failures.length === 0 ? high.width : undefined;
    const middle = trial(wallAt((low.width + high.width) / 2));
    return between(low, middle) ?? between(middle, high);
  };

  const last = min(narrowest + REACH * H, widest);
  let low = trial(wallAt(narrowest));
  if (low.failures.length === 0) return narrowest;
  while (low.width < last) {
    const high = trial(wallAt(min(low.width + max(H / 40, low.width / 25), last)));
    const found = between(low, high);
    if (found !== undefined) return found;
    low = high;
  }
  solved(statesOf(wallAt(last)).seismic.cases);
  throw new NoSolutionError(
    `No baseWidth up to ${quote(last, 3)} passes: at that width the wall still fails in ${low.failures.join(" and ")}. Change the section, the soil or what is required.`,
  );
}
