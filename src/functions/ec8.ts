import { EC8 } from "../core";
import { sweep } from "./adapter";

/**
 * Horizontal seismic coefficient of EN 1998-5: pga / r, where pga is αS.
 * @customfunction EC8.KH EC8.KH
 * @remarks Read from a secondary source: check your edition of the code.
 * @example =EC8.KH(0.3, 1.5)
 */
export function kh(pga: unknown[][], r: unknown[][]): unknown[][] {
  return sweep(EC8.KH, { pga, r });
}

/**
 * Seismic active coefficient of EN 1998-5 Annex E. It excludes the factor (1 − kv).
 * @customfunction EC8.KAE EC8.KAE
 * @remarks It is MO.KAE, with the square root taken as zero where the slope is too steep for that to have an answer. No
 * wedge is in equilibrium there: WEDGE.PAE gives the thrust of the real ground. Read from a secondary source: check
 * your edition of the code.
 * @example =EC8.KAE(30, 15, 0.3, 0, 20)
 */
export function kae(
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(EC8.KAE, { phi, delta, kh, kv, slope, batter });
}
