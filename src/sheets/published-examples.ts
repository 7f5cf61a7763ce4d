// Every published example that we are checked against. "Check this installation" and the manual's verification page
// are both made from this list.

export interface PublishedExample {
  readonly source: string;
  readonly quantity: string;
  /** Without its "=". */
  readonly formula: string;
  readonly published: number;
  /** Relative. It allows for the rounding of the source's own working. */
  readonly tolerance: number;
  /** Where the source is wrong: the right value, which the tolerance then applies to. */
  readonly corrected?: number;
  /** The reason for any difference beyond rounding. */
  readonly reason?: string;
}

type Row = [
  quantity: string,
  formula: string,
  published: number,
  tolerance: number,
  reason?: string,
  corrected?: number,
];

const from = (source: string, rows: readonly Row[]): PublishedExample[] =>
  rows.map(([quantity, formula, published, tolerance, reason, corrected]) => ({
    source,
    quantity,
    formula,
    published,
    tolerance,
    reason,
    corrected,
  }));

const SATURATED =
  '{"H",5;"gamma",17.27;"gammaSat",20.71;"gammaW",9.81;"phi",34;"delta",17;"kh",0.15;"kv",0.075;"waterHeight",5;"ru",0.5}';

export const PUBLISHED_EXAMPLES: readonly PublishedExample[] = [
  ...from("Kramer (1996) Example 11.1", [
    ["KA", "COULOMB.KA(34, 17)", 0.256, 0.003],
    ["PA, kN/m", "COULOMB.PA(17.2656, 5, 34, 17)", 55.3, 0.003],
    ["ψ, degrees", "MO.PSI(0.15, 0.075)", 9.2, 0.003],
    ["KAE", "MO.KAE(34, 17, 0.15, 0.075)", 0.362, 0.003],
    ["PAE, kN/m", "MO.PAE(17.2656, 5, 34, 17, 0.15, 0.075)", 72.3, 0.003],
    ["Height, m", "MO.HEIGHT(5, 34, 17, 0.15, 0.075)", 1.98, 0.003],
    ["Moment, kN·m/m", "MO.MOMENT(17.2656, 5, 34, 17, 0.15, 0.075)", 137, 0.003],
  ]),
  ...from("Kramer (1996) Example 11.2", [["ΔP, lb/ft", "WOOD.DP(130, 15, 0.2)", 5850, 1e-9]]),
  ...from("Kramer (1996) Example 11.3", [
    [
      "Total thrust, kN/m",
      `MO.REPORT(${SATURATED}, "totalThrust")`,
      265.8,
      0.003,
      "The source has sin(δ + ψ) for sin(δ + φ) and rounds the buoyant weight up. The two slips nearly cancel.",
    ],
  ]),
  ...from("Kramer (1996) Example 11.4", [
    ["KAE at kh 0.1", "MO.KAE(33, 17, 0.1, 0, 0, 7.1)", 0.385, 0.003],
    [
      "ky",
      "RE.KY(16500, 105, 20, 33, 17, 35, 0, 0, 7.1)",
      0.3,
      0.001,
      "The source leaves tan φb off the vertical part of the thrust, which overstates ky.",
      0.2684,
    ],
    [
      "Displacement at ky 0.3, cm",
      'RE.DISP(0.3, 0.322, 39.2, "cm")',
      6.5,
      0.001,
      "An arithmetic slip: the source's own numbers give 0.56 cm. With the right ky it is 0.88 cm.",
      0.5619,
    ],
  ]),
  ...from("Kramer (1996) Example 11.5", [
    ["Displacement, cm", 'WL.DISP(0.3, 0.322, 39.2, "cm")', 0.03, 0.1, "The source gives one figure."],
  ]),
  ...from("An online Mononobe-Okabe calculator's worked example", [
    ["KAE", "MO.KAE(35, 17.5, 0.2)", 0.3797, 0.0002],
    ["PAE, kN/m", "MO.PAE(18, 6, 35, 17.5, 0.2)", 123.04, 0.0001],
    ["ΔPAE, kN/m", "MO.DPAE(18, 6, 35, 17.5, 0.2)", 43.29, 0.0002],
    ["Height, m", "MO.HEIGHT(6, 35, 17.5, 0.2)", 2.563, 0.0002],
  ]),
  ...from("USACE ITL-92-11 Example 9, read second-hand", [
    ["PAE, lb/ft", "MO.PAE(120, 20, 35, 0, 0.2, -0.1343, 5)", 11009, 0.001],
  ]),
  ...from("FHWA-NHI-10-025 Example E7, read second-hand", [["KAE", "MO.KAE(30, 30, 0.206)", 0.4785, 0.001]]),
];
