// What the ground beneath and in front of a wall can carry.

import { NoSolutionError, quote } from "../errors";
import type { Checked } from "../inputs/quantity";
import { abs, exp, max, min, PI, sqrt, tand } from "../math";
import type { LinearLoad } from "./forces";
import { isWet, type FOUNDATION } from "./groups";

type Ground = Checked<typeof FOUNDATION> & { gammaW?: number; waterHeight?: number; outboardDepth?: number };

/** The foundation soil, with its bearing factors from EN 1997-1 Annex D. `undefined` where none is given. */
export function foundationOf(ground: Ground) {
  const { phiFoundation, cFoundation, gammaFoundation, embedment, gammaW = 0, outboardDepth = 0 } = ground;
  if (phiFoundation === undefined || gammaFoundation === undefined) return undefined;
  const tanPhi = tand(phiFoundation);
  const Nq = tanPhi === 0 ? 1 : exp(PI * tanPhi) * (tanPhi + sqrt(1 + tanPhi ** 2)) ** 2;
  const flooded = min(outboardDepth, embedment);
  return {
    tanPhi,
    c: cFoundation,
    Nq,
    Nc: Nq > 1 ? (Nq - 1) / tanPhi : PI + 2,
    Ngamma: 2 * (Nq - 1) * tanPhi,
    /** The effective unit weight below the base, and the effective stress beside it. */
    gamma: gammaFoundation - (isWet(ground) ? gammaW : 0),
    q: gammaFoundation * embedment - gammaW * flooded,
    embedment,
    share: ground.passiveShare,
    /** The total and effective weights of a 45° wedge in front. */
    wedgeMass: 0.5 * gammaFoundation * embedment ** 2,
    wedgeWeight: 0.5 * (gammaFoundation * embedment ** 2 - gammaW * flooded ** 2),
  };
}

export type Foundation = NonNullable<ReturnType<typeof foundationOf>>;

/** The factors by which a shear `T` lowers the three terms of the bearing capacity. */
function inclinationFactors({ tanPhi, c, Nq, Nc }: Foundation, width: number, N: number, T: number) {
  if (Nq <= 1) {
    const spare = 1 - abs(T) / (width * c);
    return spare < 0 ? { ic: 0, iq: 0, igamma: 0 } : { ic: (1 + sqrt(spare)) / 2, iq: 1, igamma: 1 };
  }
  const m = max(1 - abs(T) / (N + (width * c) / tanPhi), 0);
  return { ic: m * m - (1 - m * m) / (Nc * tanPhi), iq: m * m, igamma: m * m * m };
}

/** The ultimate pressure on a strip of effective `width`. It is 0 where the load is too inclined to be carried. */
export function bearingCapacity(soil: Foundation, width: number, N: number, T: number): number {
  const { c, q, gamma, Nc, Nq, Ngamma } = soil;
  const { ic, iq, igamma } = inclinationFactors(soil, width, N, T);
  return max(c * Nc * ic + q * Nq * iq + 0.5 * gamma * width * Ngamma * igamma, 0);
}

/** The kh at which the ground in front slides away by itself, where its resistance is counted. */
export function passiveLimit(soil: Foundation | undefined, kv: number): number {
  if (!soil || soil.share === 0) return Infinity;
  return (soil.wedgeWeight * (1 - kv) * soil.tanPhi + soil.c * soil.embedment) / soil.wedgeMass;
}

/**
 * The share of the passive thrust in front that is counted: the least over plane wedges, for a smooth vertical face and
 * level ground. It is Mononobe-Okabe's without cohesion, and Rankine's without shaking.
 */
export function passiveResistance(soil: Foundation | undefined, kh: number, kv: number): number {
  if (!soil || soil.share === 0) return 0;
  const { tanPhi, c, embedment, wedgeMass, wedgeWeight, share } = soil;
  const limit = passiveLimit(soil, kv);
  if (kh > limit) {
    throw new NoSolutionError(
      `The ground in front slides away at kh ${quote(kh)}; the limit is ${quote(limit, 3)}. Set passiveShare to 0.`,
    );
  }
  // On a plane of gradient t the thrust is (a + b t + c D t²) / (t − t² tanφ).
  const a = wedgeMass * (limit - kh);
  const b = wedgeWeight * (1 - kv) + wedgeMass * kh * tanPhi;
  return share * (b + 2 * a * tanPhi + 2 * sqrt(a * (a * tanPhi ** 2 + b * tanPhi + c * embedment)));
}

/** The pressure under a base of width `B`: a trapezoid, or a triangle once the resultant leaves the middle third. */
export function basePressure(B: number, N: number, eccentricity: number): LinearLoad {
  if (abs(eccentricity) <= B / 6) {
    const tilt = (6 * eccentricity) / B;
    return { from: 0, to: B, first: (N / B) * (1 + tilt), last: (N / B) * (1 - tilt) };
  }
  const contact = 3 * (B / 2 - abs(eccentricity));
  const peak = (2 * N) / contact;
  return eccentricity > 0
    ? { from: 0, to: contact, first: peak, last: 0 }
    : { from: B - contact, to: B, first: 0, last: peak };
}
