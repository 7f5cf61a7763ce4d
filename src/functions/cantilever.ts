import { CANTILEVER } from "../core";
import { block } from "./adapter";

/**
 * Checks the stability of a cantilever wall, or a schedule of them, and gives its stem, toe and heel actions.
 * @customfunction CANTILEVER.CHECK CANTILEVER.CHECK
 * @remarks For stability the thrust acts on the vertical plane through the heel. The static case and both signs of kv
 * are checked, with and without the surcharge over the heel, and each result is the worst. Moments and shears are
 * unfactored, at the faces of the stem, and the verdict does not cover the concrete's strength.
 * @example =CANTILEVER.CHECK({"H",6;"baseWidth",4.6;"toe",1;"footing",0.6;"stemTop",0.3;"stemBase",0.55;"gammaWall",24;"gamma",19;"phi",34;"delta",17;"phiBase",32;"kh",0.15}, {"verdict";"governing";"fsSliding";"stemMoment"})
 */
export function cantileverCheck(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(CANTILEVER.CHECK, inputs, results);
}

/**
 * Least base width at which a cantilever wall passes CANTILEVER.CHECK, with that check.
 * @customfunction CANTILEVER.SIZE CANTILEVER.SIZE
 * @remarks The toe and the stem stay as given, and the heel grows. A wider wall does not always pass, so check the
 * width that you round up to.
 * @example =CANTILEVER.SIZE({"H",6;"toe",1;"footing",0.6;"stemTop",0.3;"stemBase",0.55;"gammaWall",24;"gamma",19;"phi",34;"delta",17;"phiBase",32;"kh",0.15}, {"baseWidth";"governing"})
 */
export function cantileverSize(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(CANTILEVER.SIZE, inputs, results);
}
