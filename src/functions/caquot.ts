import { CAQUOT } from "../core";
import { sweep } from "./adapter";

/**
 * Active coefficient interpolated in the published Caquot-Kerisel table.
 * @customfunction CAQUOT.KA CAQUOT.KA
 * @remarks From the tables of Caquot and Kerisel (1948), which cover phi 20 to 45, delta 0 to phi, slope −15 to 15 and
 * batter −10 to 10. LOGSPIRAL.KA computes it for any input.
 * @example =CAQUOT.KA(35, 0, 15, 10)
 */
export function ka(phi: unknown[][], delta: unknown[][], slope?: unknown[][], batter?: unknown[][]): unknown[][] {
  return sweep(CAQUOT.KA, { phi, delta, slope, batter });
}

/**
 * Passive coefficient interpolated in the published Caquot-Kerisel table.
 * @customfunction CAQUOT.KP CAQUOT.KP
 * @remarks From the tables of Caquot and Kerisel (1948), which cover phi 20 to 45, delta 0 to phi, slope −15 to 15 and
 * batter −10 to 10. Some entries are unsafe, and one more than 5% above the planar value is #N/A. LOGSPIRAL.KP computes
 * it for any input.
 * @example =CAQUOT.KP(30, 30)
 */
export function kp(phi: unknown[][], delta: unknown[][], slope?: unknown[][], batter?: unknown[][]): unknown[][] {
  return sweep(CAQUOT.KP, { phi, delta, slope, batter });
}
