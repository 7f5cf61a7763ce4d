import { RANKINE } from "../core";
import { sweep } from "./adapter";

/**
 * Rankine active earth pressure coefficient. The pressure acts parallel to the ground.
 * @customfunction RANKINE.KA RANKINE.KA
 * @example =RANKINE.KA(30, 15)
 */
export function ka(phi: unknown[][], slope?: unknown[][]): unknown[][] {
  return sweep(RANKINE.KA, { phi, slope });
}

/**
 * Rankine passive earth pressure coefficient. The pressure acts parallel to the ground.
 * @customfunction RANKINE.KP RANKINE.KP
 * @example =RANKINE.KP(30)
 */
export function kp(phi: unknown[][], slope?: unknown[][]): unknown[][] {
  return sweep(RANKINE.KP, { phi, slope });
}

/**
 * Rankine active thrust per unit length of wall.
 * @customfunction RANKINE.PA RANKINE.PA
 * @remarks The tension zone carries nothing, and no water stands in the crack. Cohesion together with a slope is #N/A:
 * use WEDGE.
 * @example =RANKINE.PA(18, 6, 25, 10)
 */
export function pa(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  cohesion?: unknown[][],
  slope?: unknown[][],
): unknown[][] {
  return sweep(RANKINE.PA, { gamma, H, phi, cohesion, slope });
}

/**
 * Rankine passive thrust per unit length of wall.
 * @customfunction RANKINE.PP RANKINE.PP
 * @remarks Cohesion together with a slope is #N/A: use WEDGE.
 * @example =RANKINE.PP(18, 2, 25, 10)
 */
export function pp(
  gamma: unknown[][],
  H: unknown[][],
  phi: unknown[][],
  cohesion?: unknown[][],
  slope?: unknown[][],
): unknown[][] {
  return sweep(RANKINE.PP, { gamma, H, phi, cohesion, slope });
}

/**
 * Rankine active pressure under a vertical effective stress. It is negative in the tension zone.
 * @customfunction RANKINE.ACTIVE RANKINE.ACTIVE
 * @example =RANKINE.ACTIVE(90, 30, 10)
 */
export function active(stress: unknown[][], phi: unknown[][], cohesion?: unknown[][]): unknown[][] {
  return sweep(RANKINE.ACTIVE, { stress, phi, cohesion });
}

/**
 * Rankine passive pressure under a vertical effective stress.
 * @customfunction RANKINE.PASSIVE RANKINE.PASSIVE
 * @example =RANKINE.PASSIVE(90, 30, 10)
 */
export function passive(stress: unknown[][], phi: unknown[][], cohesion?: unknown[][]): unknown[][] {
  return sweep(RANKINE.PASSIVE, { stress, phi, cohesion });
}

/**
 * Depth of the tension crack in a cohesive soil, where the Rankine active pressure is zero.
 * @customfunction RANKINE.CRACK RANKINE.CRACK
 * @example =RANKINE.CRACK(18, 25, 10)
 */
export function crack(gamma: unknown[][], phi: unknown[][], cohesion: unknown[][]): unknown[][] {
  return sweep(RANKINE.CRACK, { gamma, phi, cohesion });
}
