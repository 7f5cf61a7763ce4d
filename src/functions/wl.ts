import { WL } from "../core";
import { sweep } from "./adapter";

/**
 * Whitman-Liao mean displacement of a sliding block, without model error. For design use WL.MEAN.
 * @customfunction WL.DISP WL.DISP
 * @example =WL.DISP(0.2, 0.4, 40, "cm")
 */
export function displacement(ky: unknown[][], pga: unknown[][], pgv: unknown[][], unit?: unknown[][]): unknown[][] {
  return sweep(WL.DISP, { ky, pga, pgv, unit });
}

/**
 * Whitman-Liao mean displacement of a wall, with model error.
 * @customfunction WL.MEAN WL.MEAN
 * @example =WL.MEAN(0.2, 0.4, 40, "cm")
 */
export function mean(
  ky: unknown[][],
  pga: unknown[][],
  pgv: unknown[][],
  unit?: unknown[][],
  modelMean?: unknown[][],
): unknown[][] {
  return sweep(WL.MEAN, { ky, pga, pgv, unit, modelMean });
}

/**
 * Whitman-Liao standard deviation of the natural logarithm of displacement.
 * @customfunction WL.SIGMA WL.SIGMA
 * @example =WL.SIGMA(0.4)
 */
export function sigma(
  pga: unknown[][],
  sigmaKy?: unknown[][],
  sigmaMotion?: unknown[][],
  sigmaModel?: unknown[][],
): unknown[][] {
  return sweep(WL.SIGMA, { pga, sigmaKy, sigmaMotion, sigmaModel });
}

/**
 * Whitman-Liao probability that the permanent displacement exceeds dAllow.
 * @customfunction WL.EXCEED WL.EXCEED
 * @remarks With the "mean" basis it is #N/A where WL.SIGMA is above 3, at a low pga: use "median" there.
 * @example =WL.EXCEED(5, 0.2, 0.4, 40, "cm")
 */
export function exceedance(
  dAllow: unknown[][],
  ky: unknown[][],
  pga: unknown[][],
  pgv: unknown[][],
  unit?: unknown[][],
  basis?: unknown[][],
  sigmaKy?: unknown[][],
  sigmaMotion?: unknown[][],
  sigmaModel?: unknown[][],
  modelMean?: unknown[][],
): unknown[][] {
  return sweep(WL.EXCEED, { dAllow, ky, pga, pgv, unit, basis, sigmaKy, sigmaMotion, sigmaModel, modelMean });
}

/**
 * Whitman-Liao displacement that is exceeded with the given probability.
 * @customfunction WL.DISPAT WL.DISPAT
 * @remarks With the "mean" basis it is #N/A where WL.SIGMA is above 3, at a low pga: use "median" there.
 * @example =WL.DISPAT(0.05, 0.2, 0.4, 40, "cm")
 */
export function displacementAt(
  probability: unknown[][],
  ky: unknown[][],
  pga: unknown[][],
  pgv: unknown[][],
  unit?: unknown[][],
  basis?: unknown[][],
  sigmaKy?: unknown[][],
  sigmaMotion?: unknown[][],
  sigmaModel?: unknown[][],
  modelMean?: unknown[][],
): unknown[][] {
  return sweep(WL.DISPAT, { probability, ky, pga, pgv, unit, basis, sigmaKy, sigmaMotion, sigmaModel, modelMean });
}

/**
 * Yield coefficient at which dAllow is exceeded with the given probability. It is never below 0.
 * @customfunction WL.KYREQ WL.KYREQ
 * @remarks With the "mean" basis it is #N/A where WL.SIGMA is above 3, at a low pga: use "median" there.
 * @example =WL.KYREQ(5, 0.05, 0.4, 40, "cm")
 */
export function kyRequired(
  dAllow: unknown[][],
  probability: unknown[][],
  pga: unknown[][],
  pgv: unknown[][],
  unit?: unknown[][],
  basis?: unknown[][],
  sigmaKy?: unknown[][],
  sigmaMotion?: unknown[][],
  sigmaModel?: unknown[][],
  modelMean?: unknown[][],
): unknown[][] {
  return sweep(WL.KYREQ, { dAllow, probability, pga, pgv, unit, basis, sigmaKy, sigmaMotion, sigmaModel, modelMean });
}
