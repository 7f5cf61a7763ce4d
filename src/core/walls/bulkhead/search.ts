import { outOfScale } from "../../inputs/method";
import { findRoot, isFinite, min } from "../../math";

/** No toe or anchor block is sought deeper than this many wall heights. */
export const DEEPEST = 20;
const SHALLOWEST = 1e-9;
const FIRST_STEP = 1 / 64;
const GROWTH = 1.25;

/**
 * The least depth at which `shortfall` falls through zero. It may start below zero and rise first, so the search
 * walks down in steps. Without such a depth, says whether the shortfall was ever positive.
 */
export function leastDepth(shortfall: (depth: number) => number, H: number): number | "never enough" | "never short" {
  let short: number | undefined;
  for (let share = SHALLOWEST; share < DEEPEST * GROWTH; share = share < FIRST_STEP ? FIRST_STEP : share * GROWTH) {
    const depth = H * min(share, DEEPEST);
    const value = shortfall(depth);
    if (!isFinite(value)) throw outOfScale();
    if (value > 0) short = depth;
    else if (short !== undefined) return findRoot(shortfall, short, depth);
  }
  return short === undefined ? "never short" : "never enough";
}
