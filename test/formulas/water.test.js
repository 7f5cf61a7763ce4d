const { cell, results } = require("../support/bundle");

const DRY = { H: 5, gamma: 17, phi: 34, delta: 17, kh: 0.15 };
const WET = { ...DRY, waterHeight: 5, gammaSat: 20, gammaW: 10 };

test("Westergaard's pressure integrates to its thrust", () => {
  // 7/8 × 0.15 × 10 × √(2 × 8) = 5.25, and 7/12 × 0.15 × 10 × 8² = 56, which is ⅔ of 8 m × 10.5 kPa at the bed.
  expect(cell("WESTERGAARD.PRESSURE", 10, 8, 0.15, 2)).toBeNear(5.25);
  expect(cell("WESTERGAARD.P", 10, 8, 0.15)).toBeNear((2 / 3) * 8 * cell("WESTERGAARD.PRESSURE", 10, 8, 0.15, 8));
  expect(cell("WESTERGAARD.P", 10, 8, 0.15)).toBeNear(56);
  expect(cell("WESTERGAARD.PRESSURE", 10, 8, 0.15, 9)).toBeError("#VALUE!", "depth");
});

test("submerged soil has its buoyant weight and its saturated inertia", () => {
  // The buoyant weight is 10 and the saturated one 20, so the wedge feels twice the kh.
  const report = results("MO.REPORT", WET);
  expect(report.PAE).toBeNear(cell("MO.PAE", 10, 5, 34, 17, 0.3));
  expect(report.khMax).toBeNear(cell("MO.KHMAX", 34, 17) / 2);
  expect(report.hydrodynamicThrust).toBe(0);
  expect(results("MO.REPORT", { ...WET, kh: 0.4 }).PAE).toBeError("#N/A", "kh 0.4; the limit is 0.337");
});

test("free pore water leaves the dry weight's inertia, and adds its own thrust", () => {
  const report = results("MO.REPORT", { ...WET, porewater: "FREE" });
  expect(report.PAE).toBeNear(cell("MO.PAE", 10, 5, 34, 17, 0.15 * 1.7));
  expect(report.hydrodynamicThrust).toBeNear(21.875); // 7/12 × 0.15 × 10 × 5²
});

test("excess pore pressure does not change the static thrust", () => {
  expect(results("MO.REPORT", { ...WET, ru: 0.3 }).PA).toBeNear(cell("COULOMB.PA", 10, 5, 34, 17));
});

test("water in front resists by its hydrostatic thrust less Westergaard's", () => {
  const report = results("MO.REPORT", { ...WET, outboardDepth: 4 });
  expect(report.outboardThrust).toBeNear(80 - 14); // ½ × 10 × 4² − 7/12 × 0.15 × 10 × 4²
  expect(report.totalThrust).toBeNear(report.PAE + 125 - 66);
});

test("a dry site leaves the water's results blank", () => {
  const report = results("MO.REPORT", DRY);
  expect(report).toMatchObject({
    porewaterThrust: "",
    hydrodynamicThrust: "",
    outboardThrust: "",
    totalThrust: report.PAE,
  });
});

test.each([
  [{ waterHeight: 3, gammaSat: 20 }, "gammaW"],
  [{ waterHeight: 3, gammaW: 10 }, "gammaSat"],
  [{ waterHeight: 6, gammaSat: 20, gammaW: 10 }, "waterHeight"],
  [{ waterHeight: 3, gammaSat: 9, gammaW: 10 }, "gammaSat"],
  [{ outboardDepth: 3 }, "gammaW"],
  [{ ru: 0.3 }, "waterHeight"],
])("%j is refused, naming %s", (water, name) => {
  expect(results("MO.REPORT", { ...DRY, ...water })).toBeError("#VALUE!", name);
});
