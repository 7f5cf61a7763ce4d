import { quote } from "../../errors";
import { needs, Q, WATER, within } from "../../inputs/quantities";
import { defaulted, number, word, type Checked, type Peers } from "../../inputs/quantity";
import { abs } from "../../math";
import { capacity, MOMENT_CAPACITY } from "../propped/capacity";

export const HEIGHT = { ...Q.H, label: "Wall height", meaning: "From the top of the wall to the dredge line." };

export const ANCHOR_DEPTH = number("a", "Depth of the tie", "length", {
  min: 0,
  usual: [1, 3],
  meaning: "Below the top of the wall.",
  rule: (value, { H }) =>
    value >= (H as number) ? `the tie must be above the dredge line, at H ${quote(H as number)}.` : undefined,
});

/** Wall friction cannot exceed that of the soil below the dredge line. */
function withinEmbedSoil(delta: number, peers: Peers): string | undefined {
  const limit = peers.phiEmbed === undefined ? "phi" : "phiEmbed";
  return abs(delta) > (peers[limit] as number) ? within(limit)(delta, peers) : undefined;
}

/** Unlike on other walls, 0 is not a dry site: it submerges all the soil that holds the toe. */
function checkWaterHeight(value: number, peers: Peers): string | undefined {
  if (value === 0 && (peers.gammaSat === undefined || peers.gammaW === undefined)) {
    return "that puts the water table at the dredge line, so it needs gammaSat and gammaW. Leave it out for a dry site.";
  }
  return Q.waterHeight.rule?.(value, peers);
}

function passiveFactor(symbol: string, label: string, initial: number, usual: [number, number], meaning: string) {
  return number(symbol, label, "number", { min: 1, max: 10, default: initial, usual, meaning });
}

function provided(symbol: string, label: string, without: string) {
  return number(symbol, label, "length", { above: 0, optional: true, meaning: `Without it, ${without}.` });
}

export const INPUTS = {
  H: HEIGHT,
  anchorDepth: ANCHOR_DEPTH,
  gamma: Q.gamma,
  phi: Q.phi,
  delta: {
    ...Q.delta,
    rule: (value: number, peers: Peers) => within("phi")(value, peers) ?? withinEmbedSoil(value, peers),
  },
  kh: Q.kh,
  kv: { ...Q.kv, meaning: "Both signs are tried." },
  surcharge: Q.surcharge,
  deltaPassive: number("δ_p", "Wall friction angle in front", "angle", {
    min: -60,
    max: 60,
    optional: true,
    usual: [0, 20],
    meaning: "Without it, delta.",
    rule: withinEmbedSoil,
  }),
  passive: defaulted(
    word(
      "Passive method",
      ["logspiral", "mo"],
      "A curved slip surface, or Mononobe-Okabe's plane, which is unsafe where wall friction is over half of the soil's.",
    ),
    "logspiral",
  ),
  fsPassive: passiveFactor(
    "F",
    "Seismic factor on passive pressure",
    1.2,
    [1.1, 1.5],
    "It also applies after shaking.",
  ),
  fsPassiveStatic: passiveFactor("F_s", "Static factor on passive pressure", 2, [1.5, 2], "It divides the pressure."),
  phiEmbed: number("φ_e", "Friction angle below the dredge line", "angle", {
    min: 5,
    max: 60,
    optional: true,
    usual: [28, 40],
    meaning: "Without it, phi.",
  }),
  gammaEmbed: number("γ_e", "Unit weight below the dredge line", "unitWeight", {
    above: 0,
    optional: true,
    usual: [18, 22],
    meaning: "The total weight, saturated on a wet site. Without it, gammaSat, or gamma on a dry site.",
    rule: (value, { waterHeight, gammaW }) =>
      waterHeight !== undefined && value <= (gammaW as number)
        ? `it is the saturated weight, and must exceed gammaW, ${quote(gammaW as number)}.`
        : undefined,
  }),
  EI: number("EI", "Bending stiffness", "stiffness", {
    above: 0,
    optional: true,
    meaning: "Per unit length of wall, for the flexibility number alone.",
  }),
  roweFactor: number("r_d", "Rowe's moment reduction factor", "fraction", {
    above: 0,
    max: 1,
    default: 1,
    meaning: "Read it from Rowe's curves, which are not built in.",
  }),

  ...WATER,
  waterHeight: {
    ...Q.waterHeight,
    meaning: "Above the dredge line, so that 0 is a water table at the dredge line. Without it the site is dry.",
    rule: checkWaterHeight,
  },
  porewater: {
    ...Q.porewater,
    meaning: "In the fill above the dredge line. Restrained water moves with the soil; free water does not.",
  },
  outboardDepth: {
    ...Q.outboardDepth,
    meaning: "Above the dredge line. Without it, the water in front of a wet site stands at the dredge line.",
    rule: (value: number, peers: Peers) => within("H")(value, peers) ?? needs("waterHeight")(value, peers),
  },
  ruAfter: number("r_u,a", "Excess pore pressure ratio after shaking", "fraction", {
    min: 0,
    below: 1,
    optional: true,
    usual: [0, 0.5],
    meaning: "Once the excess pressure has spread. Without it, ru.",
    rule: needs("waterHeight"),
  }),

  embedmentProvided: provided("D_p", "Embedment provided", "the wall has just what it needs"),
  blockHeightProvided: provided("h_b,p", "Anchor block height provided", "the block has just what it needs"),
  tieLengthProvided: provided("L_t,p", "Tie length provided", "the tie has just what it needs"),
  momentCapacity: MOMENT_CAPACITY,
  tieCapacity: capacity("T_all", "Allowable tie force", "force"),
};

export type Bulkhead = Checked<typeof INPUTS>;
