import { COULOMB } from "../core";
import { sweep } from "./adapter";

/**
 * Coulomb static active earth pressure coefficient.
 * @customfunction COULOMB.KA COULOMB.KA
 * @example =COULOMB.KA(34, 17)
 */
export function ka(phi: unknown[][], delta: unknown[][], slope?: unknown[][], batter?: unknown[][]): unknown[][] {
  return sweep(COULOMB.KA, { phi, delta, slope, batter });
}

/**
 * Coulomb static passive earth pressure coefficient. Unsafe for delta above phi/2: use LOGSPIRAL there.
 * @customfunction COULOMB.KP COULOMB.KP
 * @example =COULOMB.KP(34, 17)
 */
export function kp(phi: unknown[][], delta: unknown[][], slope?: unknown[][], batter?: unknown[][]): unknown[][] {
  return sweep(COULOMB.KP, { phi, delta, slope, batter });
}

/**
 * Coulomb static active thrust per unit length of wall, at delta to the normal of the back face.
 * @customfunction COULOMB.PA COULOMB.PA
 * @example =COULOMB.PA(17.27, 5, 34, 17)
 */
export function pa(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(COULOMB.PA, { gamma, H, phi, delta, slope, batter });
}

/**
 * Coulomb static passive thrust per unit length of wall. Unsafe for delta above phi/2: use LOGSPIRAL there.
 * @customfunction COULOMB.PP COULOMB.PP
 * @example =COULOMB.PP(17.27, 5, 34, 17)
 */
export function pp(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(COULOMB.PP, { gamma, H, phi, delta, slope, batter });
}
