// The load cases of a gravity or cantilever wall.

import { abs, tand } from "../math";
import { HYDRODYNAMIC_HEIGHT } from "../pressure/water";
import { faceOf, footPressure, forcesBehind, soilThrust, westergaard, type Plane, type Shaking } from "./face";
import { loadBetween, shaken, type Body, type Force, type LinearLoad } from "./forces";
import { foundationOf, passiveResistance } from "./foundation";
import type { Site } from "./groups";

/** A wall's shape, as far as stability depends on it. */
export interface Section {
  readonly width: number;
  /** The wall, and the soil that moves with it. */
  readonly bodies: readonly Body[];
  /** The plane that the thrust acts on. */
  readonly back: Plane;
  /** The surcharge that stands on the wall, and may or may not be there. */
  readonly surcharge: Body | undefined;
  /** The water in front that stands over the toe and the front face. */
  readonly waterAbove: Body | undefined;
}

/** A section on its site. */
export function wallOf(site: Site, section: Section) {
  const base = { width: section.width, friction: tand(site.phiBase), soil: foundationOf(site) };
  return { site, section, base, face: faceOf(site, section.back) };
}

export type Wall = ReturnType<typeof wallOf>;

export interface Conditions extends Shaking {
  /** Whether the surcharge stands over the heel. It always loads the backfill beyond. */
  readonly loaded: boolean;
}

/** Each sign of kv, with and without the surcharge over the heel. Without `kh`, the static state. */
export function conditionsOf({ site, section }: Wall, kh?: number): Conditions[] {
  const seismic = kh !== undefined;
  const size = seismic ? abs(site.kv) : 0;
  const conditions: Conditions[] = [];
  for (const kv of size > 0 ? [size, -size] : [0]) {
    conditions.push({ kh: kh ?? 0, kv, seismic, loaded: false });
    if (section.surcharge) conditions.push({ kh: kh ?? 0, kv, seismic, loaded: true });
  }
  return conditions;
}

/** The water pressure under the base, which runs straight from its value at the toe to that at the heel. */
export function upliftPressure({ site, section, face }: Wall, seismic: boolean): LinearLoad {
  const { gammaW = 0, outboardDepth = 0 } = site;
  return { from: 0, to: section.width, first: gammaW * outboardDepth, last: footPressure(face, seismic) };
}

/** The water in front, on the part of the wall above `level`. Shaking draws it away from the wall. */
export function forcesInFront(site: Site, level: number, { kh, seismic }: Shaking, above?: Body): Force[] {
  const { gammaW = 0, outboardDepth = 0 } = site;
  const wetted = outboardDepth - level;
  if (wetted <= 0) return [];
  const out = -0.5 * gammaW * wetted ** 2;
  const still = { name: "Water in front", down: above?.weight ?? 0, out, x: above?.x ?? 0, y: level + wetted / 3 };
  if (!seismic) return [still];
  const suction = westergaard(gammaW, outboardDepth, wetted, kh);
  return [still, { name: "Suction in front", down: 0, out: suction, x: 0, y: level + HYDRODYNAMIC_HEIGHT * wetted }];
}

/** The forces on the wall, the soil thrust first. */
export function loadCase(wall: Wall, conditions: Conditions) {
  const { site, section, face, base } = wall;
  const { kh, kv, seismic, loaded } = conditions;
  const thrust = soilThrust(face, conditions);
  const forces = forcesBehind(face, thrust, conditions);
  for (const part of section.bodies) forces.push(shaken(part, kh, kv));
  if (loaded && section.surcharge) forces.push(shaken(section.surcharge, kh, kv));
  if (site.outboardDepth)
    for (const force of forcesInFront(site, 0, conditions, section.waterAbove)) forces.push(force);
  const uplift = loadBetween(upliftPressure(wall, seismic), 0, section.width);
  if (uplift.force > 0)
    forces.push({ name: "Uplift", down: -uplift.force, out: 0, x: uplift.moment / uplift.force, y: 0 });
  return { conditions, thrust, forces, uplift: uplift.force, passive: passiveResistance(base.soil, kh, kv) };
}

export type WallCase = ReturnType<typeof loadCase>;

/** Every load case at `kh`, or without it those of the static state. */
export function loadCases(wall: Wall, kh?: number): WallCase[] {
  return conditionsOf(wall, kh).map((conditions) => loadCase(wall, conditions));
}
