import { JAKY } from "../core";
import { sweep } from "./adapter";

/**
 * Coefficient of earth pressure at rest, (1 − sin phi) × ocr^(sin phi).
 * @customfunction JAKY.K0 JAKY.K0
 * @example =JAKY.K0(32)
 */
export function k0(phi: unknown[][], ocr?: unknown[][]): unknown[][] {
  return sweep(JAKY.K0, { phi, ocr });
}
