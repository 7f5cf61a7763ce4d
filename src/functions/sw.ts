import { SW } from "../core";
import { sweep } from "./adapter";

/**
 * Seed-Whitman seismic increment of the active thrust, ⅜ kh gamma H².
 * @customfunction SW.DPAE SW.DPAE
 * @remarks A quick approximation to MO.DPAE for a vertical wall, level fill and phi near 35°. It acts at 0.6H.
 * @example =SW.DPAE(18, 6, 0.2)
 */
export function dpae(gamma: unknown[][], H: unknown[][], kh: unknown[][]): unknown[][] {
  return sweep(SW.DPAE, { gamma, H, kh });
}
