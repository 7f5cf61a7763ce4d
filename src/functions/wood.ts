import { WOOD } from "../core";
import { sweep, tabulate } from "./adapter";

/**
 * Wood's dynamic thrust on a wall that cannot yield. Add it to the at-rest thrust.
 * @customfunction WOOD.DP WOOD.DP
 * @remarks With poisson it is the elastic solution for smooth, rigid walls on a rigid base. It holds for shaking below
 * WOOD.FMAX.
 * @example =WOOD.DP(130, 15, 0.2)
 */
export function dp(
  gamma: unknown[][],
  H: unknown[][],
  kh: unknown[][],
  poisson?: unknown[][],
  L?: unknown[][],
): unknown[][] {
  return sweep(WOOD.DP, { gamma, H, kh, poisson, L });
}

/**
 * Moment of Wood's dynamic thrust about the base of the wall.
 * @customfunction WOOD.DM WOOD.DM
 * @remarks With poisson it is the elastic solution for smooth, rigid walls on a rigid base. It holds for shaking below
 * WOOD.FMAX.
 * @example =WOOD.DM(19, 4, 0.3, 0.3, 40)
 */
export function dm(
  gamma: unknown[][],
  H: unknown[][],
  kh: unknown[][],
  poisson?: unknown[][],
  L?: unknown[][],
): unknown[][] {
  return sweep(WOOD.DM, { gamma, H, kh, poisson, L });
}

/**
 * Height of Wood's dynamic thrust above the base of the wall.
 * @customfunction WOOD.HEIGHT WOOD.HEIGHT
 * @example =WOOD.HEIGHT(4, 0.3, 40)
 */
export function height(H: unknown[][], poisson?: unknown[][], L?: unknown[][]): unknown[][] {
  return sweep(WOOD.HEIGHT, { H, poisson, L });
}

/**
 * Wood's thrust factor Fp, from the elastic solution: the thrust is Fp kh gamma H².
 * @customfunction WOOD.FP WOOD.FP
 * @example =WOOD.FP(0.3, 10)
 */
export function fp(poisson: unknown[][], ratio?: unknown[][]): unknown[][] {
  return sweep(WOOD.FP, { poisson, ratio });
}

/**
 * Wood's moment factor Fm, from the elastic solution: the moment is Fm kh gamma H³.
 * @customfunction WOOD.FM WOOD.FM
 * @example =WOOD.FM(0.3, 10)
 */
export function fm(poisson: unknown[][], ratio?: unknown[][]): unknown[][] {
  return sweep(WOOD.FM, { poisson, ratio });
}

/**
 * Table of Wood's dynamic pressure down the wall: depth and pressure.
 * @customfunction WOOD.PROFILE WOOD.PROFILE
 * @remarks The at-rest pressure is not included.
 * @example =WOOD.PROFILE(19, 4, 0.3, 0.3, 40, 6)
 */
export function profile(
  gamma: unknown[][],
  H: unknown[][],
  kh: unknown[][],
  poisson: unknown[][],
  L?: unknown[][],
  points?: unknown[][],
): unknown[][] {
  return tabulate(WOOD.PROFILE, { gamma, H, kh, poisson, L, points });
}

/**
 * Highest frequency of shaking, in Hz, at which Wood's solution holds: vs / 8H.
 * @customfunction WOOD.FMAX WOOD.FMAX
 * @example =WOOD.FMAX(200, 4)
 */
export function fMax(vs: unknown[][], H: unknown[][]): unknown[][] {
  return sweep(WOOD.FMAX, { vs, H });
}
