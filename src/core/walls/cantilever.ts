import { attempt, NoSolutionError, solved, type Outcome } from "../errors";
import { measure, report } from "../inputs/method";
import { abs, max } from "../math";
import { CANTILEVER_SITE, cantileverWall, HEIGHT, SHAPE, widest, WIDTH, type Cantilever } from "./cantilever-section";
import { faceOf, forcesBehind, soilThrust, type Face, type Shaking } from "./face";
import { loadBetween, resultant, shaken } from "./forces";
import { conditionsOf, forcesInFront, upliftPressure, type Wall, type WallCase } from "./loads";
import { leastWidth, NO_WIDTH, SIZED } from "./size";
import { peakPressure, type Equilibrium, type State } from "./stability";
import { twins } from "./twins";
import { checkWall, statesOf, WALL_RESULTS } from "./wall-check";

const ACTIONS = twins({
  stemMoment: measure("M_s", "Stem moment at the footing", "moment"),
  stemShear: measure("V_s", "Stem shear at the footing", "force"),
  toeMoment: measure("M_t", "Toe moment, tension underneath", "moment"),
  toeShear: measure("V_t", "Toe shear at the stem", "force"),
  heelMoment: measure("M_h", "Heel moment, tension on top", "moment"),
  heelShear: measure("V_h", "Heel shear at the stem", "force"),
});

const RESULTS = {
  ...WALL_RESULTS,
  heel: measure("b_h", "Heel length", "length"),
  heelHeight: measure("H_h", "Height of the plane through the heel", "length"),
  ...ACTIONS.measures,
};

export function stemFace(inputs: Cantilever): Face {
  const { H, toe, stemBase, footing, delta } = inputs;
  return faceOf(inputs, { x: toe + stemBase, y: footing, H: H - footing, batter: 0, delta });
}

/** The stem carries the soil and water on its own faces, and its own inertia. */
export function stemActions({ site, section }: Wall, face: Face, shaking: Shaking) {
  const level = face.plane.y;
  const thrust = soilThrust(face, shaking);
  const forces = forcesBehind(face, thrust, shaking).concat(
    shaken(section.bodies[0], shaking.kh, shaking.kv),
    forcesInFront(site, level, shaking),
  );
  const { T, overturning } = resultant(forces);
  return { thrust, forces, shear: T, moment: overturning - T * level };
}

/** The force of the ground and the water under a part of the footing, and its moment about the toe. */
function support(wall: Wall, load: Equilibrium<WallCase>, left: number, right: number) {
  solved(peakPressure(load, wall.section.width));
  const ground = loadBetween(load.pressure, left, right);
  const water = loadBetween(upliftPressure(wall, load.loads.conditions.seismic), left, right);
  return { force: ground.force + water.force, moment: ground.moment + water.moment };
}

/** The toe is pushed up from below, and held down by its own weight and by any water over it. */
export function toeActions(inputs: Cantilever, wall: Wall, load: Equilibrium<WallCase>) {
  const { toe, footing, gammaWall, gammaW = 0, outboardDepth = 0 } = inputs;
  const up = support(wall, load, 0, toe);
  const down = (gammaWall * footing * (1 - load.loads.conditions.kv) + gammaW * max(outboardDepth - footing, 0)) * toe;
  const [upMoment, downMoment] = [up.force * toe - up.moment, (down * toe) / 2];
  return { shear: up.force - down, moment: upMoment - downMoment, upMoment, downMoment };
}

/** The heel carries its own weight, the soil and surcharge over it, and at its end the vertical part of the thrust. */
export function heelActions(inputs: Cantilever, wall: Wall, load: Equilibrium<WallCase>) {
  const { section, face } = wall;
  const { conditions, thrust } = load.loads;
  const back = inputs.toe + inputs.stemBase;
  const heel = max(section.width - back, 0);
  const soil = section.bodies[2];
  const spread = (inputs.gammaWall * inputs.footing + (conditions.loaded ? inputs.surcharge : 0)) * heel;
  const drag = heel > 0 ? thrust.P * face.sinThrust : 0;
  const up = support(wall, load, back, section.width);
  const down = (1 - conditions.kv) * (spread + soil.weight) + drag;
  const downMoment = (1 - conditions.kv) * ((spread * heel) / 2 + soil.weight * (soil.x - back)) + drag * heel;
  const upMoment = up.moment - up.force * back;
  return { shear: down - up.force, moment: downMoment - upMoment, upMoment, downMoment };
}

/** The moment and the shear that are largest in size over some load cases. */
function envelope<T>(cases: Outcome<readonly T[]>, actions: (load: T) => { moment: number; shear: number }) {
  const all = attempt(() => solved(cases).map(actions));
  if (all instanceof NoSolutionError) return { moment: all, shear: all };
  const worst = { moment: 0, shear: 0 };
  for (const { moment, shear } of all) {
    if (!(abs(moment) <= abs(worst.moment))) worst.moment = moment;
    if (!(abs(shear) <= abs(worst.shear))) worst.shear = shear;
  }
  return worst;
}

function actionsOf(inputs: Cantilever, wall: Wall, face: Face, { worst }: State<WallCase>, kh?: number) {
  const cases = worst instanceof NoSolutionError ? worst : worst.all;
  const stem = envelope(conditionsOf(wall, kh), (shaking) => stemActions(wall, face, shaking));
  const toe = envelope(cases, (load) => toeActions(inputs, wall, load));
  const heel = envelope(cases, (load) => heelActions(inputs, wall, load));
  return {
    stemMoment: stem.moment,
    stemShear: stem.shear,
    toeMoment: toe.moment,
    toeShear: toe.shear,
    heelMoment: heel.moment,
    heelShear: heel.shear,
  };
}

function checkCantilever(inputs: Cantilever, B: number) {
  const wall = cantileverWall(inputs, B);
  const states = statesOf(wall);
  const stem = stemFace(inputs);
  const shape = { heel: max(B - (inputs.toe + inputs.stemBase), 0), heelHeight: wall.section.back.H };
  return ACTIONS.write(
    Object.assign(checkWall(wall, states), shape),
    actionsOf(inputs, wall, stem, states.seismic, inputs.kh),
    actionsOf(inputs, wall, stem, states.still),
  );
}

/** A stem on a footing, held down by the soil over its heel. */
export const CANTILEVER = {
  CHECK: report({ H: HEIGHT, baseWidth: WIDTH, ...SHAPE, ...CANTILEVER_SITE }, RESULTS, (inputs) =>
    checkCantilever(inputs, inputs.baseWidth),
  ),
  SIZE: report({ H: HEIGHT, ...SHAPE, ...CANTILEVER_SITE, baseWidth: NO_WIDTH }, { ...SIZED, ...RESULTS }, (inputs) => {
    const { H, toe, stemBase } = inputs;
    const width = leastWidth((B) => cantileverWall(inputs, B), H, toe + stemBase, widest(inputs));
    return Object.assign(checkCantilever(inputs, width), { baseWidth: width });
  }),
};
