// When a wall starts to slide, and how far it goes.

import { blockDisplacement, exceedance } from "../displacement/whitman-liao";
import { attempt, NoSolutionError, quote, type Outcome } from "../errors";
import { Q } from "../inputs/quantities";
import { abs, findRoot, min } from "../math";
import { backfillLimit, seismicCoefficient, seismicThrust } from "./face";
import { resultant } from "./forces";
import { passiveLimit, passiveResistance } from "./foundation";
import { conditionsOf, loadCase, loadCases, type Conditions, type Wall } from "./loads";
import { bearingFactor, bounded, equilibrium, worstCases } from "./stability";
import type { Check } from "./verdict";

const GREATEST_KH = 2;

/** A reason why a wall has no displacement, with the name that the check then takes. */
class NoDisplacement extends NoSolutionError {
  constructor(
    readonly check: string,
    message: string,
  ) {
    super(message);
  }
}

/**
 * What the base could still resist, as a function of kh up to `highest`. Every force but the earth pressures is linear
 * in kh, so two load cases fix their sum, and a search need find only the earth pressures afresh.
 */
function reserve(wall: Wall, { kv, loaded }: Conditions, highest: number): (kh: number) => number {
  const { face, base } = wall;
  const push = face.cosThrust - face.sinThrust * base.friction;
  const linearPart = (kh: number) => {
    const { N, T } = resultant(loadCase(wall, { kh, kv, seismic: true, loaded }).forces.slice(1));
    return N * base.friction - T;
  };
  const start = linearPart(0);
  const rate = highest && (linearPart(highest / 2) - start) / (highest / 2);
  return (kh) =>
    start +
    rate * kh -
    push * seismicThrust(face, seismicCoefficient(face, kh, kv), kv) +
    passiveResistance(base.soil, kh, kv);
}

function holds(wall: Wall, { kv, loaded }: Conditions, kh: number): boolean {
  const { forces, passive } = loadCase(wall, { kh, kv, seismic: true, loaded });
  const { N, T } = resultant(forces);
  return N * wall.base.friction + passive > T;
}

/** The kh at which fsSliding falls to 1, with kv held at its value. */
export function yieldCoefficient(wall: Wall): number {
  const { site, face, base } = wall;
  const backfill = backfillLimit(face, abs(site.kv));
  // At its very limit the thrust may be unbounded.
  const highest = min(backfill * (1 - 1e-12), passiveLimit(base.soil, abs(site.kv)), GREATEST_KH);
  // A thrust so steep that it pins the base can restore the reserve as kh grows, so the first loss is sought in steps.
  const steps = face.sinThrust * base.friction > face.cosThrust ? 64 : 1;
  let ky = Infinity;
  for (const conditions of conditionsOf(wall, 0)) {
    // Most cases still hold at the ky found so far, and need no search.
    if (steps === 1 && ky < Infinity && holds(wall, conditions, ky)) continue;
    const left = reserve(wall, conditions, highest);
    if (!(left(0) >= 0)) {
      throw new NoDisplacement(
        "displacement (slides at kh 0)",
        "The wall slides even at kh 0, so it has no yield coefficient. Widen the base, or raise phiBase.",
      );
    }
    const step = min(ky, highest) / steps;
    for (let i = 1; i <= steps; i++) {
      if (left(i * step) > 0) continue;
      ky = findRoot(left, (i - 1) * step, i * step);
      break;
    }
  }
  if (ky < Infinity) return ky;
  if (highest === GREATEST_KH) throw new NoSolutionError(`The wall does not slide at any kh up to ${GREATEST_KH}.`);
  const ground = highest < backfill * (1 - 1e-9) ? "ground in front" : "backfill";
  throw new NoDisplacement(
    `displacement (${ground} fails first)`,
    `The ${ground} fails first, at kh ${quote(highest, 3)}, before the wall slides. Check the ground's own stability.`,
  );
}

/** A sliding block is a fair model only of a wall that stays upright under the greatest shaking that it feels. */
function standing(wall: Wall, kh: number) {
  const { base } = wall;
  const worst = worstCases(loadCases(wall, kh).map((loads) => equilibrium(base, loads)));
  const { fsOverturning } = worst.overturning;
  const failure = (event: string, mode: string, factor: number) =>
    new NoDisplacement(
      `displacement (${mode} comes first)`,
      `${event}: at kh ${quote(kh, 3)} the factor against ${mode} is ${quote(factor, 3)}. Widen the base.`,
    );
  const { fsBearing } = worst.bearing;
  return {
    fsOverturning: bounded(fsOverturning, "tip over its toe"),
    fsBearing: base.soil && bearingFactor(worst.bearing, base.width),
    failure:
      fsOverturning < 1
        ? failure("The wall tips before it slides", "overturning", fsOverturning)
        : base.soil && fsBearing < 1
          ? failure("The foundation fails before the wall slides", "bearing failure", fsBearing)
          : undefined,
  };
}

/** Whitman and Liao's model, with its published uncertainties. */
const MODEL = {
  sigmaKy: Q.sigmaKy.default,
  sigmaMotion: Q.sigmaMotion.default,
  sigmaModel: Q.sigmaModel.default,
  modelMean: Q.modelMean.default,
};

interface Movement {
  fsOverturningAtYield?: Outcome;
  fsBearingAtYield?: Outcome;
  displacement?: Outcome;
  exceedance?: Outcome;
  /** Given `dAllow`, the check that takes the place of seismic sliding. */
  check?: Check;
}

function stopped({ site, base }: Wall, cause: NoSolutionError, upright?: ReturnType<typeof standing>): Movement {
  const name = cause instanceof NoDisplacement ? cause.check : "displacement";
  return {
    fsOverturningAtYield: upright?.fsOverturning ?? cause,
    fsBearingAtYield: base.soil && (upright?.fsBearing ?? cause),
    displacement: cause,
    exceedance: site.dAllow && cause,
    check: site.dAllow ? { name, utilisation: cause } : undefined,
  };
}

/** The mean displacement of a wall that yields at `ky`, and the probability that it exceeds `dAllow`. */
export function movement(wall: Wall, ky: Outcome): Movement {
  const { pga, pgv, unit, dAllow, basis, maxExceedance } = wall.site;
  if (pga === undefined || pgv === undefined || unit === undefined) return {};
  if (typeof ky !== "number") return stopped(wall, ky);
  const upright = attempt(() => standing(wall, min(ky, pga)));
  if (upright instanceof NoSolutionError) return stopped(wall, upright);
  if (upright.failure) return stopped(wall, upright.failure, upright);

  const { sigmaKy, sigmaMotion, sigmaModel, modelMean } = MODEL;
  const model = { ky, pga, pgv, unit, dAllow: dAllow ?? 0, basis, sigmaKy, sigmaMotion, sigmaModel, modelMean };
  const chance = dAllow === undefined ? undefined : attempt(() => exceedance(model));
  const utilisation = typeof chance === "number" ? chance / maxExceedance : chance;
  return {
    fsOverturningAtYield: upright.fsOverturning,
    fsBearingAtYield: upright.fsBearing,
    displacement: modelMean * blockDisplacement(model),
    exceedance: chance,
    check: dAllow ? { name: "displacement", utilisation } : undefined,
  };
}
