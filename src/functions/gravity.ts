import { GRAVITY } from "../core";
import { block } from "./adapter";

/**
 * Checks a gravity wall, or a schedule of them, for sliding, overturning, eccentricity, bearing and displacement.
 * @customfunction GRAVITY.CHECK GRAVITY.CHECK
 * @remarks The section is a trapezoid: batter fixes the back face, and the front face follows from the widths. The
 * static case and both signs of kv are checked, and each result is the worse of the two. Bearing needs the foundation
 * soil, and displacement needs pga, pgv and unit.
 * @example =GRAVITY.CHECK({"H",5;"baseWidth",3.4;"topWidth",0.8;"gammaWall",24;"gamma",18;"phi",34;"delta",20;"phiBase",32;"kh",0.15}, {"verdict";"governing";"fsSliding";"fsOverturning"})
 */
export function gravityCheck(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(GRAVITY.CHECK, inputs, results);
}

/**
 * Least base width at which a gravity wall passes GRAVITY.CHECK, with that check.
 * @customfunction GRAVITY.SIZE GRAVITY.SIZE
 * @remarks The top width and the back face stay as given, and the toe moves out. A wider wall does not always pass, so
 * check the width that you round up to.
 * @example =GRAVITY.SIZE({"H",5;"topWidth",0.8;"gammaWall",24;"gamma",18;"phi",34;"delta",20;"phiBase",32;"kh",0.15}, {"baseWidth";"governing"})
 */
export function gravitySize(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(GRAVITY.SIZE, inputs, results);
}
