const fc = require("fast-check");
const { between, wedge } = require("../support/arbitraries");
const { cell, column, isError, results, spill, table } = require("../support/bundle");

const DEGREE = Math.PI / 180;
const unit = (degrees) => [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

/**
 * The coefficient that holds one wedge, from its corners and a closed polygon of forces. The heel is the origin, and the
 * soil lies towards +x. `sense` is 1 where the wedge slips down and −1 where it is pushed up.
 */
function polygon([phi, delta, kh, kv, slope, batter], alpha, sense) {
  const top = [-Math.tan(batter * DEGREE), 1];
  const length = cross(top, unit(slope)) / cross(unit(alpha), unit(slope));
  const area = Math.abs(cross(top, unit(alpha)) * length) / 2;
  const body = [-sense * kh * area, -(1 - kv) * area];
  const [reaction, wall] = [unit(90 + alpha - sense * phi), unit(batter + sense * delta)];
  return -cross(body, reaction) / cross(wall, reaction) / (0.5 * (1 - kv));
}

/** The extreme over every plane that has a finite force, by ever finer scans. */
function search(inputs, sense) {
  const [phi, delta, , , slope, batter] = inputs;
  let [low, high] =
    sense > 0 ? [Math.max(slope, phi + delta + batter - 90), 90 + batter] : [slope, 90 + batter - phi - delta];
  let best;
  for (let round = 0; round < 6; round++) {
    const step = (high - low) / 60;
    const trials = Array.from({ length: 60 }, (_, i) => low + (i + 0.5) * step).map((alpha) => ({
      alpha,
      K: polygon(inputs, alpha, sense),
    }));
    best = trials.reduce((a, b) => (sense * b.K > sense * a.K ? b : a));
    [low, high] = [Math.max(low, best.alpha - step), Math.min(high, best.alpha + step)];
  }
  return best;
}

const psiOf = ([, , kh, kv]) => Math.atan(kh / (1 - kv)) / DEGREE;
const RUNS = { numRuns: 1500 };

describe("the closed forms against a search of force polygons", () => {
  test("active: the greatest thrust and its plane, or #N/A where the thrust has no bound", () => {
    fc.assert(
      fc.property(wedge, (inputs) => {
        const [phi, delta, , , slope, batter] = inputs;
        const margins = [phi - slope - psiOf(inputs), 90 - delta - batter - psiOf(inputs)];
        fc.pre(
          Math.abs(slope - batter) < 89.9 && margins.every((margin) => Math.abs(margin) > 0.01) && phi + delta > 0.01,
        );
        const found = search(inputs, 1);
        const K = cell("MO.KAE", ...inputs);
        if (isError(K)) return void expect([K.code, found.K > 1000]).toEqual(["#N/A", true]);
        expect(K).toBeNear(Math.max(found.K, 0), 1e-8, 1e-9);
        if (K > 1e-4) expect(cell("MO.ALPHAAE", ...inputs)).toBeNear(found.alpha, 0, 1e-3);
      }),
      RUNS,
    );
  });

  test("passive: the least thrust and its plane, or #N/A where no wedge resists", () => {
    fc.assert(
      fc.property(wedge, (inputs) => {
        const [phi, delta, , , slope, batter] = inputs;
        const opening = 90 - phi - delta - slope + batter;
        const margins = [phi + slope - psiOf(inputs), opening, 90 + delta - batter + psiOf(inputs)];
        fc.pre(
          Math.abs(slope - batter) < 89.9 && margins.every((margin) => Math.abs(margin) > 0.01) && phi + delta > 0.01,
        );
        const K = cell("MO.KPE", ...inputs);
        if (opening < 0) return void expect(K).toBeError("#N/A");
        const found = search(inputs, -1);
        if (isError(K)) return void expect([K.code, found.K < 0]).toEqual(["#N/A", true]);
        expect(K).toBeNear(found.K, 1e-8);
        expect(cell("MO.ALPHAPE", ...inputs)).toBeNear(found.alpha, 0, 1e-3);
      }),
      RUNS,
    );
  });

  test("the passive coefficient is smooth where its textbook form is 0/0", () => {
    const inputs = [50, 10, 0, 0, 0, 40];
    expect(cell("MO.KPE", ...inputs)).toBeNear(search(inputs, -1).K, 1e-8);
  });
});

test("without shaking it is Coulomb", () => {
  fc.assert(
    fc.property(wedge, ([phi, delta, , , slope, batter]) => {
      expect(cell("MO.KAE", phi, delta, 0, 0, slope, batter)).toEqual(cell("COULOMB.KA", phi, delta, slope, batter));
      expect(cell("MO.PPE", 18, 6, phi, delta, 0, 0, slope, batter)).toEqual(
        cell("COULOMB.PP", 18, 6, phi, delta, slope, batter),
      );
    }),
  );
});

test("Coulomb with the thrust parallel to the ground is Rankine", () => {
  fc.assert(
    fc.property(between(5, 44), between(-1, 1), (phi, share) => {
      expect(cell("COULOMB.KA", phi, share * phi, share * phi)).toBeNear(cell("RANKINE.KA", phi, share * phi), 1e-7);
      expect(cell("COULOMB.KP", phi, -share * phi, share * phi)).toBeNear(cell("RANKINE.KP", phi, share * phi), 1e-7);
    }),
  );
});

test("there is a solution just below MO.KHMAX, and none just above", () => {
  fc.assert(
    fc.property(wedge, ([phi, delta, , kv, slope, batter]) => {
      const limit = cell("MO.KHMAX", phi, delta, kv, slope, batter);
      fc.pre(limit > 0 && limit < 1.9);
      expect(cell("MO.KAE", phi, delta, limit * 0.999999, kv, slope, batter)).toBeGreaterThanOrEqual(0);
      expect(cell("MO.KAE", phi, delta, limit * 1.000001, kv, slope, batter)).toBeError("#N/A", "the limit is");
    }),
  );
  expect(cell("MO.KAE", 30, 15, cell("MO.KHMAX", 30, 15, 0, 20), 0, 20)).toBeGreaterThan(0.9);
  expect(cell("MO.KHMAX", 60, 0, 0, -40, -10)).toBeError("#N/A", "no limit");
});

test("the profile adds up to the horizontal thrust and its moment", () => {
  fc.assert(
    fc.property(wedge, (inputs) => {
      const thrust = cell("MO.PAE", 18, 6, ...inputs);
      fc.pre(thrust > 0);
      // The pressure is a straight line, so Simpson's rule on three points is exact.
      const [top, middle, base] = table("MO.PROFILE", 18, 6, ...inputs, 3).map(({ total }) => total);
      expect(top + 4 * middle + base).toBeNear(thrust * Math.cos((inputs[1] + inputs[5]) * DEGREE), 1e-9, 1e-9);
      expect(6 * top + 4 * 3 * middle).toBeNear(cell("MO.MOMENT", 18, 6, ...inputs), 1e-9, 1e-9);
    }),
  );
});

test("a column of cases gives what each gives alone, whatever its cells hold", () => {
  const odd = fc.constantFrom(null, "", "17", "x", true, 0, -1, 1, 2, 3, 61, 90, NaN, Infinity);
  const row = fc
    .tuple(wedge, fc.nat(11), odd)
    .map(([inputs, place, value]) => inputs.map((each, i) => (i === place ? value : each)));
  const rows = fc.sample(row, 700);
  const swept = spill("MO.KAE", ...rows[0].map((_, i) => column(rows.map((inputs) => inputs[i]))));
  expect(swept).toEqual(rows.map((inputs) => [cell("MO.KAE", ...inputs.map((value) => [[value]]))]));
});

test("a dry report agrees with the single formulas", () => {
  fc.assert(
    fc.property(wedge, (inputs) => {
      const [phi, delta, kh, kv, slope, batter] = inputs;
      const report = results("MO.REPORT", { gamma: 18, H: 6, phi, delta, kh, kv, slope, batter });
      const singles = {
        KAE: cell("MO.KAE", ...inputs),
        PAE: cell("MO.PAE", 18, 6, ...inputs),
        dPAE: cell("MO.DPAE", 18, 6, ...inputs),
        height: cell("MO.HEIGHT", 6, ...inputs),
        moment: cell("MO.MOMENT", 18, 6, ...inputs),
        alphaAE: cell("MO.ALPHAAE", ...inputs),
        khMax: cell("MO.KHMAX", phi, delta, kv, slope, batter),
      };
      for (const [name, single] of Object.entries(singles)) {
        if (isError(single)) expect(report[name]).toEqual(single);
        else expect(report[name]).toBeNear(single, 1e-12, 1e-12);
      }
    }),
  );
});

test("an overhang flatter than the soil stands carries nothing", () => {
  expect(cell("MO.PAE", 18, 6, 55, 10, 0.05, 0, 0, -45)).toBe(0);
  expect(cell("MO.MOMENT", 18, 6, 55, 10, 0.05, 0, 0, -45)).toBe(0);
  expect(cell("MO.HEIGHT", 6, 55, 10, 0.05, 0, 0, -45)).toBeError("#N/A", "no thrust");
});
