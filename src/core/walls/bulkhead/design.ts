import { derive, solved, type Outcome } from "../../errors";
import { measure, report } from "../../inputs/method";
import { max } from "../../math";
import { utilisation } from "../propped/capacity";
import { centreOf, forceOf, resultant, type Load } from "../propped/load";
import { judge, VERDICT } from "../verdict";
import { tieLayout } from "./anchorage";
import { envelope, worst, type SolvedCase } from "./envelope";
import { INPUTS, type Bulkhead } from "./inputs";

const RESULTS = {
  embedment: measure("D", "Embedment needed", "length"),
  anchorForce: measure("T", "Anchor force", "force"),
  tieForce: measure("T_d", "Design tie force", "force"),
  momentMax: measure("M_max", "Greatest bending moment", "moment"),
  momentDesign: measure("M_d", "Design bending moment", "moment"),
  blockHeight: measure("h_b", "Anchor block height needed", "length"),
  tieLength: measure("L_t", "Tie length needed", "length"),
  ...VERDICT,
  utilisation: measure("", "Highest utilisation", "number"),
  pileLength: measure("H + D", "Length of sheet pile needed", "length"),
  flexibility: measure("ρ", "Rowe's flexibility number", "flexibility"),
  momentDepth: measure("z_M", "Depth of the greatest moment", "length"),
  anchorMoment: measure("M_a", "Bending moment at the tie", "moment"),
  shearMax: measure("V_max", "Greatest shear force", "force"),
  embedmentCase: measure("", "Case that sets the embedment"),
  anchorCase: measure("", "Case that sets the anchor force"),
  momentCase: measure("", "Case that sets the moment"),
  blockCase: measure("", "Case that sets the anchor block"),
  tieLengthCase: measure("", "Case that sets the tie length"),
  staticEmbedment: measure("D_s", "Static embedment", "length"),
  staticAnchorForce: measure("T_s", "Static anchor force", "force"),
  staticTieForce: measure("T_d,s", "Static design tie force", "force"),
  staticMomentMax: measure("M_max,s", "Greatest static bending moment", "moment"),
  staticMomentDesign: measure("M_d,s", "Static design bending moment", "moment"),
  staticBlockHeight: measure("h_b,s", "Static anchor block height", "length"),
  staticTieLength: measure("L_t,s", "Static tie length", "length"),
  afterEmbedment: measure("D_a", "Embedment after shaking", "length"),
  afterAnchorForce: measure("T_a", "Anchor force after shaking", "force"),
  afterMomentMax: measure("M_max,a", "Greatest bending moment after shaking", "moment"),
  KA: measure("K_A", "Static active coefficient of the fill", "number"),
  KP: measure("K_P", "Static passive coefficient, unfactored", "number"),
  KAE: measure("K_AE", "Greatest seismic active coefficient of the fill", "number"),
  KPE: measure("K_PE", "Least seismic passive coefficient, unfactored", "number"),
  psi: measure("ψ", "Greatest inertia angle behind the wall", "angle"),
  psiPassive: measure("ψ_p", "Greatest inertia angle in front of the wall", "angle"),
  KAEEmbed: measure("K_AE,e", "Greatest seismic active coefficient below the dredge line", "number"),
  activeMoment: measure("M_A", "Moment of the active thrust about the tie, in the embedment's case", "moment"),
  incrementMoment: measure("ΔM_AE", "Moment of the seismic increment, in that case", "moment"),
  waterMoment: measure("M_w", "Moment of the net water thrust, in that case", "moment"),
  passiveMoment: measure("M_P", "Moment of the factored passive thrust, in that case", "moment"),
  anchorCaseEmbedment: measure("D_T", "Embedment in the anchor force's case", "length"),
  activeThrust: measure("P_A", "Horizontal active thrust, in that case", "force"),
  incrementThrust: measure("ΔP_AE", "Horizontal seismic increment, in that case", "force"),
  waterThrust: measure("P_w", "Net water thrust, in that case", "force"),
  passiveThrust: measure("P_P", "Horizontal factored passive thrust, in that case", "force"),
  activeDepth: measure("z_A", "Depth of the active thrust with its increment, in that case", "length"),
  passiveDepth: measure("z_P", "Depth of the passive thrust, in that case", "length"),
  blockTieForce: measure("T_b", "Design tie force in the anchor block's case", "force"),
  blockActiveThrust: measure("P_A,b", "Active thrust on the block, in that case", "force"),
  blockWaterThrust: measure("P_w,b", "Net water thrust on the block, in that case", "force"),
  blockPassiveThrust: measure("P_P,b", "Factored passive thrust on the block, in that case", "force"),
  blockResultantDepth: measure("z_b", "Depth of the net resistance of the block", "length"),
  alphaAE: measure("α_AE", "Angle of the wall's active plane in the fill", "angle"),
  alphaPE: measure("α_PE", "Angle of the block's passive plane in the fill", "angle"),
  activeWidth: measure("x_A", "Width of the wall's active wedge", "length"),
  passiveWidth: measure("x_P", "Width of the block's passive wedge", "length"),
  embedmentUtilisation: measure("", "Embedment needed over that provided", "number"),
  blockUtilisation: measure("", "Block height needed over that provided", "number"),
  tieLengthUtilisation: measure("", "Tie length needed over that provided", "number"),
  momentUtilisation: measure("", "Utilisation in bending", "number"),
  tieUtilisation: measure("", "Utilisation of the tie", "number"),
};

const BEYOND = "wales, vertical load, seepage and piping, global stability, liquefaction, displacement";

/** One value of an outcome. */
const of = <T, K extends keyof T>(outcome: Outcome<T>, key: K) => derive(outcome, (value) => value[key]);

/** Step 8. Rowe's reduction comes from the span's flexure. It cannot relieve the cantilever above the tie. */
function designMoment({ roweFactor }: Bulkhead, { momentMax, supportMoment }: SolvedCase): number {
  return max(roweFactor * momentMax, supportMoment);
}

function design(wall: Bulkhead) {
  const { H, EI } = wall;
  const { cases, toe, anchor, bending, block: blockCase, layout } = envelope(wall);
  const [still, seismic, after] = [cases[0], cases.slice(1, -1), cases[cases.length - 1]];
  const greatest = (among: typeof cases, size: (each: SolvedCase) => number) => derive(worst(among, size), size);
  const aboutTie = (load: Load) => resultant(load, wall.anchorDepth).moment;
  const block = derive(blockCase, (each) => solved(each.block));
  const staticBlock = derive(still, (each) => solved(each.block).height);

  const needed = {
    embedment: of(toe, "embedment"),
    anchorForce: of(anchor, "anchorForce"),
    tieForce: of(anchor, "tieForce"),
    momentMax: of(bending, "momentMax"),
    momentDesign: greatest(cases, (each) => designMoment(wall, each)),
    blockHeight: of(block, "height"),
    tieLength: of(layout, "length"),
  };
  const used = {
    embedmentUtilisation: utilisation(needed.embedment, wall.embedmentProvided),
    blockUtilisation: utilisation(needed.blockHeight, wall.blockHeightProvided),
    tieLengthUtilisation: utilisation(needed.tieLength, wall.tieLengthProvided),
    momentUtilisation: utilisation(needed.momentDesign, wall.momentCapacity),
    tieUtilisation: utilisation(needed.tieForce, wall.tieCapacity),
  };
  // A size that is not given is the size found, which just passes if there is one. A strength cannot be assumed so.
  const sized = (size: Outcome) => derive(size, () => 1);
  const checks = [
    { name: "embedment", utilisation: used.embedmentUtilisation ?? sized(needed.embedment) },
    { name: "anchor block", utilisation: used.blockUtilisation ?? sized(needed.blockHeight) },
    { name: "tie length", utilisation: used.tieLengthUtilisation ?? sized(needed.tieLength) },
    { name: "bending", utilisation: used.momentUtilisation },
    { name: "tie force", utilisation: used.tieUtilisation },
  ];

  return {
    ...needed,
    ...judge(checks, BEYOND),
    pileLength: derive(needed.embedment, (D) => H + D),
    flexibility:
      EI === undefined
        ? undefined
        : derive(needed.embedment, (D) => (H + max(D, wall.embedmentProvided ?? 0)) ** 4 / EI),
    momentDepth: of(bending, "momentDepth"),
    anchorMoment: greatest(cases, (each) => each.supportMoment),
    shearMax: greatest(cases, (each) => each.shearMax),
    embedmentCase: of(toe, "name"),
    anchorCase: of(anchor, "name"),
    momentCase: of(bending, "name"),
    blockCase: of(blockCase, "name"),
    tieLengthCase: of(layout, "name"),
    staticEmbedment: of(still, "embedment"),
    staticAnchorForce: of(still, "anchorForce"),
    staticTieForce: of(still, "tieForce"),
    staticMomentMax: of(still, "momentMax"),
    staticMomentDesign: derive(still, (each) => designMoment(wall, each)),
    staticBlockHeight: staticBlock,
    staticTieLength: derive(still, (each) => tieLayout(wall, each, each.embedment, solved(staticBlock)).length),
    afterEmbedment: of(after, "embedment"),
    afterAnchorForce: of(after, "anchorForce"),
    afterMomentMax: of(after, "momentMax"),
    KA: of(still, "KAE"),
    KP: of(still, "KPE"),
    KAE: greatest(seismic, (each) => each.KAE),
    KPE: of(
      worst(seismic, (each) => 1 / each.KPE),
      "KPE",
    ),
    psi: greatest(seismic, (each) => each.psi),
    psiPassive: greatest(seismic, (each) => each.psiPassive),
    KAEEmbed: greatest(seismic, (each) => each.KAEEmbed),
    activeMoment: derive(toe, ({ loads }) => aboutTie(loads.still)),
    incrementMoment: derive(toe, ({ loads }) => aboutTie(loads.increment)),
    waterMoment: derive(toe, ({ loads }) => aboutTie(loads.water)),
    passiveMoment: derive(toe, ({ loads }) => -aboutTie(loads.passive)),
    anchorCaseEmbedment: of(anchor, "embedment"),
    activeThrust: derive(anchor, ({ loads }) => forceOf(loads.still)),
    incrementThrust: derive(anchor, ({ loads }) => forceOf(loads.increment)),
    waterThrust: derive(anchor, ({ loads }) => forceOf(loads.water)),
    passiveThrust: derive(anchor, ({ loads }) => -forceOf(loads.passive)),
    activeDepth: derive(anchor, ({ loads }) => centreOf([...loads.still, ...loads.increment])),
    passiveDepth: derive(anchor, ({ loads }) => centreOf(loads.passive)),
    blockTieForce: of(blockCase, "tieForce"),
    blockActiveThrust: of(block, "activeThrust"),
    blockWaterThrust: of(block, "waterThrust"),
    blockPassiveThrust: of(block, "passiveThrust"),
    blockResultantDepth: of(block, "resultantDepth"),
    alphaAE: of(of(layout, "active"), "angle"),
    alphaPE: of(of(layout, "passive"), "angle"),
    activeWidth: of(of(layout, "active"), "width"),
    passiveWidth: of(of(layout, "passive"), "width"),
    ...used,
  };
}

export const DESIGN = report(INPUTS, RESULTS, design);
