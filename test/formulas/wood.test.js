const fc = require("fast-check");
const { between } = require("../support/arbitraries");
const { cell, table } = require("../support/bundle");

test("the profile integrates to the thrust and the moment", () => {
  fc.assert(
    fc.property(between(0.01, 0.5), fc.option(between(1, 80)), (poisson, L) => {
      const rows = table("WOOD.PROFILE", 19, 4, 0.3, poisson, L, 2001);
      const integral = (f) => rows.reduce((sum, row, i) => sum + f(row) * (i === 0 || i === 2000 ? 0.001 : 0.002), 0);
      expect(integral(({ pressure }) => pressure)).toBeNear(cell("WOOD.DP", 19, 4, 0.3, poisson, L), 2e-5);
      expect(integral(({ depth, pressure }) => pressure * (4 - depth))).toBeNear(
        cell("WOOD.DM", 19, 4, 0.3, poisson, L),
        2e-5,
      );
    }),
    { numRuns: 15 },
  );
});

test("a narrow backfill hands each wall half its inertia, at mid-height", () => {
  expect(cell("WOOD.FP", 0.3, 1e-5)).toBeNear(0.5e-5, 1e-4);
  expect(cell("WOOD.HEIGHT", 4, 0.3, 1e-4)).toBeNear(2, 1e-4);
});

test("a lengthening backfill settles on the long one, whose resultant lies at 0.55H to 0.6H", () => {
  for (const poisson of [0.2, 0.3, 0.4, 0.5]) {
    expect(cell("WOOD.FP", poisson, 25)).toBeNear(cell("WOOD.FP", poisson), 1e-7);
    expect(cell("WOOD.FP", poisson, 1e300)).toBe(cell("WOOD.FP", poisson));
    expect(cell("WOOD.HEIGHT", 1, poisson)).toBeNear(0.57, 0, 0.03);
  }
});

test("without Poisson's ratio it is the customary rule", () => {
  expect(cell("WOOD.HEIGHT", 10)).toBeNear(6.3);
  expect(cell("WOOD.DM", 20, 10, 0.2)).toBeNear(0.2 * 20 * 100 * 6.3);
  expect(cell("WOOD.DP", 20, 10, 0.2, null, 40)).toBeError("#VALUE!", "poisson");
  expect(cell("WOOD.FMAX", 200, 5)).toBe(5);
});
