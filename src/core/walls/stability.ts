// Sliding, overturning, eccentricity and bearing of a rigid block, over the load cases of one state.

import { attempt, NoSolutionError, quote, type Outcome } from "../errors";
import { measure } from "../inputs/method";
import { abs, max } from "../math";
import { resultant, type Force } from "./forces";
import { basePressure, bearingCapacity, type Foundation } from "./foundation";
import type { Check } from "./verdict";

export interface Base {
  readonly width: number;
  /** The tangent of the base friction angle. */
  readonly friction: number;
  readonly soil: Foundation | undefined;
}

export interface LoadCase {
  readonly forces: readonly Force[];
  /** The resistance in front that is counted against sliding. */
  readonly passive: number;
}

/** A factor is Infinity where nothing drives that failure. Outside the base, `qMax` is Infinity and `fsBearing` 0. */
export function equilibrium<Case extends LoadCase>({ width: B, friction, soil }: Base, loads: Case) {
  const { N, T, resisting, overturning } = resultant(loads.forces);
  if (N <= 0) {
    throw new NoSolutionError(
      `The wall lifts off its base: the net vertical force is ${quote(N, 4)}. Make it heavier, or relieve the uplift.`,
    );
  }
  const eccentricity = B / 2 - (resisting - overturning) / N;
  const effectiveWidth = B - 2 * abs(eccentricity);
  const inside = effectiveWidth > 0;
  const pressure = basePressure(B, N, eccentricity);
  const capacity = soil && inside ? bearingCapacity(soil, effectiveWidth, N, T) : 0;
  return {
    loads,
    N,
    T,
    resisting,
    overturning,
    fsSliding: T > 0 ? (N * friction + loads.passive) / T : Infinity,
    fsOverturning: overturning > 0 ? resisting / overturning : Infinity,
    eccentricity,
    effectiveWidth,
    pressure,
    qMax: inside ? max(pressure.first, pressure.last) : Infinity,
    capacity,
    fsBearing: inside ? (capacity * effectiveWidth) / N : 0,
  };
}

export type Equilibrium<Case extends LoadCase = LoadCase> = ReturnType<typeof equilibrium<Case>>;

/** Cases tie at kh = 0, and rounding must not choose between them. */
const below = (a: number, b: number): boolean => a + 1e-12 * abs(a) < b;

/** The case that is worst for each check. */
export function worstCases<Case extends LoadCase>(cases: readonly Equilibrium<Case>[]) {
  const first = cases[0];
  const worst = { all: cases, sliding: first, overturning: first, eccentricity: first, qMax: first, bearing: first };
  for (const next of cases) {
    if (below(next.fsSliding, worst.sliding.fsSliding)) worst.sliding = next;
    if (below(next.fsOverturning, worst.overturning.fsOverturning)) worst.overturning = next;
    if (below(abs(worst.eccentricity.eccentricity), abs(next.eccentricity))) worst.eccentricity = next;
    if (next.qMax > worst.qMax.qMax) worst.qMax = next;
    if (below(next.fsBearing, worst.bearing.fsBearing)) worst.bearing = next;
  }
  return worst;
}

export type WorstCases<Case extends LoadCase = LoadCase> = ReturnType<typeof worstCases<Case>>;

/** What a wall must achieve in one state, and the names of those checks. */
export interface Requirements {
  readonly state: typeof STATIC;
  /** `undefined` where displacement is checked in its place. */
  readonly sliding: number | undefined;
  readonly overturning: number;
  readonly bearing: number;
}

const stateCalled = (name: string, eccentricityLimit: number) => ({
  /** As a share of the base width. */
  eccentricityLimit,
  thrust: `${name} earth pressure (no solution)`,
  uplift: `${name} uplift`,
  sliding: `${name} sliding`,
  overturning: `${name} overturning`,
  eccentricity: `${name} eccentricity`,
  bearing: `${name} bearing`,
});

export const STATIC = stateCalled("static", 1 / 6);
export const SEISMIC = stateCalled("seismic", 1 / 3);

/** The results of one state. Each step of a factor comes from the load case that governs that factor. */
export const STABILITY = {
  fsSliding: measure("F_s", "Factor against sliding", "number"),
  fsOverturning: measure("F_o", "Factor against overturning", "number"),
  eccentricity: measure("e", "Eccentricity, towards the toe", "length"),
  qMax: measure("q_max", "Greatest base pressure", "pressure"),
  fsBearing: measure("F_b", "Factor against bearing failure", "number"),
  slidingUtilisation: measure("u_s", "Utilisation in sliding", "number"),
  overturningUtilisation: measure("u_o", "Utilisation in overturning", "number"),
  eccentricityUtilisation: measure("u_e", "Utilisation in eccentricity", "number"),
  bearingUtilisation: measure("u_b", "Utilisation in bearing", "number"),
  normalForce: measure("N", "Net vertical force, for sliding", "force"),
  shearForce: measure("T", "Net horizontal force, for sliding", "force"),
  passiveThrust: measure("P_p", "Passive resistance counted", "force"),
  resistingMoment: measure("M_r", "Resisting moment about the toe", "moment"),
  overturningMoment: measure("M_o", "Overturning moment about the toe", "moment"),
  effectiveWidth: measure("B′", "Effective width, for bearing", "length"),
  bearingNormal: measure("N_b", "Net vertical force, for bearing", "force"),
  bearingShear: measure("T_b", "Net horizontal force, for bearing", "force"),
  bearingCapacity: measure("q_ult", "Bearing capacity", "pressure"),
};

type Findings = Record<keyof typeof STABILITY, Outcome | undefined>;

function outsideBase({ eccentricity }: Equilibrium, B: number): NoSolutionError {
  return new NoSolutionError(
    `The resultant lies outside the base: the eccentricity is ${quote(eccentricity, 4)}, and half the base ${quote(B / 2, 4)}. The wall tips: widen it.`,
  );
}

/** The greatest base pressure, which has no value once the wall tips. */
export const peakPressure = (load: Equilibrium, B: number): Outcome =>
  load.effectiveWidth > 0 ? load.qMax : outsideBase(load, B);

/** The bearing factor, which has no value where the ground can carry nothing. */
export function bearingFactor(load: Equilibrium, B: number): Outcome {
  if (load.effectiveWidth <= 0) return outsideBase(load, B);
  if (load.capacity > 0) return load.fsBearing;
  return new NoSolutionError(
    `The foundation soil cannot carry a shear of ${quote(abs(load.T), 4)} with a vertical force of ${quote(load.N, 4)}: it has no bearing capacity left. Widen the base.`,
  );
}

/** A factor as a result. */
export const bounded = (factor: number, failure: string): Outcome =>
  factor < Infinity
    ? factor
    : new NoSolutionError(`Nothing drives the wall to ${failure}, so the factor has no bound.`);

function describe(worst: WorstCases, { width: B, soil }: Base, required: Requirements): Findings {
  const { sliding, overturning, bearing } = worst;
  const { eccentricity } = worst.eccentricity;
  const fsBearing = soil && bearingFactor(bearing, B);
  const bears = soil && bearing.effectiveWidth > 0;
  return {
    fsSliding: bounded(sliding.fsSliding, "slide outwards"),
    fsOverturning: bounded(overturning.fsOverturning, "tip over its toe"),
    eccentricity,
    qMax: peakPressure(worst.qMax, B),
    fsBearing,
    slidingUtilisation: required.sliding && required.sliding / sliding.fsSliding,
    overturningUtilisation:
      overturning.fsOverturning > 0 ? required.overturning / overturning.fsOverturning : outsideBase(overturning, B),
    eccentricityUtilisation: abs(eccentricity) / (required.state.eccentricityLimit * B),
    bearingUtilisation: typeof fsBearing === "number" ? required.bearing / fsBearing : fsBearing,
    normalForce: sliding.N,
    shearForce: sliding.T,
    passiveThrust: soil?.share ? sliding.loads.passive : undefined,
    resistingMoment: overturning.resisting,
    overturningMoment: overturning.overturning,
    effectiveWidth: bears ? bearing.effectiveWidth : fsBearing,
    bearingNormal: soil && bearing.N,
    bearingShear: soil && bearing.T,
    bearingCapacity: bears ? bearing.capacity : fsBearing,
  };
}

function unsolved(error: NoSolutionError, { soil }: Base, required: Requirements): Findings {
  const findings = {} as Findings;
  for (const name of Object.keys(STABILITY) as (keyof Findings)[]) {
    findings[name] = soil || !/bearing|effective/i.test(name) ? error : undefined;
  }
  if (!soil?.share) findings.passiveThrust = undefined;
  if (!required.sliding) findings.slidingUtilisation = undefined;
  return findings;
}

/** One state of a wall, static or seismic: its worst load cases, its results and its checks. */
export function assess<Case extends LoadCase>(base: Base, cases: Outcome<readonly Case[]>, required: Requirements) {
  const { state } = required;
  const worst =
    cases instanceof NoSolutionError
      ? cases
      : attempt(() => worstCases(cases.map((loads) => equilibrium(base, loads))));
  if (worst instanceof NoSolutionError) {
    const checks: Check[] = [{ name: worst === cases ? state.thrust : state.uplift, utilisation: worst }];
    return { cases, worst, findings: unsolved(worst, base, required), checks };
  }
  const findings = describe(worst, base, required);
  const checks: Check[] = [
    { name: state.overturning, utilisation: findings.overturningUtilisation },
    { name: state.eccentricity, utilisation: findings.eccentricityUtilisation },
  ];
  if (required.sliding) checks.push({ name: state.sliding, utilisation: findings.slidingUtilisation });
  if (base.soil) checks.push({ name: state.bearing, utilisation: findings.bearingUtilisation });
  return { cases, worst, findings, checks };
}

export type State<Case extends LoadCase = LoadCase> = ReturnType<typeof assess<Case>>;
