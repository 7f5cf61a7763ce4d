import { NCHRP } from "../core";
import { sweep } from "./adapter";

/**
 * Sliding displacement by the NCHRP Report 611 fit for the western United States.
 * @customfunction NCHRP.DISP NCHRP.DISP
 * @remarks It is 0 where ky is at least pga. Read from a secondary source: check it against the report.
 * @example =NCHRP.DISP(0.25, 0.5, 42.9, "in")
 */
export function disp(ky: unknown[][], pga: unknown[][], pgv: unknown[][], unit?: unknown[][]): unknown[][] {
  return sweep(NCHRP.DISP, { ky, pga, pgv, unit });
}
