// A reinforced soil wall as one block. Kramer section 11.8.4.1.

import { attempt } from "../errors";
import { Q } from "../inputs/quantities";
import { number, optional, pick, type Checked } from "../inputs/quantity";
import { max, min, tand } from "../math";
import { INCREMENT_HEIGHT } from "../pressure/mononobe-okabe";
import { rankineActive } from "../pressure/rankine";
import type { Force } from "./forces";
import { foundationOf, passiveResistance } from "./foundation";
import { FOUNDATION, REQUIRED } from "./groups";
import { assess, SEISMIC, STATIC } from "./stability";

/** Under shaking, a required factor is this share of the static one. */
export const SEISMIC_SHARE = 0.75;

export const BLOCK = {
  H: Q.H,
  L: number("L", "Reinforcement length", "length", { above: 0, usual: [3, 12], meaning: "Commonly 0.7H or more." }),
  gamma: { ...Q.gamma, label: "Retained soil unit weight" },
  phi: { ...Q.phi, label: "Retained soil friction angle" },
  gammaReinforced: number("γ_r", "Reinforced fill unit weight", "unitWeight", { above: 0, usual: [18, 22] }),
  phiReinforced: number("φ_r", "Reinforced fill friction angle", "angle", { min: 5, max: 60, usual: [32, 40] }),
  ...pick(Q, "phiBase", "pga", "surcharge"),
  ...FOUNDATION,
  ...REQUIRED,
  minSliding: { ...optional(REQUIRED.minSliding), meaning: "Without it, 75% of staticMinSliding." },
  minOverturning: { ...optional(REQUIRED.minOverturning), meaning: "Without it, 75% of staticMinOverturning." },
};

export type Block = Checked<typeof BLOCK>;

/** Kramer eq. 11.53, which past a pga of 0.45 would fall below the ground's own acceleration. */
export const centroidAcceleration = (pga: number): number => max((1.45 - pga) * pga, pga);

/** Kramer eqs. 11.53 to 11.55, beside the static loads. */
function blockLoads({ H, L, gamma, phi, gammaReinforced, pga, surcharge }: Block) {
  const ac = centroidAcceleration(pga);
  const KA = rankineActive({ phi });
  const weight = gammaReinforced * H * L;
  const soil = 0.5 * KA * gamma * H ** 2;
  return { weight, ac, KA, soil, PA: soil + KA * surcharge * H, dPAE: 0.375 * ac * gamma * H ** 2, PIR: ac * weight };
}

/** The static and the seismic state, each with and without the surcharge over the reinforced zone. */
export function blockStates(block: Block) {
  const { H, L, surcharge, staticMinSliding, staticMinOverturning } = block;
  const loads = blockLoads(block);
  const base = { width: L, friction: tand(min(block.phiBase, block.phiReinforced)), soil: foundationOf(block) };
  const casesAt = (seismic: boolean) => {
    const forces: Force[] = [
      { name: "Reinforced zone", down: loads.weight, out: seismic ? loads.PIR / 2 : 0, x: L / 2, y: H / 2 },
      { name: "Soil thrust", down: 0, out: loads.soil, x: L, y: H / 3 },
    ];
    if (surcharge > 0) forces.push({ name: "Surcharge thrust", down: 0, out: loads.PA - loads.soil, x: L, y: H / 2 });
    if (seismic) forces.push({ name: "Dynamic thrust", down: 0, out: loads.dPAE, x: L, y: INCREMENT_HEIGHT * H });
    const passive = passiveResistance(base.soil, seismic ? loads.ac : 0, 0);
    const bare = { forces, passive };
    if (surcharge === 0) return [bare];
    const onTop = { name: "Surcharge on top", down: surcharge * L, out: 0, x: L / 2, y: H };
    return [bare, { forces: [...forces, onTop], passive }];
  };
  const still = assess(base, casesAt(false), {
    state: STATIC,
    sliding: staticMinSliding,
    overturning: staticMinOverturning,
    bearing: block.staticMinBearing,
  });
  const seismic = assess(
    base,
    attempt(() => casesAt(true)),
    {
      state: SEISMIC,
      sliding: block.minSliding ?? SEISMIC_SHARE * staticMinSliding,
      overturning: block.minOverturning ?? SEISMIC_SHARE * staticMinOverturning,
      bearing: block.minBearing,
    },
  );
  return { loads, base, still, seismic };
}
