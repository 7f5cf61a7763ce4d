const fc = require("fast-check");
const { between, wedge } = require("../support/arbitraries");
const { cell, isError } = require("../support/bundle");

const FOOT = 0.3048;
const POUND = 0.0044482216152605;
const motion = fc.tuple(between(0.2, 2), between(0.05, 2));
const basis = fc.constantFrom("mean", "median");

describe("inverses invert", () => {
  test("RE.KY and RE.WEIGHT", () => {
    fc.assert(
      fc.property(wedge, between(5, 60), ([phi, delta, ky, kv, slope, batter], phiBase) => {
        const wall = [18, 6, phi, delta, phiBase, kv, slope, batter];
        const weight = cell("RE.WEIGHT", ky, ...wall);
        fc.pre(!isError(weight));
        expect(cell("RE.KY", weight, ...wall)).toBeNear(ky, 1e-8, 1e-10);
      }),
      { numRuns: 500 },
    );
  });

  test("RE.DISP and RE.KYREQ", () => {
    fc.assert(
      fc.property(motion, between(0.05, 0.999), ([pga, pgv], share) => {
        const d = cell("RE.DISP", share * pga, pga, pgv, "m", true);
        expect(cell("RE.KYREQ", d, pga, pgv, "m", true)).toBeNear(share * pga);
      }),
    );
  });

  test("WL.DISPAT, WL.EXCEED and WL.KYREQ", () => {
    fc.assert(
      fc.property(motion, between(0.01, 1.2), between(0.001, 0.999), basis, ([pga, pgv], ky, probability, word) => {
        const d = cell("WL.DISPAT", probability, ky, pga, pgv, "m", word);
        expect(cell("WL.EXCEED", d, ky, pga, pgv, "m", word)).toBeNear(probability);
        expect(cell("WL.KYREQ", d, probability, pga, pgv, "m", word)).toBeNear(ky);
      }),
    );
  });
});

test("SI and US inputs agree", () => {
  fc.assert(
    fc.property(motion, between(200, 400), between(0.005, 0.3), ([pga, pgv], W, dAllow) => {
      const ky = cell("RE.KY", W, 18, 6, 34, 20, 32);
      const gamma = (18 * FOOT ** 3) / POUND;
      expect(cell("RE.KY", (W * FOOT) / POUND, gamma, 6 / FOOT, 34, 20, 32)).toBeNear(ky);
      expect(cell("MO.MOMENT", gamma, 6 / FOOT, 34, 20, ky) * POUND).toBeNear(cell("MO.MOMENT", 18, 6, 34, 20, ky));
      for (const [unit, metres] of Object.entries({ cm: 0.01, mm: 0.001, in: 0.0254, ft: FOOT })) {
        expect(cell("RE.DISP", ky, pga, pgv / metres, unit, true) * metres).toBeNear(
          cell("RE.DISP", ky, pga, pgv, "m", true),
        );
        expect(cell("WL.EXCEED", dAllow / metres, ky, pga, pgv / metres, unit)).toBeNear(
          cell("WL.EXCEED", dAllow, ky, pga, pgv),
        );
      }
    }),
  );
});

test("the mean basis gives the authors' rules: about 5% at 4 times the mean, and 10% at 2.5 times", () => {
  const mean = cell("WL.MEAN", 0.2, 0.5, 0.5);
  expect(cell("WL.EXCEED", 4 * mean, 0.2, 0.5, 0.5)).toBeNear(0.05, 0, 0.01);
  expect(cell("WL.EXCEED", 2.5 * mean, 0.2, 0.5, 0.5)).toBeNear(0.1, 0, 0.02);
  expect(cell("WL.EXCEED", mean, 0.2, 0.5, 0.5, "m", "median")).toBeNear(0.5);
});

test("the limits of the fits", () => {
  expect(cell("RE.DISP", 0.15, 0.5, 0.4)).toBeGreaterThan(0);
  expect(cell("RE.KYREQ", 1e-9, 0.4, 0.4)).toBe(0.4);
  expect(cell("RE.KYREQ", 10, 0.4, 0.4)).toBeError("#N/A", "extrapolate");
  expect(cell("WL.KYREQ", 1000, 0.5, 0.4, 0.4)).toBe(0);
  expect(cell("RE.KY", 5000, 18, 6, 30, 15, 35, 0, 20)).toBeError("#N/A", "backfill fails first");
  expect(cell("RE.WEIGHT", 0.6, 18, 6, 40, 15, 30)).toBeError("#N/A", "No weight");
});
