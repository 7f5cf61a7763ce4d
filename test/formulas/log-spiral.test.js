const fc = require("fast-check");
const { between } = require("../support/arbitraries");
const { cell, isError } = require("../support/bundle");

const DEGREE = Math.PI / 180;
const { abs, asin, atan, cos, sin, sqrt, tan } = Math;

/** Anything that the formulas accept, with the ends of each range well represented. */
const wedges = fc
  .tuple(between(5, 60), between(0, 1), between(0, 0.6), between(-0.3, 0.3), between(-1, 1), between(-45, 45))
  .map(([phi, rough, kh, kv, steep, batter]) => [phi, rough * phi, kh, kv, steep * phi, batter]);

/** The same field by plain means: total stresses, 1,500 even steps and bisection. `side` is 1 for active, −1 for passive. */
function fineField([phiDegrees, delta, kh, kv, slope, batter], side) {
  const psi = atan(kh / (1 - kv));
  const [phi, beta, wall] = [phiDegrees * DEGREE, slope * DEGREE + side * psi, batter * DEGREE + side * psi];
  const k = sin(phi);
  const spread = asin(sin(beta) / k);
  const major = side > 0 ? (beta - spread) / 2 : (Math.PI + beta + spread) / 2;
  const slipLine = major + side * (Math.PI / 4 - phi / 2);
  const rankine = (w) => {
    const p = cos(w - beta) / (cos(beta) + side * k * cos(spread));
    return [p * (1 - k * cos(2 * (major - w))), p * k * sin(2 * (major - w))];
  };
  const rates = (w, s, t) => {
    const root = sqrt(Math.max(0, s * s * k * k - t * t * (1 - k * k)));
    return [-sin(w) - 3 * t, cos(w) + s - (2 * (s * (1 + k * k) + 2 * side * root)) / (1 - k * k)];
  };
  const h = (Math.PI / 2 + beta - wall) / 1500;
  const overshoots = (start) => {
    let [w, s, t] = [wall, start, -side * start * tan(delta * DEGREE)];
    for (let step = 1; step < 1500; step++) {
      const [ds, dt] = rates(w, s, t);
      const [midS, midT] = rates(w + h / 2, s + (h * ds) / 2, t + (h * dt) / 2);
      [w, s, t] = [w + h, s + h * midS, t + h * midT];
      if (abs(t) >= s * tan(phi)) break;
      if (w > slipLine && side * (t / s - rankine(w)[1] / rankine(w)[0]) <= 0) break;
    }
    return s > rankine(w)[0];
  };
  let [low, high] = [1e-3, 1e4];
  for (let i = 0; i < 18; i++) {
    const middle = sqrt(low * high);
    [low, high] = overshoots(middle) ? [low, middle] : [middle, high];
  }
  return low / (cos(delta * DEGREE) * cos(batter * DEGREE) ** 2 * cos(psi));
}

test("a smooth vertical wall on level ground has Rankine's coefficients", () => {
  fc.assert(
    fc.property(between(5, 60), (phi) => {
      expect(cell("LOGSPIRAL.KA", phi, 0)).toBeNear(cell("RANKINE.KA", phi));
      expect(cell("LOGSPIRAL.KP", phi, 0)).toBeNear(cell("RANKINE.KP", phi));
    }),
  );
});

test("so has a vertical wall whose friction is the slope's angle", () => {
  fc.assert(
    fc.property(between(10, 50), between(0, 1), (phi, share) => {
      const slope = share * phi;
      expect(cell("LOGSPIRAL.KA", phi, slope, slope)).toBeNear(cell("RANKINE.KA", phi, slope), 1e-6);
      expect(cell("LOGSPIRAL.KP", phi, slope, -slope)).toBeNear(cell("RANKINE.KP", phi, slope), 1e-6);
    }),
  );
});

test.each([
  [[25, 25, 0.1, 0, 10, -20]],
  [[38, 0, 0.25, 0.1, 0, 25]],
  [[45, 30, 0.3, -0.1, 10, -15]],
  [[55, 20, 0, 0, 30, -10]],
  [[12, 4, 0.05, 0, -5, -40]],
])("agrees with a fine integration at %j", (wedge) => {
  expect(cell("LOGSPIRAL.KAE", ...wedge)).toBeNear(fineField(wedge, 1), 2e-3);
  expect(cell("LOGSPIRAL.KPE", ...wedge)).toBeNear(fineField(wedge, -1), 2e-3);
});

test("is never less safe than the plane, and otherwise says why it has no answer", () => {
  fc.assert(
    fc.property(wedges, (wedge) => {
      for (const [id, side] of Object.entries({ KAE: 1, KPE: -1 })) {
        const [curved, planar] = [cell(`LOGSPIRAL.${id}`, ...wedge), cell(`MO.${id}`, ...wedge)];
        if (isError(curved)) expect(curved.message).toMatch(/moves with it|WEDGE|no wedge|cannot hold/);
        else expect(side * (curved - (isError(planar) ? Infinity : planar))).toBeGreaterThanOrEqual(0);
      }
    }),
    { numRuns: 1000 },
  );
});

test("is continuous up to a slope at its angle of repose", () => {
  for (const slope of [30, -30]) {
    for (const id of ["LOGSPIRAL.KA", "LOGSPIRAL.KP"]) {
      expect(cell(id, 30, 20, slope, -5)).toBeNear(cell(id, 30, 20, slope * (1 - 1e-7), -5), 2e-3);
    }
  }
});

test("has a passive value where no plane wedge can be pushed out", () => {
  expect(cell("COULOMB.KP", 45, 45)).toBeError("#N/A", "LOGSPIRAL");
  expect(cell("LOGSPIRAL.KP", 45, 45)).toBeNear(fineField([45, 45, 0, 0, 0, 0], -1), 2e-3);
});

test("points elsewhere where it has no answer", () => {
  expect(cell("LOGSPIRAL.KAE", 30, 30, 0.3, 0, 10)).toBeError("#N/A", "MO.KAE");
  expect(cell("LOGSPIRAL.KP", 30, -10)).toBeError("#N/A", "MO.KPE");
  expect(cell("LOGSPIRAL.KAE", 30, 15, 0.3, 0, 20)).toBeError("#N/A", "WEDGE.PAE");
  expect(cell("LOGSPIRAL.KPE", 45, 45, 1.2)).toBeError("#N/A", "WEDGE.PPE");
});
