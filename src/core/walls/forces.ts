// The toe is the origin, x runs towards the backfill and y up. Forces are per unit length of wall.

import { outOfScale } from "../inputs/method";
import { isFinite } from "../math";

export type Point = readonly [x: number, y: number];

/** One line of a checker's table of forces. `out` pushes the wall away from its backfill. */
export interface Force {
  readonly name: string;
  readonly down: number;
  readonly out: number;
  readonly x: number;
  readonly y: number;
}

/** A weight at its centroid. */
export interface Body {
  readonly name: string;
  readonly weight: number;
  readonly x: number;
  readonly y: number;
}

/** The body that fills an anticlockwise outline. */
export function body(name: string, unitWeight: number, outline: readonly Point[]): Body {
  let area = 0,
    aboutY = 0,
    aboutX = 0;
  for (let i = 0; i < outline.length; i++) {
    const a = outline[i];
    const b = outline[(i + 1) % outline.length];
    const triangle = (a[0] * b[1] - b[0] * a[1]) / 2;
    area += triangle;
    aboutY += (triangle * (a[0] + b[0])) / 3;
    aboutX += (triangle * (a[1] + b[1])) / 3;
  }
  return { name, weight: unitWeight * area, x: area && aboutY / area, y: area && aboutX / area };
}

export function combined(name: string, parts: readonly Body[]): Body {
  let weight = 0,
    aboutY = 0,
    aboutX = 0;
  for (const part of parts) {
    weight += part.weight;
    aboutY += part.weight * part.x;
    aboutX += part.weight * part.y;
  }
  return { name, weight, x: weight && aboutY / weight, y: weight && aboutX / weight };
}

/** A body's weight and inertia. */
export function shaken({ name, weight, x, y }: Body, kh: number, kv: number): Force {
  return { name, down: weight * (1 - kv), out: weight * kh, x, y };
}

/** The net forces, and the moments about the toe of their vertical and of their horizontal parts. */
export function resultant(forces: readonly Force[]) {
  let N = 0,
    T = 0,
    resisting = 0,
    overturning = 0;
  for (const { down, out, x, y } of forces) {
    N += down;
    T += out;
    resisting += down * x;
    overturning += out * y;
  }
  if (!isFinite(N + T + resisting + overturning)) throw outOfScale();
  return { N, T, resisting, overturning };
}

/** A pressure that varies linearly along the base between two places, and is nothing outside them. */
export interface LinearLoad {
  readonly from: number;
  readonly to: number;
  readonly first: number;
  readonly last: number;
}

/** The part of a load that lies between `left` and `right`: its force, and its moment about the toe. */
export function loadBetween({ from, to, first, last }: LinearLoad, left: number, right: number) {
  const a = left > from ? left : from;
  const b = right < to ? right : to;
  if (b <= a) return { force: 0, moment: 0 };
  const atA = first + ((last - first) * (a - from)) / (to - from);
  const atB = first + ((last - first) * (b - from)) / (to - from);
  const force = ((atA + atB) * (b - a)) / 2;
  return { force, moment: force * a + ((atA + 2 * atB) * (b - a) ** 2) / 6 };
}
