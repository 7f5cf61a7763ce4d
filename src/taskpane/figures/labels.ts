// Finds each label of a drawing a place that is inside the frame and clear of the others.

import { splitSubscripts } from "../../tasks/format";
import type { Point } from "../../tasks/scene";

export const TYPE_SIZE = 11;
const LINE_HEIGHT = 16;

export interface Wish {
  readonly text: string;
  /** What the label is about. */
  readonly anchor: Point;
  /** The way from the anchor in which the label would best lie, as a unit vector. */
  readonly toward: Point;
  readonly upright?: boolean;
}

export interface Placed {
  readonly centre: Point;
  readonly size: Point;
  /** Where a label had to move far, the point on its edge from which a leader runs to the anchor. */
  readonly leader?: Point;
}

/** An estimate, on the generous side. */
export function sizeOf({ text, upright }: Pick<Wish, "text" | "upright">): Point {
  const ems = (run: string) =>
    [...run].reduce(
      (sum, letter) => sum + (/[ .,il/°·()\u00a0\u202f]/.test(letter) ? 0.36 : /[A-Zmw%Δ]/.test(letter) ? 0.8 : 0.62),
      0,
    );
  const width = splitSubscripts(text).reduce((sum, run, i) => sum + ems(run) * TYPE_SIZE * (i % 2 ? 0.75 : 1), 3);
  return upright ? [LINE_HEIGHT, width] : [width, LINE_HEIGHT];
}

/** The centre of a box of this size that just clears the anchor, in the given direction. */
export function beside([x, y]: Point, [dx, dy]: Point, [width, height]: Point, gap = 2): Point {
  const reach = gap + Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy));
  return [x + dx * reach, y + dy * reach];
}

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

function overlap(a: Placed, b: Placed): number {
  const [x, y] = [0, 1].map((i) => Math.max((a.size[i] + b.size[i]) / 2 - Math.abs(a.centre[i] - b.centre[i]), 0));
  return x * y;
}

/** @param ink Points along the lines and arrows, which a label avoids where it can. */
export function placeLabels(wishes: readonly Wish[], ink: readonly Point[], frame: Point): Placed[] {
  const placed: Placed[] = [];
  for (const wish of wishes) {
    const size = sizeOf(wish);
    const heading = Math.atan2(wish.toward[1], wish.toward[0]);
    let best = { cost: Infinity, label: { centre: wish.anchor, size } as Placed };
    for (const gap of [2, 8, 16, 28, 44, 64, 90]) {
      for (let turn = -7; turn <= 8 && gap < best.cost; turn++) {
        const angle = heading + (turn * Math.PI) / 8;
        const wanted = beside(wish.anchor, [Math.cos(angle), Math.sin(angle)], size, gap);
        const centre = [0, 1].map((i) =>
          clamp(wanted[i], size[i] / 2 + 1, frame[i] - size[i] / 2 - 1),
        ) as unknown as Point;
        const nearest = [0, 1].map((i) =>
          clamp(wish.anchor[i], centre[i] - size[i] / 2, centre[i] + size[i] / 2),
        ) as unknown as Point;
        const distance = Math.hypot(nearest[0] - wish.anchor[0], nearest[1] - wish.anchor[1]);
        const label = { centre, size, leader: distance > 12 ? nearest : undefined };
        const covered = ink.filter(
          ([x, y]) => Math.abs(x - centre[0]) < size[0] / 2 && Math.abs(y - centre[1]) < size[1] / 2 - 1,
        ).length;
        const collisions = placed.reduce(
          (sum, other) => sum + (overlap(label, other) > 0 ? 1000 + overlap(label, other) : 0),
          0,
        );
        const cost = collisions + 12 * covered + Math.max(gap, distance) + 1.5 * Math.abs(turn);
        if (cost < best.cost) best = { cost, label };
      }
    }
    placed.push(best.label);
  }
  return placed;
}
