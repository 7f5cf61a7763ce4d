// An anchored bulkhead to scale. The dredge line meets the wall at the origin.

import { max, min, tand } from "../../../core/math";
import type { UnitSystem } from "../../../core/units";
import type { Bulkhead } from "../../../core/walls/bulkhead/inputs";
import type { Point, Scene, Shape } from "../../scene";
import type { Results } from "../../task";
import { isNumber, labeller, rectangle } from "../section";
import { level, surchargeArrows, waterLevel } from "./shared";

/** A tie longer than this many wall lengths runs off the drawing, so that the wall keeps its size. */
const LONGEST = 4;

/** The wedges of step 11, each as built. The active plane bends where it enters a second soil. */
function wedges(wall: Bulkhead, results: Results, toe: number, block: number, tie: number): Shape[] {
  const { H } = wall;
  const { activeWidth, passiveWidth, alphaAE } = results;
  if (!isNumber(activeWidth) || !isNumber(passiveWidth) || !isNumber(alphaAE)) return [];
  const active: Point[] = [
    [0, -toe],
    [activeWidth - H / tand(alphaAE), 0],
    [activeWidth, H],
  ];
  const passive: Point[] = [
    [tie, H - block],
    [max(tie - passiveWidth, 0), H - block * max(1 - tie / passiveWidth, 0)],
  ];
  return [
    { kind: "area", material: "wedge", points: [...active, [0, H]] },
    { kind: "area", material: "wedge", points: [...passive, [passive[1][0], H], [tie, H]] },
    { kind: "line", stroke: "plane", points: active },
    { kind: "line", stroke: "plane", points: passive },
  ];
}

/** The horizontal forces of the case that sets the anchor force. */
function forces({ H, anchorDepth, waterHeight }: Bulkhead, results: Results, system: UnitSystem): Shape[] {
  const { passiveThrust, passiveDepth, anchorForce } = results;
  if (!isNumber(passiveThrust) || !isNumber(passiveDepth) || !isNumber(anchorForce)) return [];
  // Soil and water push as one arrow, which the other two balance.
  const push = anchorForce + passiveThrust;
  const pushDepth = (anchorForce * anchorDepth + passiveThrust * passiveDepth) / push;
  const arrow = (symbol: string, force: number, depth: number, direction: number) =>
    ({ kind: "force", at: [0, H - depth], direction, label: labeller(system).result(symbol, force, "force") }) as const;
  return [
    {
      ...arrow(waterHeight === undefined ? "P_AE" : "P_AE + P_w", push, pushDepth, 180),
      inputs: ["kh", "kv", "delta"],
    },
    {
      ...arrow("P_P", passiveThrust, passiveDepth, 0),
      inputs: ["deltaPassive", "passive", "fsPassive", "fsPassiveStatic"],
    },
    { ...arrow("T", anchorForce, anchorDepth, 0), leaving: true, inputs: ["tieCapacity"] },
  ];
}

export function drawBulkhead(wall: Bulkhead, results: Results, system: UnitSystem): Scene {
  const { H, anchorDepth, surcharge, waterHeight, outboardDepth = 0 } = wall;
  const label = labeller(system);
  const sizeOf = (name: "embedment" | "blockHeight" | "tieLength") => {
    const needed = results[name];
    return wall[`${name}Provided`] ?? (isNumber(needed) ? needed : undefined);
  };
  const [embedment, block, tie] = [sizeOf("embedment"), sizeOf("blockHeight"), sizeOf("tieLength")];
  const toe = embedment ?? 0.4 * H; // Without a solution the toe is nominal, and has no dimension.
  const length = H + toe;
  const anchored = block !== undefined && tie !== undefined && tie <= LONGEST * length;
  const activeWidth = isNumber(results.activeWidth) ? min(results.activeWidth, LONGEST * length) : 0;
  const right = anchored ? max(tie, activeWidth) + 0.15 * length : 1.6 * length;
  const [left, bottom, thickness] = [-0.7 * length, -toe - 0.06 * length, 0.012 * length];
  const tieLevel = H - anchorDepth;
  const tagged = (symbol: string, size: number, input: keyof Bulkhead) => ({
    label: (wall[input] === undefined ? label.result : label.input)(symbol, size, "length"),
    inputs: [input],
  });

  const shapes: Shape[] = [
    {
      kind: "area",
      material: "foundation",
      points: rectangle(left, right, bottom, 0),
      inputs: ["phiEmbed", "gammaEmbed"],
    },
    { kind: "area", material: "soil", points: rectangle(0, right, 0, H), inputs: ["gamma", "phi", "gammaSat"] },
    ...(anchored ? wedges(wall, results, toe, block, tie) : []),
    ...waterLevel("outboardDepth", outboardDepth, [left, 0], system),
    ...(waterHeight === undefined ? [] : waterLevel("waterHeight", waterHeight, [0, right], system)),
    { kind: "line", stroke: "ground", points: level(0, right, H) },
    { kind: "line", stroke: "ground", points: level(left, 0, 0) },
    { kind: "line", stroke: "steel", points: level(0, anchored ? tie : right, tieLevel), inputs: ["anchorDepth"] },
    {
      kind: "area",
      material: "wall",
      points: rectangle(-thickness, thickness, -toe, H),
      inputs: ["EI", "momentCapacity"],
    },
    ...surchargeArrows(surcharge, level(0, right, H), system),
    { kind: "dimension", from: [left, 0], to: [left, H], ...tagged("H", H, "H") },
    ...forces(wall, results, system),
  ];
  if (anchorDepth > 0) {
    shapes.push({ kind: "dimension", from: [0, tieLevel], to: [0, H], ...tagged("a", anchorDepth, "anchorDepth") });
  }
  // The short sizes are labelled inside the section, where they cost a narrow pane no width.
  if (embedment !== undefined) {
    shapes.push(
      { kind: "line", stroke: "guide", points: level(0, right, -toe) },
      { kind: "dimension", from: [right, -toe], to: [right, 0], ...tagged("D", toe, "embedmentProvided") },
    );
  }
  if (anchored) {
    const points = rectangle(tie, tie + 4 * thickness, H - block, H);
    shapes.push(
      { kind: "area", material: "wall", points, ...tagged("h_b", block, "blockHeightProvided") },
      { kind: "dimension", from: [0, bottom], to: [tie, bottom], tier: -1, ...tagged("L_t", tie, "tieLengthProvided") },
    );
  }
  return {
    description: "Section of the bulkhead, its tie and its anchor block, with their wedges and forces.",
    shapes,
  };
}
