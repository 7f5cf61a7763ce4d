import { SZ } from "../core";
import { sweep, tabulate } from "./adapter";

/**
 * Steedman-Zeng greatest active thrust on a vertical wall with level fill, as a shear wave rises through it.
 * @customfunction SZ.PAE SZ.PAE
 * @remarks kh is the amplitude at the base. The thrust tends to MO.PAE as frequency falls. The method has no resonance:
 * give the growth up the wall as amplification.
 * @example =SZ.PAE(18, 10, 35, 20, 0.15, 150, 3, 2)
 */
export function pae(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  vs: unknown[][],
  frequency: unknown[][],
  amplification?: unknown[][],
): unknown[][] {
  return sweep(SZ.PAE, { gamma, H, phi, delta, kh, vs, frequency, amplification });
}

/**
 * Height above the base of the dynamic part of the Steedman-Zeng thrust, at the instant of greatest moment.
 * @customfunction SZ.HEIGHT SZ.HEIGHT
 * @remarks It is #N/A where H × frequency / vs is above 0.75.
 * @example =SZ.HEIGHT(10, 150, 3, 2)
 */
export function height(
  H: unknown[][],
  vs: unknown[][],
  frequency: unknown[][],
  amplification?: unknown[][],
): unknown[][] {
  return sweep(SZ.HEIGHT, { H, vs, frequency, amplification });
}

/**
 * Table of Steedman-Zeng pressure down the wall: depth, static part, and total at the instants of greatest and least
 * thrust.
 * @customfunction SZ.PROFILE SZ.PROFILE
 * @remarks Pressures act at delta to the normal, and all are those of the wedge that gives SZ.PAE, so the static part
 * is below Coulomb's. The greatest column integrates to SZ.PAE.
 * @example =SZ.PROFILE(18, 10, 35, 20, 0.15, 150, 3, 2, 6)
 */
export function profile(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  delta: unknown[][],
  kh: unknown[][],
  vs: unknown[][],
  frequency: unknown[][],
  amplification?: unknown[][],
  points?: unknown[][],
): unknown[][] {
  return tabulate(SZ.PROFILE, { gamma, H, phi, delta, kh, vs, frequency, amplification, points });
}
