// The soil and water that press on a plane face: a wall's back, the plane through a heel, or a stem.

import { attempt, solved } from "../errors";
import { cosd, max, min, sind, sqrt, tand } from "../math";
import { INCREMENT_HEIGHT } from "../pressure/mononobe-okabe";
import { activeCoefficient, thrustOf } from "../pressure/planar-wedge";
import { equivalentWeights, HYDRODYNAMIC_HEIGHT, hydrodynamicPressure } from "../pressure/water";
import type { Force } from "./forces";
import type { Site } from "./groups";

export interface Plane {
  /** Where its foot is. */
  readonly x: number;
  readonly y: number;
  readonly H: number;
  readonly batter: number;
  /** The angle of the thrust to its normal. */
  readonly delta: number;
}

export interface Shaking {
  readonly kh: number;
  readonly kv: number;
  /** Whether the excess pore pressure acts. */
  readonly seismic: boolean;
}

/** A plane with its backfill: all that does not depend on the shaking. */
export function faceOf(site: Site, plane: Plane) {
  const { gamma, phi, slope, surcharge, gammaSat = gamma, gammaW = 0, ru, porewater } = site;
  const { H, batter, delta } = plane;
  const hw = max((site.waterHeight ?? 0) - plane.y, 0);
  const wet = { H, gamma, kh: 0, waterHeight: hw, gammaSat, gammaW, ru, porewater, outboardDepth: undefined };
  const { atRest, effective, inertial } = equivalentWeights(wet);
  const lean = tand(batter);
  const [rise, friction] = [tand(slope), tand(phi)];
  // On every wedge the surcharge weighs the same as this much more unit weight: 2q cosβ cosθ / (H cos(θ − β)).
  const spread = surcharge && (2 * surcharge) / (H * (1 + lean * rise));
  return {
    site,
    plane,
    lean,
    rise,
    friction,
    /** sin(φ + δ) / cos φ. */
    roughness: max(sind(delta) + friction * cosd(delta), 0),
    cosThrust: cosd(delta + batter),
    sinThrust: sind(delta + batter),
    /** The wedge's unit weights, with the surcharge: before shaking, during it, and for inertia. */
    atRest: atRest + spread,
    effective: effective + spread,
    inertial: inertial + spread,
    KA: attempt(() => activeCoefficient({ phi, delta, kh: 0, kv: 0, slope, batter })),
    /** The soil's part of the static thrust acts at H/3, and the surcharge's at H/2. */
    staticHeight: (H * (atRest / 3 + spread / 2)) / (atRest + spread),
    hw,
    /** The excess pore pressure just below the water table, and at the foot. */
    excessTop: hw && ru * gamma * (H - hw),
    excessFoot: hw && ru * (gamma * (H - hw) + (gammaSat - gammaW) * hw),
  };
}

export type Face = ReturnType<typeof faceOf>;

/**
 * Mononobe-Okabe's KAE in terms of tan ψ, so that the many load cases of one face need no trigonometry. It is Kramer
 * eq. 11.16 with each sine and cosine of a sum expanded. At its limits, `activeCoefficient` answers or explains.
 */
export function seismicCoefficient(face: Face, kh: number, kv: number): number {
  const { lean, rise, friction, roughness, site, plane } = face;
  const ratio = face.inertial / face.effective;
  const tanPsi = (ratio * kh) / (1 - kv);
  const ground = friction - rise - tanPsi * (1 + friction * rise);
  const thrust = face.cosThrust - tanPsi * face.sinThrust;
  const wall = 1 + friction * lean + tanPsi * (friction - lean);
  if (ground < 1e-6 || thrust < 1e-6 || wall < 1e-6) {
    return activeCoefficient(
      { phi: site.phi, delta: plane.delta, kh, kv, slope: site.slope, batter: plane.batter },
      ratio,
    );
  }
  const root = sqrt((roughness * ground * sqrt(1 + lean * lean)) / (thrust * (1 + lean * rise)));
  const share = wall / (sqrt(1 + friction * friction) + root);
  return (share * share) / thrust;
}

/** The thrust that a seismic coefficient stands for. */
export function seismicThrust(face: Face, K: number, kv: number): number {
  return 0.5 * face.effective * face.plane.H ** 2 * (1 - kv) * K;
}

/** Mononobe-Okabe's thrust `P`, with its coefficient and its height above the foot. Kramer eq. 11.19. */
export function soilThrust(face: Face, { kh, kv, seismic }: Shaking) {
  const { H } = face.plane;
  const KA = solved(face.KA);
  const PA = thrustOf(KA, { gamma: face.atRest, H, kv: 0 });
  if (!seismic) return { K: KA, P: PA, height: face.staticHeight };
  const K = seismicCoefficient(face, kh, kv);
  const P = seismicThrust(face, K, kv);
  const height = P > PA ? (PA * face.staticHeight + (P - PA) * INCREMENT_HEIGHT * H) / P : face.staticHeight;
  return { K, P, height };
}

export type Thrust = ReturnType<typeof soilThrust>;

/** The greatest kh at which the thrust has a solution. */
export function backfillLimit({ site, plane, inertial, effective }: Face, kv: number): number {
  const psi = min(site.phi - site.slope, 90 - plane.delta - plane.batter);
  return psi < 90 ? ((1 - kv) * tand(psi) * effective) / inertial : Infinity;
}

/** The pore pressure at the foot of the face. */
export function footPressure({ site, hw, excessFoot }: Face, seismic: boolean): number {
  return (site.gammaW ?? 0) * hw + (seismic ? excessFoot : 0);
}

function onFace({ plane, lean }: Face, name: string, down: number, out: number, height: number): Force {
  return { name, down, out, x: plane.x - height * lean, y: plane.y + height };
}

/** Westergaard's thrust on the top `wetted` part of water that is `depth` deep. */
export function westergaard(gammaW: number, depth: number, wetted: number, kh: number): number {
  return (2 / 3) * wetted * hydrodynamicPressure(gammaW, depth, kh, wetted);
}

/** The forces from behind. Pore pressure acts square to the face, and the inertia of free water horizontally. */
export function forcesBehind(face: Face, { P, height }: Thrust, { kh, seismic }: Shaking): Force[] {
  const { hw, site } = face;
  const forces = [onFace(face, "Soil thrust", P * face.sinThrust, P * face.cosThrust, height)];
  if (hw === 0) return forces;
  const top = seismic ? face.excessTop : 0;
  const foot = footPressure(face, seismic);
  const U = ((top + foot) * hw) / 2;
  forces.push(onFace(face, "Pore water", U * face.lean, U, (hw * (2 * top + foot)) / (3 * (top + foot))));
  if (seismic && site.porewater === "free") {
    const thrust = westergaard(site.gammaW ?? 0, face.plane.y + hw, hw, kh);
    forces.push(onFace(face, "Free pore water", 0, thrust, HYDRODYNAMIC_HEIGHT * hw));
  }
  return forces;
}
