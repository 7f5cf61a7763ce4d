import { InputError, quote, type Outcome } from "../errors";
import { measure, blockMethod, report } from "../inputs/method";
import { optional, type Checked } from "../inputs/quantity";
import { BLOCK, blockStates } from "./mse-external";
import { activeZone, checkLayers, LAYERED, LAYERS } from "./mse-layers";
import { isSteel, REINFORCEMENT } from "./reinforcement";
import { STABILITY } from "./stability";
import { twins } from "./twins";
import { judge, VERDICT } from "./verdict";

const INPUTS = {
  ...BLOCK,
  ...REINFORCEMENT,
  reinforcement: optional(REINFORCEMENT.reinforcement),
  layers: { ...optional(LAYERS), meaning: `${LAYERS.meaning} With it, the verdict covers rupture and pullout.` },
};

type Reinforced = Checked<typeof INPUTS>;

const STATES = twins(STABILITY);

const RESULTS = {
  ...VERDICT,
  utilisation: measure("u", "Highest utilisation", "number"),
  weight: measure("W", "Weight of the reinforced zone", "force"),
  ac: measure("a_c", "Peak acceleration at its centroid", "acceleration"),
  KA: measure("K_A", "Rankine coefficient of the retained soil", "number"),
  PA: measure("P_A", "Static thrust of soil and surcharge", "force"),
  dPAE: measure("ΔP_AE", "Dynamic soil thrust", "force"),
  PIR: measure("P_IR", "Inertia of the reinforced zone, of which half is applied", "force"),
  ...STATES.measures,
  activeWeight: measure("W_A", "Weight of the active zone", "force"),
  PIA: measure("P_IA", "Inertia of the active zone", "force"),
  ruptureUtilisation: measure("u_r", "Highest utilisation of a layer in rupture", "number"),
  pulloutUtilisation: measure("u_p", "Highest utilisation of a layer in pullout", "number"),
  totalLe: measure("ΣL_e", "Length of all layers beyond the active zone", "length"),
  layerDepth: measure("z", "Depth of the critical layer", "length"),
  layerStrength: measure("T_a", "Its allowable tension", "force"),
  layerCoverage: measure("R_c", "Its coverage", "number"),
  layerSpacing: measure("S_v", "Height of wall that it holds", "length"),
  layerLe: measure("L_e", "Its length beyond the active zone", "length"),
  layerKr: measure("K_r", "Its stress ratio", "number"),
  layerFstar: measure("f", "Its pullout friction factor, F*", "number"),
  layerAlpha: measure("α", "Its scale correction", "number"),
  layerUtilisation: measure("u_z", "Its utilisation", "number"),
};

/** The layers that the verdict covers, if any are given. */
function layersOf(wall: Reinforced) {
  const { layers, reinforcement } = wall;
  if (!layers) return undefined;
  if (reinforcement) return checkLayers({ ...wall, layers, reinforcement });
  throw new InputError("layers needs reinforcement as well, among the inputs.", "reinforcement");
}

/** The item with the highest value. One without a solution is higher than any. */
function highest<T>(items: readonly T[], valueOf: (item: T) => Outcome): T {
  const size = (item: T) => (typeof valueOf(item) === "number" ? (valueOf(item) as number) : Infinity);
  return items.reduce((most, next) => (size(next) > size(most) ? next : most));
}

function leftOut({ phiFoundation, reinforcement, layers, L }: Reinforced): string {
  const bearing = phiFoundation === undefined ? "bearing, " : "";
  const inside = layers ? "" : "rupture and pullout, ";
  const short = layers?.some(({ length = L }) => length < L)
    ? "loss of block width where layers are shorter than L, "
    : "";
  const solid = reinforcement && isSteel(reinforcement) && layers?.some(({ coverage }) => coverage === 1);
  const gaps = solid ? "gaps between strips or mats (coverage is 1), " : "";
  return `${bearing}${inside}${short}${gaps}facing, water pressure, displacement, global stability, liquefaction, settlement`;
}

function checkReinforced(wall: Reinforced) {
  const { loads, still, seismic } = blockStates(wall);
  const zone = wall.reinforcement && activeZone(wall, wall.reinforcement);
  const layers = layersOf(wall);
  const critical = layers && highest(layers, (layer) => layer.utilisation);
  const worst = (name: "ruptureUtilisation" | "pulloutUtilisation") =>
    layers && highest(layers, (layer) => layer[name])[name];
  const inside = critical && {
    name: `${critical.governing} at depth ${quote(critical.depth, 4)}`,
    utilisation: critical.utilisation,
  };
  const findings = {
    ...judge(still.checks.concat(seismic.checks, inside ?? []), leftOut(wall)),
    weight: loads.weight,
    ac: loads.ac,
    KA: loads.KA,
    PA: loads.PA,
    dPAE: loads.dPAE,
    PIR: loads.PIR,
    activeWeight: zone?.activeWeight,
    PIA: zone?.PIA,
    ruptureUtilisation: worst("ruptureUtilisation"),
    pulloutUtilisation: worst("pulloutUtilisation"),
    totalLe: layers?.reduce((sum, { Le }) => sum + Le, 0),
    layerDepth: critical?.depth,
    layerStrength: critical?.strength,
    layerCoverage: critical?.coverage,
    layerSpacing: critical?.spacing,
    layerLe: critical?.Le,
    layerKr: critical?.Kr,
    layerFstar: critical?.Fstar,
    layerAlpha: critical?.alpha,
    layerUtilisation: critical?.utilisation,
  };
  return STATES.write(findings, seismic.findings, still.findings);
}

/** A wall of mechanically stabilised earth, with an upright face and level ground. Both take the same block. */
export const MSE = {
  CHECK: report(INPUTS, RESULTS, checkReinforced),
  LAYERS: blockMethod(LAYERED, { layers: LAYERS }, checkLayers),
};
