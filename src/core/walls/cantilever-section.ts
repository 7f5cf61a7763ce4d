// The shape of a cantilever wall: a footing, and a stem with an upright back and a tapering front.

import { quote } from "../errors";
import { Q, within } from "../inputs/quantities";
import { number, type Checked, type Peers } from "../inputs/quantity";
import { max, tand } from "../math";
import { body, combined, type Point } from "./forces";
import { baseWidth, SITE } from "./groups";
import { wallOf, type Wall } from "./loads";

export const HEIGHT = { ...Q.H, meaning: "From the underside of the footing to the top of the stem." };

export const SHAPE = {
  toe: number("b_t", "Toe length", "length", { min: 0, usual: [0.5, 2], meaning: "In front of the stem." }),
  footing: number("t_f", "Footing thickness", "length", {
    above: 0,
    usual: [0.3, 1],
    rule: (value: number, { H }: Peers) =>
      value < (H as number) ? undefined : `it leaves no stem. It must be below H, ${quote(H as number)}.`,
  }),
  stemTop: number("t_1", "Stem thickness at the top", "length", {
    above: 0,
    usual: [0.2, 0.4],
    rule: within("stemBase"),
  }),
  stemBase: number("t_2", "Stem thickness at the footing", "length", { above: 0, usual: [0.3, 1] }),
};

export const CANTILEVER_SITE = {
  ...SITE,
  delta: { ...Q.delta, meaning: "On the stem. It enters stemMoment and stemShear, and not the wall's stability." },
  deltaHeel: number("δ_h", "Thrust angle on the plane through the heel", "angle", {
    min: -60,
    max: 60,
    optional: true,
    meaning: "Without it, the thrust is parallel to the backfill's slope.",
    rule: within("phi"),
  }),
};

export type Cantilever = Checked<typeof SHAPE> & Checked<typeof CANTILEVER_SITE> & { H: number };

/** The widest base over whose heel a falling backfill stays above the footing and the water. */
export function widest({ H, toe, stemBase, footing, slope, waterHeight = 0 }: Cantilever): number {
  return slope < 0 ? toe + stemBase + (H - max(footing, waterHeight)) / tand(-slope) : Infinity;
}

export const WIDTH = {
  ...baseWidth,
  rule(width: number, peers: Peers): string | undefined {
    const wall = peers as Cantilever;
    const least = wall.toe + wall.stemBase;
    if (width < least * (1 - 1e-12)) return `it must be at least toe + stemBase, ${quote(least)}.`;
    if (width <= widest(wall) || wall.footing >= wall.H || (wall.waterHeight ?? 0) > wall.H) return undefined;
    const floor = (wall.waterHeight ?? 0) > wall.footing ? "waterHeight" : "the top of the footing";
    return `at slope ${quote(wall.slope)}° the ground over the heel falls below ${floor}. It must be at most ${quote(widest(wall), 4)}.`;
  },
};

const rectangle = (left: number, right: number, bottom: number, top: number): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** The dimensions that follow from the inputs, and the outline of each part. */
export function cantileverShape(
  { H, toe, footing, stemTop, stemBase, slope }: Checked<typeof SHAPE> & { H: number; slope: number },
  B: number,
) {
  const back = toe + stemBase;
  const heel = max(B - back, 0);
  const heelHeight = H + heel * tand(slope);
  const stem: Point[] = [
    [toe, footing],
    [back, footing],
    [back, H],
    [back - stemTop, H],
  ];
  const soil: Point[] = [
    [back, footing],
    [back + heel, footing],
    [back + heel, heelHeight],
    [back, H],
  ];
  return { back, heel, heelHeight, stem, soil, slab: rectangle(0, B, 0, footing) };
}

export function cantileverWall(inputs: Cantilever, B: number): Wall {
  const { H, toe, footing, stemTop, stemBase, gammaWall, gamma, slope, surcharge, deltaHeel = slope } = inputs;
  const { gammaSat = gamma, gammaW = 0, waterHeight = 0, outboardDepth = 0 } = inputs;
  const { back, heel, heelHeight, stem, soil, slab } = cantileverShape(inputs, B);
  const fill = combined("Soil over the heel", [
    body("Soil", gamma, soil),
    body("Its pore water", gammaSat - gamma, rectangle(back, back + heel, footing, max(waterHeight, footing))),
  ]);
  const waterline = toe + ((stemBase - stemTop) * (outboardDepth - footing)) / (H - footing);
  return wallOf(inputs, {
    width: B,
    bodies: [body("Stem", gammaWall, stem), body("Footing", gammaWall, slab), fill],
    back: { x: B, y: 0, H: heelHeight, batter: 0, delta: deltaHeel },
    surcharge:
      surcharge > 0
        ? { name: "Surcharge over the heel", weight: surcharge * heel, x: back + heel / 2, y: (H + heelHeight) / 2 }
        : undefined,
    waterAbove:
      outboardDepth > footing
        ? body("Water", gammaW, [
            [0, footing],
            [toe, footing],
            [waterline, outboardDepth],
            [0, outboardDepth],
          ])
        : undefined,
  });
}
