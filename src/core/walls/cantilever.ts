import { attempt, derive, solved, type Outcome } from "../errors";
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
  stemThrust: measure("P_s", "Soil thrust on the stem, for stemMoment", "force"),
  stemThrustHeight: measure("h_s", "Height of that thrust above the footing", "length"),
  toeSupportMoment: measure("M_t,up", "Moment of the pressure under the toe, for toeMoment", "moment"),
  toeLoadMoment: measure("M_t,down", "Moment of the weight of the toe, for toeMoment", "moment"),
  heelLoadMoment: measure("M_h,down", "Moment of the loads on the heel, for heelMoment", "moment"),
  heelSupportMoment: measure("M_h,up", "Moment of the pressure under the heel, for heelMoment", "moment"),
};

function stemFace(inputs: Cantilever): Face {
  const { H, toe, stemBase, footing, delta } = inputs;
  return faceOf(inputs, { x: toe + stemBase, y: footing, H: H - footing, batter: 0, delta });
}

/** The stem carries the soil and water on its own faces, and its own inertia. */
function stemActions({ site, section }: Wall, face: Face, shaking: Shaking) {
  const level = face.plane.y;
  const thrust = soilThrust(face, shaking);
  const forces = forcesBehind(face, thrust, shaking).concat(
    shaken(section.bodies[0], shaking.kh, shaking.kv),
    forcesInFront(site, level, shaking),
  );
  const { T, overturning } = resultant(forces);
  return { thrust, shear: T, moment: overturning - T * level };
}

/** The force of the ground and the water under a part of the footing, and its moment about the toe. */
function support(wall: Wall, load: Equilibrium<WallCase>, left: number, right: number) {
  solved(peakPressure(load, wall.section.width));
  const ground = loadBetween(load.pressure, left, right);
  const water = loadBetween(upliftPressure(wall, load.loads.conditions.seismic), left, right);
  return { force: ground.force + water.force, moment: ground.moment + water.moment };
}

/** The toe is pushed up from below, and held down by its own weight and by any water over it. */
function toeActions(inputs: Cantilever, wall: Wall, load: Equilibrium<WallCase>) {
  const { toe, footing, gammaWall, gammaW = 0, outboardDepth = 0 } = inputs;
  const up = support(wall, load, 0, toe);
  const down = (gammaWall * footing * (1 - load.loads.conditions.kv) + gammaW * max(outboardDepth - footing, 0)) * toe;
  const [upMoment, downMoment] = [up.force * toe - up.moment, (down * toe) / 2];
  return { shear: up.force - down, moment: upMoment - downMoment, upMoment, downMoment };
}

/** The heel carries its own weight, the soil and surcharge over it, and at its end the vertical part of the thrust. */
function heelActions(inputs: Cantilever, wall: Wall, load: Equilibrium<WallCase>) {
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

/** The case with the moment that is largest in size, and the shear that is largest over all cases. */
function envelope<Case, Actions extends { moment: number; shear: number }>(
  cases: Outcome<readonly Case[]>,
  actionsIn: (load: Case) => Actions,
) {
  const all = attempt(() => solved(cases).map(actionsIn));
  const largest = (name: "moment" | "shear") =>
    derive(all, (list) => list.reduce((most, next) => (abs(next[name]) > abs(most[name]) ? next : most)));
  const worst = largest("moment");
  return {
    worst,
    moment: derive(worst, ({ moment }) => moment),
    shear: derive(largest("shear"), ({ shear }) => shear),
  };
}

function actionsOf(inputs: Cantilever, wall: Wall, face: Face, { worst }: State<WallCase>, kh?: number) {
  const cases = derive(worst, ({ all }) => all);
  const stem = envelope(conditionsOf(wall, kh), (shaking) => stemActions(wall, face, shaking));
  const toe = envelope(cases, (load) => toeActions(inputs, wall, load));
  const heel = envelope(cases, (load) => heelActions(inputs, wall, load));
  const findings = {
    stemMoment: stem.moment,
    stemShear: stem.shear,
    toeMoment: toe.moment,
    toeShear: toe.shear,
    heelMoment: heel.moment,
    heelShear: heel.shear,
  };
  return { findings, stem: stem.worst, toe: toe.worst, heel: heel.worst };
}

function checkCantilever(inputs: Cantilever, B: number) {
  const wall = cantileverWall(inputs, B);
  const states = statesOf(wall);
  const face = stemFace(inputs);
  const { findings, stem, toe, heel } = actionsOf(inputs, wall, face, states.seismic, inputs.kh);
  const steps = {
    heel: max(B - (inputs.toe + inputs.stemBase), 0),
    heelHeight: wall.section.back.H,
    stemThrust: derive(stem, ({ thrust }) => thrust.P),
    stemThrustHeight: derive(stem, ({ thrust }) => thrust.height),
    toeSupportMoment: derive(toe, ({ upMoment }) => upMoment),
    toeLoadMoment: derive(toe, ({ downMoment }) => downMoment),
    heelLoadMoment: derive(heel, ({ downMoment }) => downMoment),
    heelSupportMoment: derive(heel, ({ upMoment }) => upMoment),
  };
  const still = actionsOf(inputs, wall, face, states.still);
  return ACTIONS.write(Object.assign(checkWall(wall, states), steps), findings, still.findings);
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
