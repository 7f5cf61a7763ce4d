// The global extreme of a trial wedge's thrust. On one stretch of ground the thrust is a cubic over a linear function
// of the distance along it, so its peak there is found exactly, and the best of all the stretches is the answer.

import { outOfScale } from "../../inputs/method";
import { abs, isFinite, sqrt } from "../../math";
import { AREA, D_AREA, D_LOAD, DD_LOAD, DX, DY, LOAD, STRIDE, X, Y, type Exits } from "./exits";

/**
 * Equilibrium of the wedge whose plane runs from the heel to (x, y), with W its weight and all that it carries:
 *
 *   push = [W (driveX x + driveY y) − cohesion (x² + y²) − (adhesionX x + adhesionY y)] / (wallX x + wallY y)
 *
 * The wall can hold or move the wedge only where the divisor is positive.
 */
export interface Balance {
  gamma: number;
  driveX: number;
  driveY: number;
  cohesion: number;
  adhesionX: number;
  adhesionY: number;
  wallX: number;
  wallY: number;
}

/** The greatest push, at `u` along the stretch that starts at index `at`. It is −∞ where no plane can move. */
export interface Peak {
  push: number;
  at: number;
  u: number;
}

/** Where the push grows without bound: as the plane flattens, or as the wall's force loses its grip on the wedge. */
export type Unbounded = "ground" | "wall";

/** The `u` of a plane that runs parallel to endless ground. */
export const ENDLESS = 1e13;

const NONE = -1;
const ROUNDING = 1e-13;
/** How near a plane may come to one on which the divisor vanishes, as a share of its stretch. */
const MARGIN = 1e-8;

/** The push along one stretch: (n0 + n1 u + n2 u² + n3 u³) / (d0 + d1 u). */
class Ratio {
  n0 = NaN;
  n1 = NaN;
  n2 = NaN;
  n3 = NaN;
  d0 = NaN;
  d1 = NaN;

  dividend(u: number): number {
    return this.n0 + u * (this.n1 + u * (this.n2 + u * this.n3));
  }

  /** Has the sign of the push's slope. */
  rise(u: number): number {
    const { n0, n1, n2, n3, d0, d1 } = this;
    return n1 * d0 - n0 * d1 + u * (2 * n2 * d0 + u * (n2 * d1 + 3 * n3 * d0 + u * 2 * n3 * d1));
  }

  /** Where the push peaks between `low` and `high`, or `NONE`. It can do so only where the dividend is concave. */
  peak(low: number, high: number): number {
    const { n2, n3, d0, d1 } = this;
    if (n3 === 0) {
      if (n2 >= 0) return NONE;
      const half = -n2 * d0;
      const root = sqrt(half * half - n2 * d1 * this.rise(0));
      // The quadratic's root, in whichever form does not cancel.
      return half > 0 ? this.rise(0) / (half + root) : (half - root) / (n2 * d1);
    }
    const inflection = -n2 / (3 * n3);
    let from = n3 < 0 && inflection > low ? inflection : low;
    let to = n3 > 0 && inflection < high ? inflection : high;
    if (!(from < to && this.rise(from) > 0 && this.rise(to) < 0)) return NONE;

    // Newton's method, kept within its bracket. With the slope at hand it takes a third of the steps of `findRoot`.
    let u = (from + to) / 2;
    for (let step = 0; step < 60; step++) {
      const rise = this.rise(u);
      const next = u - rise / ((2 * n2 + 6 * n3 * u) * (d0 + d1 * u));
      if (abs(next - u) < MARGIN) return next;
      if (rise > 0) from = u;
      else to = u;
      u = next > from && next < to ? next : (from + to) / 2;
    }
    return u;
  }
}

function consider(best: Peak, ratio: Ratio, at: number, u: number): void {
  const push = ratio.dividend(u) / (ratio.d0 + u * ratio.d1);
  if (push > best.push) {
    best.push = push;
    best.at = at;
    best.u = u;
  }
}

/** Raises `best` to the greatest push on one stretch, whose u runs to `end`. `size` is the length of its first plane. */
function searchStretch(best: Peak, ratio: Ratio, at: number, end: number, size: number): Unbounded | undefined {
  const { n0, n1, n2, d0, d1 } = ratio;
  let low = 0;
  let high = end;

  // Keep to the planes whose divisor is positive.
  const startsHeld = d0 > ROUNDING * size;
  const endsHeld = d1 === 0 ? startsHeld : d0 + end * d1 > ROUNDING * size;
  if (!startsHeld && !endsHeld) return undefined;
  if (startsHeld !== endsHeld) {
    const pole = -d0 / d1;
    if (ratio.dividend(pole) > MARGIN * (abs(n0) + abs(n1) + abs(n2))) return "wall";
    if (endsHeld) low = pole + MARGIN;
    else high = pole - MARGIN;
    if (!(low < high)) return undefined;
  }

  consider(best, ratio, at, low);
  if (high < Infinity) consider(best, ratio, at, high);
  else if (n2 > 0) return "ground";
  else if (n2 === 0 && d1 === 0 && n1 > 0) return "wall";
  // Ground exactly at its limit has its worst plane parallel to it, with a finite push.
  else if (n2 === 0) consider(best, ratio, at, ENDLESS);
  const peak = ratio.peak(low, high);
  if (peak > low && peak < high) consider(best, ratio, at, peak);
  return undefined;
}

/** One serves every search, which saves a sweep much of its time. */
const ratio = new Ratio();

/** A first pass over every so many stretches sets a bar that lets the full pass dismiss nearly all the rest. */
const SAMPLING = 24;

export function greatestPush({ stretches, endless }: Exits, balance: Balance): Peak | Unbounded {
  const { gamma, driveX, driveY, cohesion, adhesionX, adhesionY, wallX, wallY } = balance;
  const endlessAt = endless ? stretches.length - STRIDE : -1;
  const best: Peak = { push: -Infinity, at: NONE, u: 0 };

  for (let every = stretches.length > SAMPLING * STRIDE ? SAMPLING : 1; every > 0; every = every > 1 ? 1 : 0) {
    for (let at = 0; at < stretches.length; at += every * STRIDE) {
      const x = stretches[at + X];
      const y = stretches[at + Y];
      const dx = stretches[at + DX];
      const dy = stretches[at + DY];
      const w0 = gamma * stretches[at + AREA] + stretches[at + LOAD];
      const w1 = gamma * stretches[at + D_AREA] + stretches[at + D_LOAD];
      const w2 = stretches[at + DD_LOAD];
      const drive0 = driveX * x + driveY * y;
      const drive1 = driveX * dx + driveY * dy;

      const n0 = w0 * drive0 - cohesion * (x * x + y * y) - (adhesionX * x + adhesionY * y);
      const n1 = w0 * drive1 + w1 * drive0 - 2 * cohesion * (x * dx + y * dy) - (adhesionX * dx + adhesionY * dy);
      const n2 = w1 * drive1 + w2 * drive0 - cohesion * (dx * dx + dy * dy);
      const n3 = w2 * drive1;
      const d0 = wallX * x + wallY * y;
      const d1 = wallX * dx + wallY * dy;

      // The most by which the dividend can exceed the best push times the divisor, anywhere on the stretch.
      const lead = n0 - best.push * d0 + abs(n1 - best.push * d1) + abs(n2) + abs(n3);
      if (lead < 0 && at !== endlessAt) continue;
      if (!isFinite(n0 + n1 + n2 + n3)) throw outOfScale();

      // On an endless stretch, a term that rounding has left in place of 0 would in the end outgrow the others.
      const noise = at === endlessAt ? ROUNDING * (abs(dx) + abs(dy)) : 0;
      ratio.n0 = n0;
      ratio.n1 = n1;
      ratio.n2 = abs(n2) < noise * w1 ? 0 : n2;
      ratio.n3 = n3;
      ratio.d0 = d0;
      ratio.d1 = abs(d1) < noise ? 0 : d1;
      const unbounded = searchStretch(best, ratio, at, at === endlessAt ? Infinity : 1, abs(x) + abs(y));
      if (unbounded) return unbounded;
    }
  }
  return best;
}
