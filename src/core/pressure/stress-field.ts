// The limiting stresses in a wedge of heavy, cohesionless soil between a wall and endless plane ground (Caquot,
// Sokolovskii). They grow linearly along each ray from the top of the wall, so equilibrium is two equations in the
// ray's angle ω, measured from the body force. With s, t and r the normal, shear and radial stress per unit of body
// force and radius:
//
//   s′ = −sin ω − 3t      t′ = cos ω − 2r + s      r = [s (1 + sin²φ) ± 2 √(s² sin²φ − t² cos²φ)] / cos²φ
//
// Rankine's field for the slope satisfies them too. We integrate the departure from it, which has no load term and
// stays exactly 0 wherever Rankine's is the answer.

import { abs, asin, cos, findRoot, floor, max, min, PI, sin, sqrt, tan } from "../math";

/** In radians, with `slope` and `wall` measured from the body force. A passive field has `phi` and `delta` negative. */
export interface SoilWedge {
  phi: number;
  delta: number;
  slope: number;
  wall: number;
}

/** Rankine's stresses on the ray at `omega`. */
interface Ray {
  omega: number;
  s: number;
  t: number;
  r: number;
}

const ROUNDING = 1e-9;

/** The field under an endless slope, and the angle of its slip line through the top of the wall. */
function rankineField({ phi, slope }: SoilWedge) {
  const sinPhi = sin(phi);
  const spread = asin(max(-1, min(sin(slope) / sinPhi, 1)));
  const [cosAxis, sinAxis] = [cos(slope - spread), sin(slope - spread)];
  const [cosSlope, sinSlope] = [cos(slope), sin(slope)];
  const meanPerDepth = 1 / (cosSlope + sinPhi * cos(spread));
  const ray = (omega: number): Ray => {
    const [x, y] = [sin(omega), cos(omega)];
    const mean = meanPerDepth * (y * cosSlope + x * sinSlope);
    const [cos2, sin2] = [y * y - x * x, 2 * x * y];
    const deviator = mean * sinPhi * (cosAxis * cos2 + sinAxis * sin2);
    return { omega, s: mean - deviator, t: mean * sinPhi * (sinAxis * cos2 - cosAxis * sin2), r: mean + deviator };
  };
  // The equations stiffen as friction rises.
  const stepsPerRadian = 10 + 20 * tan(phi) ** 2;
  return { ray, stepsPerRadian, slipLine: PI / 4 - phi / 2 + (slope - spread) / 2 };
}

type Field = ReturnType<typeof rankineField>;

/** Adds the middle and the end of each step. They crowd toward a slip line, where the root in r has no derivative. */
function addSteps(rays: Ray[], { ray, stepsPerRadian }: Field, to: number, crowd: (share: number) => number): void {
  const from = rays[rays.length - 1].omega;
  const steps = 10 + floor((to - from) * stepsPerRadian);
  for (let step = 1; step <= steps; step++) {
    const end = from + (to - from) * crowd(step / steps);
    rays.push(ray((rays[rays.length - 1].omega + end) / 2), ray(end));
  }
}

/**
 * Follows the field from a trial stress at the wall until, past Rankine's slip line, the stress on a ray leans as
 * Rankine's does. Returns how far s is from Rankine's there: 0 where the two fields join.
 */
function mismatch({ phi, delta }: SoilWedge, rays: readonly Ray[], slipIndex: number, wallStress: number): number {
  const [sin2, cos2] = [sin(phi) ** 2, cos(phi) ** 2];
  const side = phi > 0 ? 1 : -1;
  const [linear, radical] = [(1 + sin2) / cos2, (2 * side) / cos2];
  const shearRate = (ray: Ray, ds: number, dt: number) => {
    const s = ray.s + ds;
    const t = ray.t + dt;
    const square = s * s * sin2 - t * t * cos2;
    return ds - 2 * (linear * s + (square > 0 && s > 0 ? radical * sqrt(square) : 0) - ray.r);
  };

  let ds = wallStress - rays[0].s;
  let dt = -wallStress * tan(delta) - rays[0].t;
  for (let i = 0; i + 2 < rays.length; i += 2) {
    const start = rays[i];
    const middle = rays[i + 1];
    const end = rays[i + 2];
    const lag = side * (dt - (ds * start.t) / start.s);
    if (i >= slipIndex && !(lag > 0)) return ds;

    const h = end.omega - start.omega;
    const k1 = shearRate(start, ds, dt);
    const dt2 = dt + (h / 2) * k1;
    const k2 = shearRate(middle, ds - 1.5 * h * dt, dt2);
    const dt3 = dt + (h / 2) * k2;
    const k3 = shearRate(middle, ds - 1.5 * h * dt2, dt3);
    const dt4 = dt + h * k3;
    const k4 = shearRate(end, ds - 3 * h * dt3, dt4);
    const nextDs = ds - (h / 2) * (dt + 2 * dt2 + 2 * dt3 + dt4);
    const nextDt = dt + (h / 6) * (k1 + 2 * k2 + 2 * k3 + k4);

    const nextLag = side * (nextDt - (nextDs * end.t) / end.s);
    if (i >= slipIndex && nextLag <= 0) {
      const share = lag / (lag - nextLag);
      return ds - 3 * h * share * (dt + (share * (nextDt - dt)) / 2);
    }
    ds = nextDs;
    dt = nextDt;
  }
  return ds;
}

/** Why a wedge has no field: the soil beside the wall moves with it, or no trial stress joins Rankine's field. */
export type NoField = "soil moves with wall" | "no join";

/** The normal stress on the wall, per unit of body force and of distance from its top. */
export function wallStress(wedge: SoilWedge): number | NoField {
  const { phi, delta, slope, wall } = wedge;
  const field = rankineField(wedge);
  const { slipLine } = field;
  const rays = [field.ray(wall)];
  if (wall > slipLine - ROUNDING) {
    const excess = (tan(delta) + rays[0].t / rays[0].s) * (phi > 0 ? 1 : -1);
    if (abs(excess) <= ROUNDING) return rays[0].s;
    if (excess > 0) return "soil moves with wall";
  } else addSteps(rays, field, slipLine, (share) => share * share * (3 - 2 * share));
  const slipIndex = rays.length - 1;
  // Rankine's stress vanishes at the ground, and its lean is then 0/0.
  const ground = PI / 2 + slope - 1e-7;
  if (ground > rays[slipIndex].omega) addSteps(rays, field, ground, (share) => share * share);

  // Each shot is costly, so none is repeated, and one that is far closer than the steps' own error ends the search.
  const shots = new Map<number, number>();
  const miss = (stress: number) => {
    const gap = shots.get(stress) ?? mismatch(wedge, rays, slipIndex, stress);
    shots.set(stress, gap);
    return abs(gap) < 1e-8 * min(stress, rays[slipIndex].s) ? 0 : gap;
  };
  let near = max(rays[0].s, 0.01);
  if (miss(near) === 0) return near;
  const tooHigh = miss(near) > 0;
  for (let tries = 0; tries < 40; tries++) {
    const far = tooHigh ? near / 2 : near * 2;
    if (miss(far) > 0 !== tooHigh) {
      const stress = findRoot(miss, near, far);
      return abs(miss(stress)) <= 1e-6 * (1 + stress) ? stress : "no join";
    }
    near = far;
  }
  return "no join";
}
