const { cell, results, spill } = require("../support/bundle");
const { profile } = require("../support/propped");
const { expectCase } = require("../support/reference");
const { cos, tan } = require("../support/walls");

const design = (inputs) => results("BULKHEAD.DESIGN", inputs);
const cases = (inputs) => Object.fromEntries(profile("BULKHEAD.CASES", inputs).map((row) => [row.loadCase, row]));
const cot = (degrees) => 1 / tan(degrees);

const DRY = { H: 8, anchorDepth: 1.5, gamma: 18, phi: 34, delta: 17, kh: 0.2, passive: "mo" };

describe.each(require("../reference/walls.json").filter(({ fn }) => fn.startsWith("BULKHEAD.")))(
  "reference case $#, $source",
  (reference) => {
    const [block, result] = reference.args;
    test("as a block", () => expectCase(cell(reference.fn, block, result), reference));
    test("as a schedule row", () => {
      const schedule = [block.map(([name]) => name), block.map(([, value]) => value)];
      expectCase(cell(reference.fn, schedule, result), reference);
    });
  },
);

describe("a wet bulkhead in two soils", () => {
  // The water stands 2 m below the top behind, and 3 m below it in front. The figures for each case are from a separate
  // calculation by quadrature, and one case is worked through below.
  const wall = {
    ...{ H: 8, anchorDepth: 1.5, gamma: 18, phi: 32, delta: 16, surcharge: 10, kh: 0.1, kv: 0.05 },
    ...{ phiEmbed: 36, gammaEmbed: 21, deltaPassive: 12, passive: "mo" },
    ...{ waterHeight: 6, outboardDepth: 5, gammaSat: 20, gammaW: 10, ru: 0.2 },
  };
  const found = design(wall);

  test.each([
    ["static", 3.54029, 123.61, 296.148],
    ["trapezoid +kv", 4.74306, 251.847, 601.245],
    ["trapezoid -kv", 4.39948, 256.485, 586.435],
    ["triangle +kv", 5.06931, 222.088, 627.244],
    ["triangle -kv", 4.74575, 222.35, 616.927],
    ["after shaking", 3.64653, 166.377, 419.465],
  ])("%s", (name, embedment, anchorForce, momentMax) => {
    const row = cases(wall)[name];
    expect(row.embedment).toBeNear(embedment, 1e-5);
    expect(row.anchorForce).toBeNear(anchorForce, 1e-5);
    expect(row.momentMax).toBeNear(momentMax, 1e-5);
  });

  test("the anchor's case, by hand", () => {
    // Trapezoid, kv = −0.05, D = 4.3995. σ′ is 10, 46, 106 and 154.39 at the top, water table, dredge line and toe.
    // Its areas are 56, 456 and 572.80. With ru the last two are 364.8 and 458.24, and the three sum to 879.04.
    // The total stress is 10, 46, 166 and 258.39, with an area of 1625.54. tan ψ = 0.1 × 1625.54 / (879.04 × 1.05).
    expect(cases(wall)["trapezoid -kv"].psi).toBeNear(9.9883, 1e-5);
    // KA is 0.27815 in the fill and 0.23723 below it, and KAE is 0.40069 and 0.34762.
    const horizontal = (fill, below) => cos(16) * (fill * 420.8 + below * 458.24);
    expect(found.activeThrust).toBeNear(horizontal(0.27815, 0.23723), 1e-4);
    expect(found.activeThrust + found.incrementThrust).toBeNear(1.05 * horizontal(0.40069, 0.34762), 1e-4);
    // In front tan ψ = 0.1 × 21 / (11 × 0.8 × 1.05), so KPE is 5.1108. The area of σ′ is ½ × 11 × D² = 106.455.
    expect(found.passiveThrust).toBeNear((1.05 * 5.1108 * cos(12) * 0.8 * 106.455) / 1.2, 1e-4);
    // 1 m of head from 3 m down to the toe, Westergaard's suction on 5 m of water, and ru σ′ behind less in front.
    const water = 5 + 10 * 9.3995 + (7 / 12) * 0.1 * 10 * 25 + 0.2 * (456 + 572.8 - 106.455);
    expect(found.waterThrust).toBeNear(water, 1e-4);
    expect(found.anchorForce).toBeNear(217.008 + 113.954 + 298.047 - 372.524, 1e-5);
  });

  test("the results are the greatest over the cases", () => {
    expect(found).toMatchObject({
      embedmentCase: "triangle +kv",
      anchorCase: "trapezoid -kv",
      momentCase: "triangle +kv",
    });
    expect(found.embedment).toBeNear(5.06931, 1e-5);
    expect(found.momentMax).toBeNear(627.244, 1e-5);
    expect(found.staticAnchorForce).toBeNear(123.61, 1e-5);
    expect(found.afterEmbedment).toBeNear(3.64653, 1e-5);
    expect(design({ ...wall, kv: -0.05 })).toEqual(found);
  });

  test("pore pressure that rises after shaking can govern", () => {
    const later = design({ ...wall, ruAfter: 0.7 });
    expect(later.embedmentCase).toBe("after shaking");
    expect(later.embedment).toBeNear(design({ ...wall, kh: 0, kv: 0, ru: 0.7 }).embedment);
  });

  test("the static block, partly under water", () => {
    // 1.3 × 123.61 = 160.69. KP / 2 = 1.62729 and KA = 0.30726. With y below the water table, the area of the soil's
    // σ′ is 36 + 36 y + 5 y², and the surcharge adds 10 (2 + y) behind. So 6.6002 y² + 44.4485 y − 119.317 = 0.
    expect(found.staticBlockHeight).toBeNear(2 + 2.0564, 1e-4);
    // The active plane takes each soil's own angle, and the passive one rises at 45° − φ/2.
    const alpha = (phi) => cell("MO.ALPHAAE", phi, 16, 0);
    expect(found.staticTieLength).toBeNear(8 * cot(alpha(32)) + 3.54029 * cot(alpha(36)) + 4.0564 * cot(29), 1e-4);
  });
});

test("one submerged soil takes the thrusts of MO.REPORT on the whole length", () => {
  const soil = { gamma: 18, phi: 34, delta: 17, kh: 0.1, gammaSat: 20, gammaW: 10, ru: 0.25 };
  const found = design({ ...soil, H: 8, anchorDepth: 1.5, waterHeight: 5, outboardDepth: 5 });
  const D = found.anchorCaseEmbedment;
  const { PAE } = results("MO.REPORT", { ...soil, H: 8 + D, waterHeight: 5 + D });
  expect(found.activeThrust + found.incrementThrust).toBeNear(PAE * cos(17));
});

test("free pore water adds Westergaard's thrust behind the wall, and on both faces of the block", () => {
  const water = { waterHeight: 7, outboardDepth: 7, gammaSat: 20, gammaW: 10, porewater: "free" };
  const found = design({ ...DRY, ...water, kh: 0.15 });
  expect(found.waterThrust).toBeNear(2 * (7 / 12) * 0.15 * 10 * 7 ** 2);
  expect(found.blockWaterThrust).toBeNear(2 * (7 / 12) * 0.15 * 10 * (found.blockHeight - 1) ** 2);
});

test("a water table at the dredge line submerges the toe", () => {
  const wet = design({ ...DRY, waterHeight: 0, gammaSat: 20, gammaW: 10 });
  expect(wet.staticEmbedment).toBeNear(design({ ...DRY, gammaEmbed: 10 }).staticEmbedment);
});

describe("the anchor block and the tie", () => {
  const found = design(DRY);

  test("static", () => {
    // At D = 2.3242 the anchor force is 9 cos 17° (0.25644 × 10.3242² − 6.7674 / 2 × 2.3242²) = 77.935.
    // Rankine: KP / 2 − KA = 1.76857 − 0.28271. h = √(1.3 × 77.935 / (½ × 18 × 1.48585)).
    expect(found.staticBlockHeight).toBeNear(2.75251, 1e-5);
    expect(found.staticTieLength).toBeNear(10.32418 * cot(cell("MO.ALPHAAE", 34, 17, 0)) + 2.75251 * cot(28), 1e-5);
  });

  test("seismic", () => {
    // With δ = 0 and kh = 0.2, KAE = 0.4102 and KPE = 3.1399. h = √(206.495 / (½ × 18 × (3.1399 / 1.2 − 0.4102))).
    expect(found.blockHeight).toBeNear(3.2247, 1e-4);
    expect(found.blockResultantDepth).toBeNear((2 / 3) * 3.2247, 1e-4);
    // The wedges start from the toe and the block as built.
    const [active, passive] = [cell("MO.ALPHAAE", 34, 17, 0.2), cell("MO.ALPHAPE", 34, 0, 0.2)];
    expect(found.tieLength).toBeNear(10.47556 * cot(active) + 3.2247 * cot(passive), 1e-4);
    const deeper = design({ ...DRY, embedmentProvided: 4, blockHeightProvided: 3.5 });
    expect(deeper.tieLength).toBeNear(12 * cot(active) + 3.5 * cot(passive));
  });

  test("the block reaches a deep tie", () => {
    expect(design({ ...DRY, kh: 0.02, anchorDepth: 4 }).blockHeight).toBe(4);
  });
});

test("the curved passive surface is the default, and needs more embedment", () => {
  const curved = design({ ...DRY, passive: undefined });
  expect(curved.KPE).toBeNear(cell("LOGSPIRAL.KPE", 34, 17, 0.2));
  expect(curved.KP).toBeNear(cell("LOGSPIRAL.KP", 34, 17));
  expect(curved.embedment).toBeGreaterThan(design(DRY).embedment);
});

test("Rowe's factor reduces the span's moment, and never the cantilever's", () => {
  const found = design({ ...DRY, EI: 50_000, roweFactor: 0.7 });
  expect(found.momentDesign).toBeNear(0.7 * 303.1215, 1e-6);
  expect(found.flexibility).toBeNear(10.47556 ** 4 / 50_000, 1e-6);
  const lowTie = design({ ...DRY, anchorDepth: 4, roweFactor: 0.4 });
  expect(lowTie.momentDesign).toBe(lowTie.anchorMoment);
  expect(design(DRY).flexibility).toBe("");
});

describe("the verdict", () => {
  test("covers the sizes found, and says that strength is not checked", () => {
    const found = design(DRY);
    expect(found).toMatchObject({ verdict: "OK", governing: "embedment", momentUtilisation: "" });
    expect(found.notChecked).toMatch(/^bending, tie force, .*liquefaction/);
  });

  const built = { embedmentProvided: 3, blockHeightProvided: 3.5, tieLengthProvided: 22 };
  const strong = { ...DRY, ...built, momentCapacity: 400, tieCapacity: 250 };

  test.each([
    [{}, "OK", "anchor block"],
    [{ embedmentProvided: 2.4 }, "FAIL", "embedment"],
    [{ blockHeightProvided: 3 }, "FAIL", "anchor block"],
    [{ tieLengthProvided: 15 }, "FAIL", "tie length"],
    [{ momentCapacity: 300 }, "FAIL", "bending"],
    [{ tieCapacity: 200 }, "FAIL", "tie force"],
  ])("with %j is %s, by %s", (change, verdict, governing) => {
    expect(design({ ...strong, ...change })).toMatchObject({ verdict, governing });
  });
});

test.each([
  [{ kh: 0.7 }, "cannot stand at kh 0.7"],
  [{ kh: 0.3, waterHeight: 6, gammaSat: 20, gammaW: 10, ru: 0.3 }, "Water and ru raise"],
  [{ kh: 0.6, phi: 28, phiEmbed: 45 }, "behind the wall"],
  [{ kh: 0.67 }, "No embedment up to 20 times H"],
  [{ anchorDepth: 5.3, kh: 0.3 }, "reduce anchorDepth"],
])("%j fails with its reason, and keeps the static design", (change, mentions) => {
  const found = design({ ...DRY, ...change });
  expect(found.embedment).toBeError("#N/A", mentions);
  expect(found.tieLength).toBeError("#N/A", mentions);
  expect(found).toMatchObject({ verdict: "FAIL", governing: "embedment" });
  expect(found.staticEmbedment).toBeGreaterThan(0);
});

test.each([
  [{ anchorDepth: 8 }, "anchorDepth is 8"],
  [{ waterHeight: 9, gammaSat: 20, gammaW: 10 }, "waterHeight is 9"],
  [{ waterHeight: 0 }, "water table at the dredge line"],
  [{ outboardDepth: 5, gammaW: 10 }, "needs waterHeight"],
  [{ waterHeight: 5, gammaSat: 20, gammaW: 10, gammaEmbed: 9 }, "gammaEmbed is 9"],
  [{ phiEmbed: 15 }, "cannot exceed phiEmbed"],
  [{ deltaPassive: 35 }, "deltaPassive is 35"],
  [{ ruAfter: 0.3 }, "needs waterHeight"],
  [{ fsPassive: 0.8 }, "fsPassive is 0.8"],
  [{ roweFactor: 1.2 }, "roweFactor is 1.2"],
])("%j is refused by name", (change, mentions) => {
  expect(design({ ...DRY, ...change })).toBeError("#VALUE!", mentions);
});

test("the profile shows the greatest moment, or the case asked for", () => {
  const [header, ...rows] = spill("BULKHEAD.PROFILE", Object.entries(DRY));
  expect(header).toEqual(["depth", "netPressure", "shear", "moment"]);
  expect(rows).toHaveLength(41);
  expect(Math.max(...rows.map((row) => row[3]))).toBeNear(303.1215, 1e-6);
  const [above, below] = profile("BULKHEAD.PROFILE", DRY, "Static").filter(({ depth }) => depth === 1.5);
  expect(below.shear - above.shear).toBeNear(77.9353, 1e-6);
  expect(profile("BULKHEAD.PROFILE", DRY, "dynamic")).toBeError("#VALUE!", "loadCase");
  expect(profile("BULKHEAD.PROFILE", DRY, null, [[20], [30]])).toBeError("#VALUE!", "points is a range");
});
