const { cell, table } = require("../support/bundle");

test("the tension zone carries nothing", () => {
  // KA = 1/3 at 30°, so the crack is 2 × 10 × √3 / 18 = 1.9245 m deep, and PA = ½ × 18 × (6 − 1.9245)² / 3.
  expect(cell("RANKINE.CRACK", 18, 30, 10)).toBeNear(1.9245, 1e-5);
  expect(cell("RANKINE.PA", 18, 6, 30, 10)).toBeNear(49.829, 1e-5);
  expect(cell("RANKINE.PA", 18, 1.9, 30, 10)).toBe(0);
});

test("cohesion with a slope points to the wedge", () => {
  expect(cell("RANKINE.PA", 18, 6, 30, 10, 5)).toBeError("#N/A", "WEDGE");
  expect(cell("RANKINE.PP", 18, 6, 30, 10, 5)).toBeError("#N/A", "WEDGE");
});

test("a friction angle under 5° needs cohesion", () => {
  expect(cell("RANKINE.PA", 18, 6, 0)).toBeError("#VALUE!", "cohesion");
  expect(cell("RANKINE.ACTIVE", 100, 0, 20)).toBeNear(60);
});

test("overconsolidation raises K0", () => {
  expect(cell("JAKY.K0", 30, 4)).toBeNear(0.5 * 2);
  expect(cell("JAKY.K0", 30, 0.5)).toBeError("#VALUE!", "ocr");
});

test("the table of interface friction has a range for each pair of materials", () => {
  const rows = table("NAVFAC.DELTA");
  expect(rows).toHaveLength(15);
  expect(rows).toContainEqual({ material: "Mass concrete", soil: "Gravel or coarse sand", low: 29, high: 31 });
});
