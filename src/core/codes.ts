// Provisions of design codes. Each was read from a secondary source, not from the standard itself.

import { NoSolutionError, quote } from "./errors";
import { method } from "./inputs/method";
import { Q } from "./inputs/quantities";
import { number, pick } from "./inputs/quantity";
import { cosd, log10, min } from "./math";
import { SEISMIC_WEDGE } from "./pressure/mononobe-okabe";
import { activeCoefficient, inertiaAngle, type Wedge } from "./pressure/planar-wedge";
import { METRES, type LengthUnit } from "./units";

const inchesIn = (unit: LengthUnit): number => METRES[unit] / METRES.in;

const r = number("r", "Displacement factor", "number", {
  min: 1,
  max: 2,
  meaning: "2 or 1.5 for a free gravity wall, by how far it may move, and 1 for other walls.",
});

/** Annex E drops Mononobe-Okabe's square root where the slope would make it imaginary. */
function eurocodeActive(wedge: Wedge): number {
  const { phi, delta, slope, batter } = wedge;
  const psi = inertiaAngle(wedge);
  if (slope <= phi - psi) return activeCoefficient(wedge);
  if (slope > phi) {
    throw new NoSolutionError(
      `An endless slope of ${quote(slope)}° cannot stand with phi ${quote(phi)}°, even at rest. For a slope of limited height use WEDGE.PAE.`,
    );
  }
  // The code waives the limit on shaking alone: the wall and the slope must still make a wedge.
  activeCoefficient({ ...wedge, kh: 0 });
  if (delta + batter + psi >= 90) {
    throw new NoSolutionError(
      `The wall cannot hold the wedge at kh ${quote(wedge.kh)}: delta + batter + psi is 90° or more. Reduce delta or batter.`,
    );
  }
  return cosd(phi - batter - psi) ** 2 / (cosd(psi) * cosd(batter) ** 2 * cosd(delta + batter + psi));
}

function aashtoCoefficient({ pga, dAllow, unit }: { pga: number; dAllow: number; unit: LengthUnit }): number {
  const inches = dAllow * inchesIn(unit);
  if (inches < 1 - 1e-9 || inches > 8 + 1e-9) {
    throw new NoSolutionError(
      `dAllow is ${quote(dAllow)} ${unit}, or ${quote(inches, 4)} in, and the AASHTO rule holds from 1 to 8 in. Check dAllow and unit.`,
    );
  }
  return min(0.74 * pga * (pga / inches) ** 0.25, pga);
}

function nchrpDisplacement({ ky, pga, pgv, unit }: { ky: number; pga: number; pgv: number; unit: LengthUnit }): number {
  if (ky >= pga) return 0;
  if (ky === 0) throw new NoSolutionError("ky is 0, where the NCHRP fit has no bound. Enter a ky above 0.");
  const ratio = ky / pga;
  const logInches =
    -1.51 - 0.74 * log10(ratio) + 3.27 * log10(1 - ratio) - 0.8 * log10(pga) + 1.59 * log10(pgv * inchesIn(unit));
  return 10 ** logInches / inchesIn(unit);
}

/** EN 1998-5, in which pga is αS. */
export const EC8 = {
  KH: method({ pga: Q.pga, r }, ({ pga, r }) => pga / r),
  KAE: method(SEISMIC_WEDGE, eurocodeActive),
};

/** AASHTO LRFD Bridge Design Specifications, A11.5.2. */
export const AASHTO = { KH: method(pick(Q, "pga", "dAllow", "unit"), aashtoCoefficient) };

/** NCHRP Report 611, for the western United States. */
export const NCHRP = { DISP: method(pick(Q, "ky", "pga", "pgv", "unit"), nchrpDisplacement) };
