import { method } from "../inputs/method";
import { Q } from "../inputs/quantities";
import { pick } from "../inputs/quantity";
import { activeCoefficient, passiveCoefficient, thrustOf, unshaken } from "./planar-wedge";

export const STATIC_WEDGE = pick(Q, "phi", "delta", "slope", "batter");
const WALL = { ...pick(Q, "gamma", "H"), ...STATIC_WEDGE };

/** Coulomb (1776): the plane wedge without shaking. */
export const COULOMB = {
  KA: method(STATIC_WEDGE, (wedge) => activeCoefficient(unshaken(wedge))),
  KP: method(STATIC_WEDGE, (wedge) => passiveCoefficient(unshaken(wedge))),
  PA: method(WALL, (wall) => thrustOf(activeCoefficient(unshaken(wall)), wall)),
  PP: method(WALL, (wall) => thrustOf(passiveCoefficient(unshaken(wall)), wall)),
};
