import { MOTION } from "../core";
import { sweep } from "./adapter";

/**
 * Peak ground acceleration of a record, in g, whichever its sign.
 * @customfunction MOTION.PGA MOTION.PGA
 * @example =MOTION.PGA({0;0.3;0.1;-0.35;0})
 */
export function pga(record: unknown[][]): unknown[][] {
  return sweep(MOTION.PGA, { record });
}

/**
 * Peak ground velocity of a record, whichever its sign.
 * @customfunction MOTION.PGV MOTION.PGV
 * @remarks The record is integrated from rest by the trapezoidal rule, with no baseline correction, so an uncorrected
 * record drifts and gives too high a value.
 * @example =MOTION.PGV({0;0.3;0.1;-0.35;0}, 0.1, "cm")
 */
export function pgv(record: unknown[][], dt?: unknown[][], unit?: unknown[][]): unknown[][] {
  return sweep(MOTION.PGV, { record, dt, unit });
}
