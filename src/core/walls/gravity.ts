import { quote } from "../errors";
import { report } from "../inputs/method";
import { Q } from "../inputs/quantities";
import { number, type Checked, type Peers } from "../inputs/quantity";
import { max, tand } from "../math";
import { body, type Point } from "./forces";
import { baseWidth, SITE } from "./groups";
import { wallOf, type Wall } from "./loads";
import { leastWidth, NO_WIDTH, SIZED } from "./size";
import { checkWall, WALL_RESULTS } from "./wall-check";

const SHAPE = {
  topWidth: number("b", "Top width", "length", { above: 0, usual: [0.3, 1.5] }),
  batter: Q.batter,
};

type Shape = Checked<typeof SHAPE> & { H: number };
type Gravity = Checked<typeof SITE> & Shape;

/** The narrowest base: no narrower than the top, and with a front face that does not overhang the toe. */
const narrowest = ({ H, topWidth, batter }: Shape): number => topWidth + max(H * tand(batter), 0);

/** A batter that is meant to leave the front face upright may be rounded by a tenth of a degree. */
const OVERHANG = tand(0.1);

function fitsTop(width: number, peers: Peers): string | undefined {
  const shape = peers as Shape;
  if (width < shape.topWidth) return `it must be at least topWidth, ${quote(shape.topWidth)}.`;
  if (width >= narrowest(shape) - OVERHANG * shape.H) return undefined;
  return `with topWidth ${quote(shape.topWidth)} and batter ${quote(shape.batter)}° the front face overhangs the toe. It must be at least ${quote(narrowest(shape), 4)}.`;
}

/** Toe, heel, top of the back face and top of the front face. */
export function gravityOutline({ H, topWidth, batter }: Shape, B: number): Point[] {
  const back = B - H * tand(batter);
  return [
    [0, 0],
    [B, 0],
    [back, H],
    [back - topWidth, H],
  ];
}

function gravityWall(inputs: Gravity, B: number): Wall {
  const { H, batter, delta, gammaWall, gammaW = 0, outboardDepth = 0 } = inputs;
  const outline = gravityOutline(inputs, B);
  const waterline = (outline[3][0] * outboardDepth) / H;
  return wallOf(inputs, {
    width: B,
    bodies: [body("Wall", gammaWall, outline)],
    back: { x: B, y: 0, H, batter, delta },
    surcharge: undefined,
    waterAbove:
      outboardDepth > 0
        ? body("Water", gammaW, [
            [0, 0],
            [waterline, outboardDepth],
            [0, outboardDepth],
          ])
        : undefined,
  });
}

/** A trapezoidal wall that stands by its own weight. */
export const GRAVITY = {
  CHECK: report({ H: Q.H, baseWidth: { ...baseWidth, rule: fitsTop }, ...SHAPE, ...SITE }, WALL_RESULTS, (inputs) =>
    checkWall(gravityWall(inputs, inputs.baseWidth)),
  ),
  SIZE: report({ H: Q.H, ...SHAPE, ...SITE, baseWidth: NO_WIDTH }, { ...SIZED, ...WALL_RESULTS }, (inputs) => {
    const width = leastWidth((B) => gravityWall(inputs, B), inputs.H, narrowest(inputs));
    return Object.assign(checkWall(gravityWall(inputs, width)), { baseWidth: width });
  }),
};
