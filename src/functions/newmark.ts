import { NEWMARK } from "../core";
import { displacementSweep } from "../core/displacement/newmark";
import { sweep, tabulate } from "./adapter";
import { toGrid } from "./adapter/cells";

/**
 * Permanent displacement of a rigid block that slides one way on a recorded earthquake.
 * @customfunction NEWMARK.DISP NEWMARK.DISP
 * @remarks The record is taken as linear between samples, and the block slides on past its end until it stops. Give
 * ky a whole column in one formula: one pass over the record then serves them all.
 * @example =NEWMARK.DISP(0.1, {0;0.3;0.3;0;-0.2;0}, 0.1, "cm")
 */
export function displacement(
  ky: unknown[][],
  record: unknown[][],
  dt?: unknown[][],
  unit?: unknown[][],
  polarity?: unknown[][],
  scale?: unknown[][],
): unknown[][] {
  return sweep(displacementSweep(toGrid(ky).flat()), { ky, record, dt, unit, polarity, scale });
}

/**
 * Yield coefficient that limits the sliding-block displacement on a recorded earthquake to dAllow.
 * @customfunction NEWMARK.KYREQ NEWMARK.KYREQ
 * @remarks It is 0 where the block stays within dAllow however small ky is.
 * @example =NEWMARK.KYREQ(5, {0;0.3;0.3;0;-0.2;0}, 0.1, "cm")
 */
export function kyRequired(
  dAllow: unknown[][],
  record: unknown[][],
  dt?: unknown[][],
  unit?: unknown[][],
  polarity?: unknown[][],
  scale?: unknown[][],
): unknown[][] {
  return sweep(NEWMARK.KYREQ, { dAllow, record, dt, unit, polarity, scale });
}

/**
 * Table of time, sliding velocity and displacement of a rigid block on a recorded earthquake.
 * @customfunction NEWMARK.HISTORY NEWMARK.HISTORY
 * @remarks It has a row for each sample and, where the block outlasts the record, a last row for the instant at which
 * it stops. Polarity "max" follows the polarity that slides further, and "mean" averages the two histories.
 * @example =NEWMARK.HISTORY(0.1, {0;0.3;0.3;0;-0.2;0}, 0.1, "cm")
 */
export function history(
  ky: unknown[][],
  record: unknown[][],
  dt?: unknown[][],
  unit?: unknown[][],
  polarity?: unknown[][],
  scale?: unknown[][],
): unknown[][] {
  return tabulate(NEWMARK.HISTORY, { ky, record, dt, unit, polarity, scale });
}
