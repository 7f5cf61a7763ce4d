import { BRACED } from "../core/walls/braced";
import { block, tabulateBlock } from "./adapter";

/**
 * Forces on a propped wall that cannot yield, such as a basement wall: at-rest pressure plus Wood's, the prop force
 * and the bending moment.
 * @customfunction BRACED.CHECK BRACED.CHECK
 * @remarks The wall is pinned at its base and held by one prop. Its forces are unfactored. The two Mononobe-Okabe
 * thrusts are for comparison, and load nothing. The verdict is blank until at least one capacity is given, and
 * notChecked names each that is missing.
 * @example =BRACED.CHECK({"H",4;"gamma",19;"phi",32;"pga",0.25;"momentCapacity",90})
 */
export function check(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(BRACED.CHECK, inputs, results);
}

/**
 * Table of net pressure, shear and bending moment down a propped wall, static and seismic.
 * @customfunction BRACED.PROFILE BRACED.PROFILE
 * @remarks It reads the same block as BRACED.CHECK. A moment is positive where the front face is in tension. The
 * depths of the prop and the water table come twice, for the values just above and just below.
 * @example =BRACED.PROFILE({"H",4;"gamma",19;"phi",32;"pga",0.25}, 12)
 */
export function profile(inputs: unknown[][], points?: unknown[][]): unknown[][] {
  return tabulateBlock(BRACED.PROFILE, inputs, { points });
}
