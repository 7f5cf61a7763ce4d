import { MO } from "../core";
import { block, quickKae, sweep, tabulate } from "./adapter";

/**
 * Mononobe-Okabe active earth pressure coefficient. It excludes the factor (1 − kv).
 * @customfunction MO.KAE MO.KAE
 * @remarks For dry, cohesionless soil under an endless slope, behind a wall that can move enough to reach the active
 * state. It is #N/A past MO.KHMAX; for a slope of limited height use WEDGE.PAE.
 * @example =MO.KAE(34, 17, 0.15, 0.075)
 */
export function kae(
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.KAE, { phi, delta, kh, kv, slope, batter }, quickKae);
}

/**
 * Mononobe-Okabe passive coefficient. It excludes the factor (1 − kv). Unsafe for delta above phi/2: use LOGSPIRAL
 * there.
 * @customfunction MO.KPE MO.KPE
 * @example =MO.KPE(34, 17, 0.15, 0.075)
 */
export function kpe(
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.KPE, { phi, delta, kh, kv, slope, batter });
}

/**
 * Mononobe-Okabe total active thrust per unit length of wall, static and seismic together.
 * @customfunction MO.PAE MO.PAE
 * @remarks The thrust is ½ gamma H² (1 − kv) KAE, and acts at delta to the normal of the back face. Try both signs of
 * kv.
 * @example =MO.PAE(17.27, 5, 34, 17, 0.15, 0.075)
 */
export function pae(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.PAE, { gamma, H, phi, delta, kh, kv, slope, batter });
}

/**
 * Mononobe-Okabe total passive thrust per unit length of wall. Unsafe for delta above phi/2: use LOGSPIRAL there.
 * @customfunction MO.PPE MO.PPE
 * @example =MO.PPE(17.27, 5, 34, 17, 0.15, 0.075)
 */
export function ppe(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.PPE, { gamma, H, phi, delta, kh, kv, slope, batter });
}

/**
 * Seismic increment of the active thrust: MO.PAE minus the static Coulomb thrust.
 * @customfunction MO.DPAE MO.DPAE
 * @remarks It is signed, and is negative where kv lightens the soil by more than kh adds.
 * @example =MO.DPAE(17.27, 5, 34, 17, 0.15, 0.075)
 */
export function dpae(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.DPAE, { gamma, H, phi, delta, kh, kv, slope, batter });
}

/**
 * Seismic change in the passive thrust: MO.PPE minus the static Coulomb thrust, usually negative. Unsafe for delta
 * above phi/2: use LOGSPIRAL there.
 * @customfunction MO.DPPE MO.DPPE
 * @example =MO.DPPE(17.27, 5, 34, 17, 0.15, 0.075)
 */
export function dppe(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.DPPE, { gamma, H, phi, delta, kh, kv, slope, batter });
}

/**
 * Height of the total active thrust above the base of the wall.
 * @customfunction MO.HEIGHT MO.HEIGHT
 * @remarks The static thrust acts at H/3 and the increment at 0.6H. Where the increment is negative, the whole thrust
 * acts at H/3.
 * @example =MO.HEIGHT(5, 34, 17, 0.15, 0.075)
 */
export function height(
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.HEIGHT, { H, phi, delta, kh, kv, slope, batter });
}

/**
 * Overturning moment about the base: the horizontal part of MO.PAE times MO.HEIGHT.
 * @customfunction MO.MOMENT MO.MOMENT
 * @example =MO.MOMENT(17.27, 5, 34, 17, 0.15, 0.075)
 */
export function moment(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.MOMENT, { gamma, H, phi, delta, kh, kv, slope, batter });
}

/**
 * Angle of the critical active plane above horizontal, in degrees.
 * @customfunction MO.ALPHAAE MO.ALPHAAE
 * @example =MO.ALPHAAE(34, 17, 0.15, 0.075)
 */
export function alphaAE(
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.ALPHAAE, { phi, delta, kh, kv, slope, batter });
}

/**
 * Angle of the critical passive plane above horizontal, in degrees.
 * @customfunction MO.ALPHAPE MO.ALPHAPE
 * @example =MO.ALPHAPE(34, 17, 0.15, 0.075)
 */
export function alphaPE(
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.ALPHAPE, { phi, delta, kh, kv, slope, batter });
}

/**
 * Inertia angle, atan(kh / (1 − kv)), in degrees.
 * @customfunction MO.PSI MO.PSI
 * @example =MO.PSI(0.15, 0.075)
 */
export function psi(kh: unknown[][], kv?: unknown[][]): unknown[][] {
  return sweep(MO.PSI, { kh, kv });
}

/**
 * Greatest kh for which Mononobe-Okabe has an active solution.
 * @customfunction MO.KHMAX MO.KHMAX
 * @remarks It is #N/A where there is no solution even without shaking, or no limit.
 * @example =MO.KHMAX(30, 15, 0, 20)
 */
export function khMax(
  phi: unknown[][],
  delta: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
): unknown[][] {
  return sweep(MO.KHMAX, { phi, delta, kv, slope, batter });
}

/**
 * Every active Mononobe-Okabe result at once, with or without water, from a block of named inputs.
 * @customfunction MO.REPORT MO.REPORT
 * @remarks With water, gamma is the unit weight above the water table, and height and moment are those of the soil
 * alone. totalThrust is the plain sum of the soil and water thrusts behind, less the water in front. Partial
 * submergence is exact on level fill and approximate under a slope.
 * @example =MO.REPORT({"gamma",17.27;"H",5;"phi",34;"delta",17;"kh",0.15;"kv",0.075})
 */
export function report(inputs: unknown[][], results?: unknown[][]): unknown[][] {
  return block(MO.REPORT, inputs, results);
}

/**
 * Table of horizontal active pressure down the wall: depth, static, dynamic and total.
 * @customfunction MO.PROFILE MO.PROFILE
 * @remarks Pressures are per unit of height. The dynamic part is a trapezoid with its resultant at 0.6H, or a triangle
 * where it is negative.
 * @example =MO.PROFILE(17.27, 5, 34, 17, 0.15, 0.075, 0, 0, 6)
 */
export function profile(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  kv?: unknown[][],
  slope?: unknown[][],
  batter?: unknown[][],
  points?: unknown[][],
): unknown[][] {
  return tabulate(MO.PROFILE, { gamma, H, phi, delta, kh, kv, slope, batter, points });
}
