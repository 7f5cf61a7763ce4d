import { WESTERGAARD } from "../core";
import { sweep } from "./adapter";

/**
 * Westergaard hydrodynamic thrust of open water on a vertical face. It acts at 0.4 of the depth above the bed.
 * @customfunction WESTERGAARD.P WESTERGAARD.P
 * @remarks It acts either way, on top of the hydrostatic thrust. In front of a wall the adverse way is a suction.
 * @example =WESTERGAARD.P(9.81, 5, 0.15)
 */
export function thrust(gammaW: unknown[][], depth: unknown[][], kh: unknown[][]): unknown[][] {
  return sweep(WESTERGAARD.P, { gammaW, depth, kh });
}

/**
 * Westergaard hydrodynamic pressure at depth z below the water surface.
 * @customfunction WESTERGAARD.PRESSURE WESTERGAARD.PRESSURE
 * @example =WESTERGAARD.PRESSURE(9.81, 5, 0.15, 2.5)
 */
export function pressure(gammaW: unknown[][], depth: unknown[][], kh: unknown[][], z: unknown[][]): unknown[][] {
  return sweep(WESTERGAARD.PRESSURE, { gammaW, depth, kh, z });
}
