// The optional groups of inputs that walls standing on a base share.

import { quote } from "../errors";
import { frictionUnlessCohesive, needs, Q, WATER, within } from "../inputs/quantities";
import { number, optional, pick, type Checked, type Peers } from "../inputs/quantity";

export const baseWidth = number("B", "Base width", "length", { above: 0, usual: [1.5, 8] });
export const gammaWall = number("γ_c", "Wall unit weight", "unitWeight", { above: 0, usual: [22, 25] });

/** Whether water stands above the base on either side, and so fills the ground beneath it. */
export function isWet({ waterHeight = 0, outboardDepth = 0 }: { waterHeight?: number; outboardDepth?: number }) {
  return waterHeight > 0 || outboardDepth > 0;
}

const needsSoil = needs("phiFoundation");
const withinHeight = within("H");
const holdsTogether = frictionUnlessCohesive("cFoundation");

export const FOUNDATION = {
  phiFoundation: number("φ_f", "Foundation friction angle", "angle", {
    min: 0,
    max: 60,
    optional: true,
    usual: [28, 40],
    meaning: "0, with cFoundation, for undrained clay. Without it, bearing is not checked.",
    rule: (value: number, peers: Peers) =>
      holdsTogether(value, peers) ??
      (peers.gammaFoundation === undefined ? "it needs gammaFoundation as well." : undefined),
  }),
  cFoundation: number("c_f", "Foundation cohesion", "pressure", {
    min: 0,
    default: 0,
    usual: [0, 100],
    rule: needsSoil,
  }),
  gammaFoundation: number("γ_f", "Foundation unit weight", "unitWeight", {
    above: 0,
    optional: true,
    usual: [17, 22],
    meaning: "The total weight: gammaW is taken off where the soil is under water.",
    rule: (value: number, peers: Peers) =>
      needsSoil(value, peers) ??
      (isWet(peers) && value <= (peers.gammaW as number)
        ? `it is the total unit weight, and must exceed gammaW, ${quote(peers.gammaW as number)}.`
        : undefined),
  }),
  embedment: number("D", "Embedment", "length", {
    min: 0,
    default: 0,
    usual: [0.5, 1.5],
    meaning: "From the ground in front down to the underside of the base.",
    rule: (value: number, peers: Peers) => withinHeight(value, peers) ?? needsSoil(value, peers),
  }),
  passiveShare: number("η", "Share of passive resistance", "fraction", {
    min: 0,
    max: 1,
    default: 0,
    usual: [0, 0.5],
    meaning: "How much of the passive thrust in front is counted, against sliding only.",
    advice: "Write 50% as 0.5.",
    rule: (value: number, { embedment }: Peers) =>
      value > 0 && embedment === 0 ? "it needs an embedment above 0, with its foundation soil." : undefined,
  }),
};

const needsPga = needs("pga");

export const MOTION = {
  pga: { ...optional(Q.pga), meaning: "With pgv, it gives the displacement. The pressures come from kh alone." },
  pgv: {
    ...optional(Q.pgv),
    rule: (value: number, peers: Peers) => needsPga(value, peers) ?? Q.pgv.rule?.(value, peers),
  },
  unit: { ...optional(Q.unit), meaning: "The unit of H and of every other length. Required with pgv." },
  dAllow: {
    ...optional(Q.dAllow),
    meaning: "In the unit of H. With it, exceedance takes the place of the seismic sliding factor.",
    rule: needs("pga", "pgv"),
  },
  basis: Q.basis,
};

export const requiredFactor = (mark: string, label: string, initial: number) =>
  number(`R_${mark}`, `Required factor, ${label}`, "number", { above: 0, default: initial });

export const REQUIRED = {
  minSliding: requiredFactor("s", "seismic sliding", 1.1),
  minOverturning: requiredFactor("o", "seismic overturning", 1.1),
  minBearing: requiredFactor("b", "seismic bearing", 2),
  staticMinSliding: requiredFactor("s0", "static sliding", 1.5),
  staticMinOverturning: requiredFactor("o0", "static overturning", 1.5),
  staticMinBearing: requiredFactor("b0", "static bearing", 3),
};

/** All that gravity and cantilever walls take besides their shape. */
export const SITE = {
  gammaWall,
  ...pick(Q, "gamma", "phi", "delta", "phiBase", "kh"),
  kv: { ...Q.kv, meaning: "Both signs are tried." },
  ...pick(Q, "slope", "surcharge"),
  ...FOUNDATION,
  ...WATER,
  ...MOTION,
  ...REQUIRED,
  maxExceedance: number("p_max", "Greatest probability of exceeding dAllow", "fraction", {
    above: 0,
    below: 1,
    default: 0.05,
    usual: [0.02, 0.1],
    advice: "Write 5% as 0.05.",
  }),
};

export type Site = Checked<typeof SITE> & { H: number };
