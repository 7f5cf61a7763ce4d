// The layers of a reinforced soil wall, one by one. Kramer section 11.8.4.2.

import { derive, InputError, NoSolutionError, quote, solved } from "../errors";
import { number, type Checked, type Peers, type Rows, type TableQuantity } from "../inputs/quantity";
import { checkRows, refuseRow } from "../inputs/table";
import { max } from "../math";
import { rankineActive } from "../pressure/rankine";
import { BLOCK, centroidAcceleration, SEISMIC_SHARE, type Block } from "./mse-external";
import { activeArea, activeWidth, coefficientsAt, REINFORCEMENT, type Kind } from "./reinforcement";
import { judge } from "./verdict";

const MAX_LAYERS = 1000;
/** The share of the pullout friction that remains under shaking. */
const SHAKEN_FRICTION = 0.8;

const COLUMNS = [
  { name: "depth", quantity: number("z", "Depth below the top", "length", { above: 0 }) },
  { name: "strength", quantity: number("T_a", "Allowable tension per length of wall", "force", { above: 0 }) },
  { name: "length", quantity: number("L", "Length", "length", { above: 0, optional: true }) },
  {
    name: "coverage",
    quantity: number("R_c", "Share of the wall's length covered", "fraction", { above: 0, max: 1, default: 1 }),
  },
];

export interface Layer {
  readonly row: number;
  readonly depth: number;
  readonly strength: number;
  readonly length: number | undefined;
  readonly coverage: number;
}

export const LAYERS: TableQuantity<Rows, readonly Layer[]> = {
  kind: "table",
  symbol: "",
  label: "Layers of reinforcement",
  meaning:
    "A header row over one layer a row: depth, strength (allowable, per length of wall) and, if wanted, length (L) and coverage (1).",
  columns: COLUMNS,
  byHeader: true,
  prepare(rows, name) {
    const layers = checkRows(name, COLUMNS, rows, MAX_LAYERS).map(({ row, values }) => {
      const [depth, strength, length, coverage] = values;
      return { row, depth, strength, length, coverage } as Layer;
    });
    if (layers.length === 0) throw new InputError(`${name} has no layer: give a depth and a strength for each.`, name);
    for (const { row, depth } of layers) {
      const twin = layers.find((other) => other.depth === depth && other.row < row);
      if (twin) throw refuseRow(name, row, `depth ${quote(depth)} is also in row ${twin.row}. Give each layer once.`);
    }
    return layers;
  },
  rule(_: never, { layers, H }: Peers) {
    const low = (layers as readonly Layer[]).find(({ depth }) => depth > (H as number));
    if (low)
      throw refuseRow("layers", low.row, `depth is ${quote(low.depth)}: it cannot exceed H, ${quote(H as number)}.`);
    return undefined;
  },
};

/** The weight of the active zone, and its inertia. Kramer eq. 11.56. */
export function activeZone({ H, gammaReinforced, phiReinforced, pga }: Block, kind: Kind) {
  const activeWeight = gammaReinforced * activeArea(kind, H, phiReinforced);
  return { activeWeight, PIA: centroidAcceleration(pga) * activeWeight };
}

/** The height of wall that a layer holds: halfway to each neighbour, or else to the top or the base. */
function tributary(depths: readonly number[], depth: number, H: number): number {
  const i = depths.indexOf(depth);
  const top = i === 0 ? 0 : (depths[i - 1] + depth) / 2;
  return (i === depths.length - 1 ? H : (depth + depths[i + 1]) / 2) - top;
}

export const LAYERED = { ...BLOCK, ...REINFORCEMENT };

export function checkLayers(wall: Checked<typeof LAYERED & { layers: typeof LAYERS }>) {
  const { H, L, gammaReinforced, phiReinforced, surcharge, reinforcement, layers, staticMinPullout } = wall;
  const { minPullout = SEISMIC_SHARE * staticMinPullout } = wall;
  const Ka = rankineActive({ phi: phiReinforced });
  const depths = layers.map(({ depth }) => depth).sort((a, b) => a - b);
  const anchored = layers.map(({ depth, length = L }) =>
    max(length - activeWidth(reinforcement, H, phiReinforced, depth), 0),
  );
  const allAnchored = anchored.reduce((sum, Le) => sum + Le);
  const perLength =
    allAnchored > 0
      ? activeZone(wall, reinforcement).PIA / allAnchored
      : new NoSolutionError("No layer reaches past the active zone, so none can hold its inertia. Lengthen them.");

  return layers.map(({ depth, strength, length = L, coverage }, i) => {
    const { ratio, Fstar, alpha } = coefficientsAt(wall, depth);
    const spacing = tributary(depths, depth, H);
    const Le = anchored[i];
    const staticTension = ratio * Ka * (gammaReinforced * depth + surcharge) * spacing;
    const dynamicTension = derive(perLength, (share) => share * Le);
    const totalTension = derive(dynamicTension, (dynamic) => staticTension + dynamic);
    // A surcharge may be absent just where it would grip the layer, so it adds nothing to the resistance.
    const staticPullout = 2 * Fstar * alpha * gammaReinforced * depth * Le * coverage;
    const pullout = SHAKEN_FRICTION * staticPullout;
    const staticFsPullout = staticPullout / staticTension;
    const fsPullout = derive(totalTension, (total) => pullout / total);
    const loose = new NoSolutionError(`The layer at depth ${quote(depth)} ends inside the active zone. Lengthen it.`);
    const staticRupture = staticTension / strength;
    const rupture = derive(totalTension, (total) => (SEISMIC_SHARE * total) / strength);
    const staticGrip = Le > 0 ? staticMinPullout / staticFsPullout : loose;
    const grip = Le > 0 ? derive(fsPullout, (factor) => minPullout / factor) : loose;
    const { verdict, governing, notChecked, utilisation } = judge(
      [
        { name: "static pullout", utilisation: staticGrip },
        { name: "seismic pullout", utilisation: grip },
        { name: "static rupture", utilisation: staticRupture },
        { name: "seismic rupture", utilisation: rupture },
      ],
      "facing connection, external stability (see MSE.CHECK)",
    );
    return {
      depth,
      staticTension,
      dynamicTension,
      totalTension,
      Le,
      fsPullout,
      pulloutUtilisation: derive(grip, (seismic) => max(seismic, solved(staticGrip))),
      ruptureUtilisation: derive(rupture, (seismic) => max(seismic, staticRupture)),
      verdict,
      governing,
      utilisation,
      strength,
      length,
      coverage,
      spacing,
      Kr: ratio * Ka,
      Fstar,
      alpha,
      staticPullout,
      pullout,
      staticFsPullout,
      notChecked,
    };
  });
}
