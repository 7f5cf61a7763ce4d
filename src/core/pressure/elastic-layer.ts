/*
 * The problem that Wood's (1973) charts plot: a plane-strain elastic layer of unit depth, bonded to a rigid base
 * between smooth rigid walls `ratio` apart, under a unit horizontal body force.
 *
 * With u = Σ U(y) sin(ax) and v = Σ V(y) cos(ax) over a = nπ/ratio, n odd, one term puts this stress on the wall:
 *
 *   4 / (ratio a²) × [ 1 + edge(a y) from the base + edge(a (1 − y)) from the top ],   edge(t) = (level + rise t) e^(−t)
 *
 * For large a the two edges no longer feel each other and their constants stop changing. That limit is summed over
 * every n in closed form, and only its difference from the true term, which dies exponentially, is summed directly.
 */
import { exp, log, min, PI } from "../math";

/** The far wall's effect decays at least as e^(−0.73 ratio), so this is a long backfill to about 1e-9. */
const LONG = 30;
/** Past this wave number the edges interact by less than 1e-9. */
const LAST_COUPLED = 24;
/** Sums of 1/n², 1/n³ and 1/n⁴ over odd n. The second is 7ζ(3)/8. */
const [ODD_2, ODD_3, ODD_4] = [PI ** 2 / 8, 1.051799790264645, PI ** 4 / 96];

interface Edges {
  baseLevel: number;
  baseRise: number;
  topLevel: number;
  topRise: number;
}

/**
 * One term's edge stresses, where `decay` is e^(−a). Its displacements are U = (A + B t) e^(−t) from the base and
 * (C + D t) e^(−t) from the top, with V to match. U = V = 0 on the base gives A and B in terms of C and D, and a
 * stress-free top gives C and D in terms of A and B. No coefficient is singular at a Poisson's ratio of 0.5.
 */
function edges(poisson: number, a: number, decay: number): Edges {
  const kappa = 3 - 4 * poisson;
  const soft = 1 - 2 * poisson;
  const drift = soft / (2 - 2 * poisson); // The body force's own displacement, which the base must cancel.
  const squeeze = poisson / (2 - 2 * poisson); // Half its vertical stress, which the top must cancel.

  // The base: A = −drift − decay (C + a D), and B = b0 + bC C + bD D.
  const b0 = drift / kappa;
  const bC = (2 * decay) / kappa;
  const bD = decay + a * bC;
  // The top: C + (soft + 1) D + decay (A + (a + soft + 1) B) = squeeze, and C + soft D − decay (A + (a + soft) B) = 0.
  const normal = a + soft + 1;
  const shear = a + soft;
  const normalC = 1 + decay * (normal * bC - decay);
  const normalD = soft + 1 + decay * (normal * bD - a * decay);
  const normalLoad = squeeze - decay * (normal * b0 - drift);
  const shearC = 1 - decay * (shear * bC - decay);
  const shearD = soft - decay * (shear * bD - a * decay);
  const shearLoad = decay * (shear * b0 - drift);

  const inverse = 1 / (normalC * shearD - normalD * shearC);
  const C = (normalLoad * shearD - normalD * shearLoad) * inverse;
  const D = (normalC * shearLoad - normalLoad * shearC) * inverse;
  const A = -drift - decay * (C + a * D);
  const B = b0 + bC * C + bD * D;
  return { baseLevel: 2 * A - 4 * poisson * B, baseRise: 2 * B, topLevel: 2 * C - 4 * poisson * D, topRise: 2 * D };
}

/** The wall's thrust and its moment about the base: Wood's Fp and Fm. */
export function wallFactors(poisson: number, ratio = LONG): { Fp: number; Fm: number } {
  const step = PI / min(ratio, LONG);
  const far = edges(poisson, 0, 0);
  const farThrust = far.baseLevel + far.baseRise + far.topLevel + far.topRise;
  const farTop = far.topLevel + far.topRise;
  const farLever = far.baseLevel + 2 * far.baseRise - far.topLevel - 2 * far.topRise;
  let thrust = ODD_2 + (farThrust * ODD_3) / step;
  let moment = ODD_2 / 2 + (farTop * ODD_3) / step + (farLever * ODD_4) / step ** 2;

  const shrink = exp(-2 * step);
  for (let n = 1, decay = exp(-step); n * step < LAST_COUPLED; n += 2, decay *= shrink) {
    const a = n * step;
    const { baseLevel, baseRise, topLevel, topRise } = edges(poisson, a, decay);
    // The integrals of e^(−t), t e^(−t) and t² e^(−t) across the layer.
    const i0 = 1 - decay;
    const i1 = i0 - a * decay;
    const i2 = 2 * i1 - a * a * decay;
    const top = topLevel * i0 + topRise * i1;
    const lever = (baseLevel - topLevel) * i1 + (baseRise - topRise) * i2;
    const weight = 1 / (n * n * a);
    thrust += weight * (baseLevel * i0 + baseRise * i1 + top - farThrust);
    moment += weight * (top - farTop + (lever - farLever) / a);
  }
  const scale = 4 / (PI * step);
  return { Fp: scale * thrust, Fm: scale * moment };
}

/** The sum of zⁿ/n² over odd n (Legendre's chi function), using Landen's reflection where the series is slow. */
function chi(z: number): number {
  if (z === 1) return ODD_2;
  if (z > 0.42) {
    const reflected = (1 - z) / (1 + z);
    return ODD_2 - (log(z) * log(reflected)) / 2 - chi(reflected);
  }
  let sum = 0;
  for (let n = 1, power = z; n < 40; n += 2, power *= z * z) sum += power / (n * n);
  return sum;
}

/** The sum of edge(n t)/n² over odd n. */
function edgeSeries(level: number, rise: number, t: number): number {
  const z = exp(-t);
  return level * chi(z) + (z < 1 && z > 0 ? (rise * t * log((1 + z) / (1 - z))) / 2 : 0);
}

/** The wall's stress as a function of the height above the base, from 0 to 1. */
export function wallStress(poisson: number, ratio = LONG): (y: number) => number {
  const step = PI / min(ratio, LONG);
  const far = edges(poisson, 0, 0);
  const terms: Edges[] = [];
  for (let n = 1; n * step < LAST_COUPLED; n += 2) terms.push(edges(poisson, n * step, exp(-n * step)));

  return (y) => {
    let sum =
      ODD_2 + edgeSeries(far.baseLevel, far.baseRise, step * y) + edgeSeries(far.topLevel, far.topRise, step * (1 - y));
    terms.forEach((term, index) => {
      const n = 2 * index + 1;
      const [up, down] = [n * step * y, n * step * (1 - y)];
      const base = (term.baseLevel - far.baseLevel + (term.baseRise - far.baseRise) * up) * exp(-up);
      const top = (term.topLevel - far.topLevel + (term.topRise - far.topRise) * down) * exp(-down);
      sum += (base + top) / (n * n);
    });
    return (4 / (PI * step)) * sum;
  };
}
