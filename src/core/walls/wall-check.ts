// The check that gravity and cantilever walls share, once each has described its section.

import { attempt, derive, NoSolutionError, type Outcome } from "../errors";
import { measure } from "../inputs/method";
import { combined } from "./forces";
import { isWet, type Site } from "./groups";
import { loadCases, type Wall, type WallCase } from "./loads";
import { movement, yieldCoefficient } from "./movement";
import { assess, SEISMIC, STABILITY, STATIC } from "./stability";
import { twins } from "./twins";
import { judge, VERDICT } from "./verdict";

const STATES = twins(STABILITY);
const WATER_FORCES = twins({
  porewaterThrust: measure("U", "Pore water thrust, horizontal", "force"),
  outboardThrust: measure("P_o", "Net thrust of the water in front, horizontal", "force"),
  uplift: measure("U_b", "Uplift on the base", "force"),
});

export const WALL_RESULTS = {
  ...VERDICT,
  utilisation: measure("u", "Highest utilisation", "number"),
  weight: measure("W", "Weight, with any soil over the heel", "force"),
  ky: measure("k_y", "Yield coefficient", "acceleration"),
  displacement: measure("d", "Mean displacement", "displacement"),
  exceedance: measure("p", "Probability of exceeding dAllow", "fraction"),
  displacementUtilisation: measure("u_d", "Utilisation in displacement", "number"),
  ...STATES.measures,
  centroidX: measure("x_W", "Centroid of the weight, from the toe", "length"),
  centroidY: measure("y_W", "Centroid of the weight, above the base", "length"),
  KA: measure("K_A", "Static active coefficient", "number"),
  PA: measure("P_A", "Static thrust of soil and surcharge", "force"),
  staticHeight: measure("h_A", "Height of the static thrust", "length"),
  KAE: measure("K_AE", "Seismic active coefficient, at kvThrust", "number"),
  PAE: measure("P_AE", "Greater seismic thrust of soil and surcharge", "force"),
  height: measure("h", "Height of that thrust", "length"),
  kvThrust: measure("k_v", "kv that gives the greater thrust", "acceleration"),
  kvSliding: measure("k_v", "kv that governs sliding", "acceleration"),
  kvOverturning: measure("k_v", "kv that governs overturning", "acceleration"),
  ...WATER_FORCES.measures,
  hydrodynamicThrust: measure("P_wd", "Hydrodynamic thrust of free pore water", "force"),
  fsOverturningAtYield: measure("F_o,y", "Factor against overturning at the lesser of ky and pga", "number"),
  fsBearingAtYield: measure("F_b,y", "Factor against bearing failure at the lesser of ky and pga", "number"),
};

/** The static and the seismic state of a wall. */
export function statesOf(wall: Wall) {
  const { site, base } = wall;
  const still = assess(
    base,
    attempt(() => loadCases(wall)),
    {
      state: STATIC,
      sliding: site.staticMinSliding,
      overturning: site.staticMinOverturning,
      bearing: site.staticMinBearing,
    },
  );
  const seismic = assess(
    base,
    attempt(() => loadCases(wall, site.kh)),
    {
      state: SEISMIC,
      sliding: site.dAllow === undefined ? site.minSliding : undefined,
      overturning: site.minOverturning,
      bearing: site.minBearing,
    },
  );
  return { still, seismic };
}

export type States = ReturnType<typeof statesOf>;

/** What the verdict leaves out, which also declares the inputs that had no part in it. */
function leftOut(site: Site): string {
  const bearing = site.phiFoundation === undefined ? "bearing, " : "";
  const water = isWet(site) ? "" : "water pressure, ";
  const motion =
    site.dAllow !== undefined
      ? "seismic sliding factor (exceedance takes its place), "
      : site.pga !== undefined && site.pgv === undefined
        ? "displacement (pga is unused without pgv), "
        : "displacement, ";
  return `${bearing}${water}${motion}structural strength, global stability, liquefaction, settlement`;
}

/** The sum of the horizontal forces of these names. */
function push({ forces }: WallCase, name: string, other?: string): number {
  return forces.reduce((sum, force) => (force.name === name || force.name === other ? sum + force.out : sum), 0);
}

function waterForces(site: Site, cases: Outcome<readonly WallCase[]>) {
  const behind = site.waterHeight !== undefined;
  const inFront = site.outboardDepth !== undefined;
  const of = (given: boolean, force: (loads: WallCase) => number) =>
    given ? derive(cases, (all) => force(all[0])) : undefined;
  return {
    porewaterThrust: of(behind, (loads) => push(loads, "Pore water")),
    hydrodynamicThrust: of(behind, (loads) => push(loads, "Free pore water")),
    outboardThrust: of(inFront, (loads) => -push(loads, "Water in front", "Suction in front")),
    uplift: of(behind || inFront, (loads) => loads.uplift),
  };
}

function greatestThrust(cases: Outcome<readonly WallCase[]>) {
  if (cases instanceof NoSolutionError) return { K: cases, P: cases, height: cases, kv: cases };
  const { thrust, conditions } = cases.reduce((worst, next) => (next.thrust.P > worst.thrust.P ? next : worst));
  return { K: thrust.K, P: thrust.P, height: thrust.height, kv: conditions.kv };
}

export function checkWall(wall: Wall, { still, seismic }: States = statesOf(wall)) {
  const { site, section } = wall;
  const ky = attempt(() => yieldCoefficient(wall));
  const moves = movement(wall, ky);
  const checks = [...still.checks, ...seismic.checks];
  if (moves.check) checks.push(moves.check);
  const { verdict, governing, notChecked, utilisation } = judge(checks, leftOut(site));
  const whole = combined("", section.bodies);
  const active = greatestThrust(still.cases);
  const shaking = greatestThrust(seismic.cases);
  const water = waterForces(site, seismic.cases);
  const stillWater = waterForces(site, still.cases);
  const [shaken, atRest] = [seismic.findings, still.findings];
  // One literal, in the order of the results: merging objects of this size would cost a schedule more than its mechanics.
  return {
    verdict,
    governing,
    notChecked,
    utilisation,
    weight: whole.weight,
    ky,
    displacement: moves.displacement,
    exceedance: moves.exceedance,
    displacementUtilisation: moves.check?.utilisation,
    fsSliding: shaken.fsSliding,
    fsOverturning: shaken.fsOverturning,
    eccentricity: shaken.eccentricity,
    qMax: shaken.qMax,
    fsBearing: shaken.fsBearing,
    slidingUtilisation: shaken.slidingUtilisation,
    overturningUtilisation: shaken.overturningUtilisation,
    eccentricityUtilisation: shaken.eccentricityUtilisation,
    bearingUtilisation: shaken.bearingUtilisation,
    normalForce: shaken.normalForce,
    shearForce: shaken.shearForce,
    passiveThrust: shaken.passiveThrust,
    resistingMoment: shaken.resistingMoment,
    overturningMoment: shaken.overturningMoment,
    effectiveWidth: shaken.effectiveWidth,
    bearingNormal: shaken.bearingNormal,
    bearingShear: shaken.bearingShear,
    bearingCapacity: shaken.bearingCapacity,
    staticFsSliding: atRest.fsSliding,
    staticFsOverturning: atRest.fsOverturning,
    staticEccentricity: atRest.eccentricity,
    staticQMax: atRest.qMax,
    staticFsBearing: atRest.fsBearing,
    staticSlidingUtilisation: atRest.slidingUtilisation,
    staticOverturningUtilisation: atRest.overturningUtilisation,
    staticEccentricityUtilisation: atRest.eccentricityUtilisation,
    staticBearingUtilisation: atRest.bearingUtilisation,
    staticNormalForce: atRest.normalForce,
    staticShearForce: atRest.shearForce,
    staticPassiveThrust: atRest.passiveThrust,
    staticResistingMoment: atRest.resistingMoment,
    staticOverturningMoment: atRest.overturningMoment,
    staticEffectiveWidth: atRest.effectiveWidth,
    staticBearingNormal: atRest.bearingNormal,
    staticBearingShear: atRest.bearingShear,
    staticBearingCapacity: atRest.bearingCapacity,
    centroidX: whole.x,
    centroidY: whole.y,
    KA: active.K,
    PA: active.P,
    staticHeight: active.height,
    KAE: shaking.K,
    PAE: shaking.P,
    height: shaking.height,
    kvThrust: shaking.kv,
    kvSliding: derive(seismic.worst, ({ sliding }) => sliding.loads.conditions.kv),
    kvOverturning: derive(seismic.worst, ({ overturning }) => overturning.loads.conditions.kv),
    porewaterThrust: water.porewaterThrust,
    outboardThrust: water.outboardThrust,
    uplift: water.uplift,
    staticPorewaterThrust: stillWater.porewaterThrust,
    staticOutboardThrust: stillWater.outboardThrust,
    staticUplift: stillWater.uplift,
    hydrodynamicThrust: water.hydrodynamicThrust,
    fsOverturningAtYield: moves.fsOverturningAtYield,
    fsBearingAtYield: moves.fsBearingAtYield,
  };
}
