const fc = require("fast-check");
const { BULKHEAD } = require("../../src/core/walls/bulkhead");
const { cell, column, results, spill } = require("../support/bundle");
const { disturbed, expectExplained, expectUnitsAgree } = require("../support/propped");
const { tan } = require("../support/walls");

const WALL = { H: 10, embedment: 6, anchorDepth: 2, tieLength: 20, phi: 30, delta: 0, pga: 0.2 };
const indices = (change) => results("BULKHEAD.INDICES", { ...WALL, ...change });

test("the indices under water, by hand", () => {
  // k′e = 1.5 × ⅔ × 0.2 = 0.2. f = (0.6 − 0.2) × 10 = 4. α = 60 − 135 × 0.2^1.75 = 51.925°.
  // d = 20 − 12 / tan α = 10.599. KAE = 0.47326 and KPE = 2.62913. r = 4/14, so r² (1 + r) = 0.104956.
  const found = indices({});
  expect(found.ke).toBeNear(0.2);
  expect(found.f).toBeNear(4);
  expect(found.alphaAE).toBeNear(51.925, 1e-5);
  expect(found.EAI).toBeNear(1.0599, 1e-4);
  expect(found.EPI).toBeNear((2.62913 / 0.47326) * 0.104956, 1e-4);
});

test("the effective coefficient, dry and with vertical shaking", () => {
  // kh = ⅔ × 0.3 and kv = ⅔ × 0.15.
  expect(indices({ pga: 0.3, pgaVertical: 0.15, submerged: false }).ke).toBeNear(0.2 / 0.9);
  expect(indices({ pga: 0.3, pgaVertical: 0.15 }).ke).toBeNear(0.3 / 0.9);
});

test("the wall turns no deeper than its toe, and an anchor inside the wedge has a negative index", () => {
  const found = indices({ embedment: 3, tieLength: 5 });
  expect(found.f).toBe(3);
  expect(found.EAI).toBeNear((5 - 11 / tan(51.925)) / 10, 1e-4);
});

test("beyond Dennehy's range the plane is Mononobe-Okabe's, and the result says so", () => {
  expect(indices({ pga: 0.15, submerged: false }).alphaMethod).toBe("Dennehy");
  const found = indices({ phi: 38, delta: 15 });
  expect(found.alphaMethod).toBe("Mononobe-Okabe");
  expect(found.alphaAE).toBeNear(cell("MO.ALPHAAE", 38, 15, 0.2));
});

test("indices without a solution say why", () => {
  expect(indices({ pga: 0.6 }).EAI).toBeError("#N/A", "cannot stand at ke 0.6");
  expect(indices({ phi: 55 }).EPI).toBeError("#N/A", "point of rotation");
  expect(indices({ anchorDepth: 10 })).toBeError("#VALUE!", "anchorDepth is 10");
});

test("the indices agree in SI and US units, and any input gives numbers or an explained error", () => {
  expectUnitsAgree("BULKHEAD.INDICES", BULKHEAD.INDICES, WALL);
  const walls = disturbed(fc.constant(WALL), BULKHEAD.INDICES.signature);
  fc.assert(fc.property(walls, (wall) => expectExplained(spill("BULKHEAD.INDICES", Object.entries(wall)))));
});

test("the degree of damage follows Kramer's Table 11-5 in any unit", () => {
  const cm = [0, 1.99, 2, 9.9, 10, 29.9, 30, 60, 60.1];
  const degrees = column([0, 0, 1, 1, 2, 2, 3, 3, 4]);
  expect(spill("BULKHEAD.DAMAGE", column(cm), "cm")).toEqual(degrees);
  expect(spill("BULKHEAD.DAMAGE", column(cm.map((value) => value / 100)))).toEqual(degrees);
  expect(spill("BULKHEAD.DAMAGE", column(cm.map((value) => value / 30.48)), "ft")).toEqual(degrees);
  expect(cell("BULKHEAD.DAMAGE", -0.1)).toBeError("#VALUE!", "displacement is -0.1");
});
