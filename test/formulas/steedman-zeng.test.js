const fc = require("fast-check");
const { between } = require("../support/arbitraries");
const { cell, table } = require("../support/bundle");

const DEGREE = Math.PI / 180;

const walls = fc
  .tuple(
    between(3, 25),
    between(28, 45),
    between(-0.5, 1),
    between(0, 0.25),
    between(80, 400),
    between(0.1, 12),
    between(0.5, 2.5),
  )
  .map(([H, phi, rough, kh, vs, frequency, amplification]) => [
    18,
    H,
    phi,
    rough * phi,
    kh,
    vs,
    frequency,
    amplification,
  ]);

/** Simpson's rule over an odd number of evenly spaced values. */
function integral(values, span) {
  const weight = (i) => (i === 0 || i === values.length - 1 ? 1 : 2 + 2 * (i % 2));
  return (values.reduce((sum, value, i) => sum + weight(i) * value, 0) * span) / (3 * (values.length - 1));
}

const samples = (count, f) => Array.from({ length: count + 1 }, (_, i) => f(i / count));

/** The inertia of a wedge with its toe at depth z, times tan α / (γ kh), summed slice by slice at the phase ωt. */
function inertia({ H, vs, frequency, amplification }, z, phase) {
  const slice = (u) =>
    u * (amplification + ((1 - amplification) * (z - u)) / H) * Math.sin(phase - (2 * Math.PI * frequency * u) / vs);
  return integral(
    samples(60, (share) => slice(share * z)),
    z,
  );
}

test("tends to Mononobe-Okabe as frequency falls, with no loss of precision", () => {
  fc.assert(
    fc.property(walls, fc.constantFrom(1e-4, 1e-9, 1e-200), ([gamma, H, phi, delta, kh, vs], frequency) => {
      expect(cell("SZ.PAE", gamma, H, phi, delta, kh, vs, frequency)).toBeNear(
        cell("MO.PAE", gamma, H, phi, delta, kh),
        1e-8,
      );
      expect(cell("SZ.HEIGHT", H, vs, frequency)).toBeNear(H / 3, 1e-8);
    }),
  );
});

test("each profile integrates to its thrust", () => {
  fc.assert(
    fc.property(walls, (wall) => {
      const profile = table("SZ.PROFILE", ...wall, 401);
      expect(
        integral(
          profile.map((row) => row.greatest),
          wall[1],
        ),
      ).toBeNear(cell("SZ.PAE", ...wall), 1e-6);
      expect(profile[300].greatest + profile[300].least).toBeNear(2 * profile[300].static, 1e-9, 1e-9);
    }),
    { numRuns: 60 },
  );
});

test.each([
  { H: 12, vs: 150, frequency: 1.9, amplification: 1.6 },
  { H: 12, vs: 150, frequency: 2.1, amplification: 0.7 },
  { H: 20, vs: 120, frequency: 4.4, amplification: 2.5 },
])("equals a search over time and angle: %j", (wave) => {
  const { H, vs, frequency, amplification } = wave;
  const phases = samples(360, (share) => 2 * Math.PI * share);
  const peak = Math.max(...phases.map((phase) => inertia(wave, H, phase)));
  const thrusts = samples(700, (share) => {
    const [alpha, phi, delta] = [15 + 70 * share, 34, 17].map((degrees) => degrees * DEGREE);
    const push = 0.2 * peak * Math.cos(alpha - phi) + (H * H * Math.sin(alpha - phi)) / 2;
    return (18 * push) / (Math.tan(alpha) * Math.cos(delta + phi - alpha));
  });
  expect(cell("SZ.PAE", 18, H, 34, 17, 0.2, vs, frequency, amplification)).toBeNear(Math.max(...thrusts), 5e-5);

  // The moment is a sine wave in time, so two instants a quarter of a cycle apart place its peak.
  const moment = (phase) =>
    integral(
      samples(60, (share) => inertia(wave, share * H, phase)),
      H,
    );
  const instant = Math.atan2(moment(Math.PI / 2), moment(0));
  expect(cell("SZ.HEIGHT", H, vs, frequency, amplification)).toBeNear(
    moment(instant) / inertia(wave, H, instant),
    1e-5,
  );
});

test("without amplification the profile is Kramer's eq. 11.29", () => {
  const profile = table("SZ.PROFILE", 18, 10, 33, 16, 0.2, 100, 3, 1, 11).slice(1);
  // The dynamic part over the depth is a sine wave of the depth, so it obeys y(z − h) + y(z + h) = 2 cos(kh) y(z).
  const wave = profile.map((row) => (row.greatest - row.static) / row.depth);
  for (let i = 1; i < 9; i++)
    expect(wave[i - 1] + wave[i + 1]).toBeNear(2 * Math.cos((2 * Math.PI * 3) / 100) * wave[i]);
});

test("says where it has no answer", () => {
  expect(cell("SZ.PAE", 18, 10, 30, 15, 0.5, 200, 1, 2)).toBeError("#N/A", "kh 0.5");
  expect(cell("SZ.HEIGHT", 10, 100, 7.5)).toBeLessThan(10);
  expect(cell("SZ.HEIGHT", 10, 100, 7.6)).toBeError("#N/A", "frequency");
  expect(cell("SZ.PAE", 18, 10, 30, 15, 0.2, 200, 0)).toBeError("#VALUE!", "frequency");
});
