// The parts of a drawing that walls standing on a base share. The toe is the origin.

import { abs, atan2, DEGREE, max, min, tand } from "../../../core/math";
import type { UnitSystem } from "../../../core/units";
import type { Point, Shape } from "../../scene";
import type { Results } from "../../task";
import { level, surchargeArrows } from "../propped/shared";
import { isNumber, labeller, rectangle } from "../section";

interface Setting {
  H: number;
  slope?: number;
  surcharge?: number;
  embedment: number;
  waterHeight?: number;
  outboardDepth?: number;
}

/**
 * The ground beneath, in front of and behind a wall of width `B`, with its water and surcharge. The wall is drawn over it.
 * @param crest The top of the wall's back, where the backfill's surface starts.
 * @param front How far the wall's front lies from the toe at a height.
 */
export function surroundings(
  site: Setting,
  B: number,
  crest: Point,
  front: (y: number) => number,
  system: UnitSystem,
): Shape[] {
  const { H, slope = 0, surcharge = 0, embedment, waterHeight = 0, outboardDepth = 0 } = site;
  const label = labeller(system);
  const left = min(0, front(H)) - 0.45 * H;
  // Steep ground is cut short, so that the wall keeps its size.
  const right = max(
    min(max(B, crest[0]) + 0.75 * H, crest[0] + (0.5 * H) / abs(tand(slope))),
    B + 0.1 * H,
    crest[0] + 0.2 * H,
  );
  const ground = (x: number): Point => [x, max(H + (x - crest[0]) * tand(slope), 0)];
  const before = (y: number) => rectangle(left, front(y), 0, y);
  const shapes: Shape[] = [
    {
      kind: "area",
      material: "foundation",
      points: rectangle(left, right, -0.1 * H, 0),
      inputs: ["phiFoundation", "cFoundation", "gammaFoundation"],
    },
  ];
  if (outboardDepth > 0) shapes.push({ kind: "area", material: "water", points: before(outboardDepth) });
  if (embedment > 0)
    shapes.push({ kind: "area", material: "foundation", points: before(embedment), inputs: ["passiveShare"] });
  shapes.push(
    {
      kind: "area",
      material: "soil",
      points: [[min(B, crest[0]), 0], [right, 0], ground(right), crest],
      inputs: ["gamma", "phi"],
    },
    { kind: "line", stroke: "ground", points: level(left, front(embedment), embedment), inputs: ["embedment"] },
    { kind: "line", stroke: "ground", points: [crest, ground(right)], inputs: ["slope"] },
    ...surchargeArrows(surcharge, [crest, ground(right)], system),
  );
  if (outboardDepth > 0) {
    const points = level(left, front(outboardDepth), outboardDepth);
    shapes.push({ kind: "line", stroke: "water", points, inputs: ["outboardDepth"] });
  }
  if (waterHeight > 0) {
    const points = level(min(B, crest[0]) + max(crest[0] - B, 0) * (waterHeight / H), right, waterHeight);
    shapes.push({
      kind: "line",
      stroke: "water",
      points,
      label: label.input("h_w", waterHeight, "length"),
      inputs: ["waterHeight", "gammaSat", "ru"],
    });
  }
  if (slope !== 0) {
    const at = ground((crest[0] + right) / 2);
    shapes.push({ kind: "angle", at, from: 0, to: slope, label: label.input("β", slope, "angle"), inputs: ["slope"] });
  }
  return [
    ...shapes,
    { kind: "dimension", from: [left, 0], to: [left, H], label: label.input("H", H, "length"), inputs: ["H"] },
  ];
}

/** The width of the base, clear of the reaction's arrow, and the line on which it slides. */
export function baseLine(B: number, symbol: string, input: string, system: UnitSystem): Shape[] {
  const label = labeller(system).input(symbol, B, "length");
  return [
    { kind: "line", stroke: "guide", points: level(0, B, 0), inputs: ["phiBase"] },
    { kind: "dimension", from: [0, 0], to: [B, 0], tier: -2.3, label, inputs: [input] },
  ];
}

/** The weight and the inertia, from the point where they act. */
export function bodyForces(at: Point, inertia: string | undefined, shaking: string): Shape[] {
  const down: Shape = { kind: "force", at, direction: 270, leaving: true, label: "W" };
  return inertia
    ? [down, { kind: "force", at, direction: 180, leaving: true, label: inertia, inputs: [shaking] }]
    : [down];
}

/** The ground's reaction on the base, in the seismic load case that puts it furthest from the centre. */
export function resultantArrow(B: number, results: Results): Shape[] {
  const { eccentricity } = results;
  if (!isNumber(eccentricity) || abs(eccentricity) > B) return [];
  const offset = (mark: string) => abs(Number(results[`e${mark}`]) - eccentricity);
  const mark = ["2", "3", "2q", "3q"].find((each) => offset(each) <= 1e-9 * B);
  const [N, T] = [results[`N${mark}`], results[`T${mark}`]];
  if (!isNumber(N) || !isNumber(T)) return [];
  return [{ kind: "force", at: [B / 2 - eccentricity, 0], direction: atan2(N, T) / DEGREE, label: "R" }];
}

/** The seismic forces on a gravity or cantilever wall, with the greater of its two thrusts. */
export function wallForces(
  { baseWidth: B, kh, batter = 0 }: { baseWidth: number; kh: number; batter?: number },
  delta: number,
  results: Results,
  system: UnitSystem,
): Shape[] {
  const { centroidX, centroidY, PAEUp, PAEDown, heightUp, heightDown } = results;
  const label = labeller(system);
  const shapes = resultantArrow(B, results);
  if (isNumber(centroidX) && isNumber(centroidY)) {
    shapes.push(...bodyForces([centroidX, centroidY], kh > 0 ? "k_h W" : undefined, "kh"));
  }
  if (!isNumber(PAEUp) || !isNumber(PAEDown)) return shapes;
  const height = Number(PAEUp >= PAEDown ? heightUp : heightDown);
  const thrust = label.result("P_AE", max(PAEUp, PAEDown), "force");
  const at: Point = [B - height * tand(batter), height];
  return [
    ...shapes,
    { kind: "force", at, direction: 180 + delta + batter, label: thrust, inputs: ["delta", "deltaHeel"] },
  ];
}
