import { AASHTO } from "../core";
import { sweep } from "./adapter";

/**
 * Horizontal seismic coefficient of AASHTO A11.5.2 for a wall that may slide by dAllow.
 * @customfunction AASHTO.KH AASHTO.KH
 * @remarks It holds from 1 to 8 inches, and is at most pga. Read from a secondary source: check your edition of the
 * code.
 * @example =AASHTO.KH(0.5, 2, "in")
 */
export function kh(pga: unknown[][], dAllow: unknown[][], unit?: unknown[][]): unknown[][] {
  return sweep(AASHTO.KH, { pga, dAllow, unit });
}
