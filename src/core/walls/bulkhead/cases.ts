// Steps 1, 2 and 12 of Kramer section 11.8.3.2: the load cases, and the ground and its wedges in each.

import { NoSolutionError, quote } from "../../errors";
import { abs, min, tand } from "../../math";
import { inertiaAngle, type Wedge } from "../../pressure/planar-wedge";
import { backfillStrata, inertiaRatio, strataAbove, type Column, type Stratum } from "../propped/soil-column";
import type { Bulkhead } from "./inputs";

export const CASE_NAMES = [
  "static",
  "trapezoid +kv",
  "trapezoid -kv",
  "triangle +kv",
  "triangle -kv",
  "after shaking",
] as const;

export interface LoadCase {
  readonly name: (typeof CASE_NAMES)[number];
  readonly kh: number;
  readonly kv: number;
  readonly ru: number;
  /** Divides every passive pressure. */
  readonly factor: number;
  /** The shape of the seismic increment. The trapezoid is worse for the tie, and the triangle for the toe. */
  readonly increment?: "trapezoid" | "triangle";
}

/** The cases, in the order of their names. */
export function loadCases({ kh, kv, ru, ruAfter = ru, fsPassive, fsPassiveStatic }: Bulkhead): LoadCase[] {
  const shaken = { kh, ru, factor: fsPassive };
  return [
    { name: "static", kh: 0, kv: 0, ru: 0, factor: fsPassiveStatic },
    { name: "trapezoid +kv", ...shaken, kv: abs(kv), increment: "trapezoid" },
    { name: "trapezoid -kv", ...shaken, kv: 0 - abs(kv), increment: "trapezoid" },
    { name: "triangle +kv", ...shaken, kv: abs(kv), increment: "triangle" },
    { name: "triangle -kv", ...shaken, kv: 0 - abs(kv), increment: "triangle" },
    { name: "after shaking", kh: 0, kv: 0, ru: ruAfter, factor: fsPassive },
  ];
}

/** The soil below the dredge line. On a wet site it is submerged, and its pore water moves with it. */
export function embedSoil(wall: Bulkhead): Stratum {
  const { H, gamma, phi, phiEmbed = phi, gammaEmbed, gammaSat = gamma, gammaW = 0 } = wall;
  const submerged = wall.waterHeight !== undefined;
  const total = gammaEmbed ?? (submerged ? gammaSat : gamma);
  const weight = submerged ? total - gammaW : total;
  return { top: H, bottom: Infinity, phi: phiEmbed, weight, inertialWeight: total, submerged };
}

export function groundBehind(wall: Bulkhead, { ru }: LoadCase): Column {
  return { strata: [...backfillStrata(wall), embedSoil(wall)], surcharge: wall.surcharge, ru };
}

export function groundInFront(wall: Bulkhead, { ru }: LoadCase): Column {
  return { strata: [embedSoil(wall)], surcharge: 0, ru };
}

/** A wedge of level ground against a vertical face, in each of the soils that it crosses. */
export interface GroundWedge {
  /** Its inertia angle, which water makes larger. */
  readonly psi: number;
  /** Why the ground cannot stand, where it cannot. */
  readonly failure?: () => NoSolutionError;
  /** The dry wedge with the same inertia angle. After a failure it is the wedge at the limit, so a search can go on. */
  readonly inSoil: (phi: number) => Wedge;
}

/** @param place Where the wedge is, for the message: "behind the wall". */
export function groundWedge(
  column: Column,
  depth: number,
  delta: number,
  shaking: LoadCase,
  place: string,
): GroundWedge {
  const { kh, kv } = shaking;
  const ratio = kh === 0 ? 1 : inertiaRatio(column, depth);
  const psi = inertiaAngle({ kh: kh * ratio, kv });
  const limit = min(90 - abs(delta), ...strataAbove(column, depth).map(({ phi }) => phi)) - 1e-9;
  const greatest = (1 - kv) * tand(limit);
  const failure = () =>
    new NoSolutionError(
      `The soil ${place} cannot stand at kh ${quote(kh)}: its inertia angle is ${quote(psi, 3)}°, and the limit is ${quote(limit, 3)}°. ${ratio > 1 ? "Water and ru raise that angle. " : ""}Improve the ground, or review kh.`,
    );
  return {
    psi,
    failure: psi > limit ? failure : undefined,
    inSoil: (phi) => ({ phi, delta, kh: min(kh * ratio, greatest), kv, slope: 0, batter: 0 }),
  };
}

/** The wedge, once it is known to stand. */
export function standing(wedge: GroundWedge): GroundWedge {
  if (wedge.failure) throw wedge.failure();
  return wedge;
}
