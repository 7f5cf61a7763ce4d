import { NAVFAC } from "../core";
import { tabulate } from "./adapter";

/**
 * Table of typical friction angles between wall materials and soils, in degrees.
 * @customfunction NAVFAC.DELTA NAVFAC.DELTA
 * @remarks From NAVFAC DM 7.2, as reprinted by FHWA and Caltrans. The rows for mass concrete are for the base of a
 * wall.
 * @example =NAVFAC.DELTA()
 */
export function delta(): unknown[][] {
  return tabulate(NAVFAC.DELTA, {});
}
