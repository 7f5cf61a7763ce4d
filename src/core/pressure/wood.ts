import { method } from "../inputs/method";
import { Q } from "../inputs/quantities";
import { optional, pick } from "../inputs/quantity";
import { spaced } from "../math";
import { wallFactors, wallStress } from "./elastic-layer";

interface Backfill {
  H: number;
  poisson?: number;
  L?: number;
}

interface RigidWall extends Backfill {
  gamma: number;
  kh: number;
}

/** Practice reads Wood's charts as Fp = 1, acting at 0.63H. Kramer Example 11.2. */
const CUSTOMARY = { Fp: 1, Fm: 0.63 };

/** The elastic factors, or the customary ones without a Poisson's ratio. */
export function woodFactors({ H, poisson, L }: Backfill): { Fp: number; Fm: number } {
  return poisson === undefined ? CUSTOMARY : wallFactors(poisson, L === undefined ? undefined : L / H);
}

/** The elastic dynamic pressure as a function of depth. */
export function woodPressure({ gamma, H, kh, poisson, L }: RigidWall & { poisson: number }): (depth: number) => number {
  const stress = wallStress(poisson, L === undefined ? undefined : L / H);
  return (depth) => kh * gamma * H * stress(1 - depth / H);
}

function thrustHeight(backfill: Backfill): number {
  const { Fp, Fm } = woodFactors(backfill);
  return (Fm / Fp) * backfill.H;
}

const LOAD = pick(Q, "gamma", "H", "kh");
const ELASTICITY = {
  poisson: { ...optional(Q.poisson), meaning: "Without it, the customary Fp = 1 at 0.63H." },
  L: Q.L,
};
const FACTORS = pick(Q, "poisson", "ratio");

/** Wood (1973): the dynamic load on a wall that cannot yield. Kramer eqs. 11.31 and 11.32. */
export const WOOD = {
  DP: method({ ...LOAD, ...ELASTICITY }, (wall) => woodFactors(wall).Fp * wall.kh * wall.gamma * wall.H ** 2),
  DM: method({ ...LOAD, ...ELASTICITY }, (wall) => woodFactors(wall).Fm * wall.kh * wall.gamma * wall.H ** 3),
  HEIGHT: method({ H: Q.H, ...ELASTICITY }, thrustHeight),
  FP: method(FACTORS, ({ poisson, ratio }) => wallFactors(poisson, ratio).Fp),
  FM: method(FACTORS, ({ poisson, ratio }) => wallFactors(poisson, ratio).Fm),
  PROFILE: method({ ...LOAD, ...pick(Q, "poisson", "L", "points") }, (wall) => {
    const pressureAt = woodPressure(wall);
    return spaced(0, wall.H, wall.points).map((depth) => ({ depth, pressure: pressureAt(depth) }));
  }),
  /** Half the fundamental frequency of the backfill. Above it the static solution misses the amplification. */
  FMAX: method(pick(Q, "vs", "H"), ({ vs, H }) => vs / (8 * H)),
};
