// Every load case of a bulkhead, and the worst of them.

import { attempt, derive, NoSolutionError, solved, type Outcome } from "../../errors";
import { max } from "../../math";
import { anchorBlock, TIE_FACTOR, tieLayout } from "./anchorage";
import { loadCases, type LoadCase } from "./cases";
import { freeEarthSupport } from "./free-earth";
import type { Bulkhead } from "./inputs";

/** One case at its own embedment, with the block that its own tie force needs. */
export function solveCase(wall: Bulkhead, loadCase: LoadCase) {
  const support = freeEarthSupport(wall, loadCase);
  const tieForce = TIE_FACTOR * support.anchorForce;
  return { ...loadCase, ...support, tieForce, block: attempt(() => anchorBlock(wall, loadCase, tieForce)) };
}
export type SolvedCase = ReturnType<typeof solveCase>;

/** The member with the greatest `size`, and the first of equals. There is none where any member has no solution. */
export function worst<T>(outcomes: readonly Outcome<T>[], size: (member: T) => number): Outcome<T> {
  const failure = outcomes.find((outcome) => outcome instanceof NoSolutionError);
  if (failure) return failure;
  return attempt(() =>
    outcomes.map(solved).reduce((best, next) => (size(next) > size(best) * (1 + 1e-12) ? next : best)),
  );
}

export function envelope(wall: Bulkhead) {
  const cases = loadCases(wall).map((loadCase) => attempt(() => solveCase(wall, loadCase)));
  const toe = worst(cases, (each) => each.embedment);
  const block = worst(cases, (each) => solved(each.block).height);
  // The wedges start from the toe and the block as they are built, whichever case sized them.
  const built = attempt(() => ({
    embedment: max(solved(toe).embedment, wall.embedmentProvided ?? 0),
    blockHeight: max(solved(solved(block).block).height, wall.blockHeightProvided ?? 0),
  }));
  const layouts = cases.map((each) =>
    derive(built, ({ embedment, blockHeight }) => tieLayout(wall, solved(each), embedment, blockHeight)),
  );
  return {
    cases,
    toe,
    anchor: worst(cases, (each) => each.anchorForce),
    bending: worst(cases, (each) => each.momentMax),
    block,
    layout: worst(layouts, (each) => each.length),
  };
}
