const fc = require("fast-check");
const { MOTION, NEWMARK } = require("../../src/core");
const { cell, column, readBuilt, spill, table } = require("../support/bundle");

const g = 9.80665;
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const noise = fc.array(between(-0.8, 0.8), { minLength: 2, maxLength: 80, size: "max" });
/** Straight runs between a few corners, so that the block slides and rests over long stretches. */
const swell = fc
  .array(between(-0.8, 0.8), { minLength: 2, maxLength: 8 })
  .map((corners) =>
    corners
      .slice(1)
      .flatMap((to, i) => Array.from({ length: 27 }, (_, j) => corners[i] + ((to - corners[i]) * j) / 27)),
  );
const records = fc.oneof(noise, swell);
const polarities = fc.constantFrom("max", "normal", "inverse", "mean");

/** A separate calculation: many small steps, with the velocity simply kept from going negative. */
function bruteForce(record, dt, ky, parts = 1000) {
  const h = dt / parts;
  let [velocity, displacement] = [0, 0];
  for (let i = 1; i < record.length; i++) {
    for (let j = 0.5; j < parts; j++) {
      const next = velocity + (record[i - 1] + ((record[i] - record[i - 1]) * j) / parts - ky) * g * h;
      displacement += ((velocity + (next > 0 ? next : 0)) * h) / 2;
      velocity = next > 0 ? next : 0;
    }
  }
  return displacement + velocity ** 2 / (2 * ky * g);
}

describe("closed-form pulses", () => {
  test("a rectangular pulse, after which the block slides on: (A − ky) A g T² / (2 ky)", () => {
    const pulse = column(Array(51).fill(0.5));
    expect(cell("NEWMARK.DISP", 0.2, pulse, 0.01)).toBeNear((0.3 * 0.5 * g * 0.5 ** 2) / 0.4, 1e-12);
    expect(cell("NEWMARK.DISP", 0.2, pulse, 0.01, "m", "inverse")).toBe(0);
    expect(cell("NEWMARK.DISP", 0.5, pulse, 0.01)).toBe(0);
    expect(cell("MOTION.PGV", pulse, 0.01, "in")).toBeNear((0.25 * g) / 0.0254);
  });

  test("a start and a stop within one step", () => {
    // The excess falls from 0.2 at 1 g/s, so v = 0.2t − t²/2 until t = 0.4, and d = 0.1t² − t³/6.
    expect(cell("NEWMARK.DISP", 0.3, column([0.5, -0.5]), 1, "m", "normal")).toBeNear(g * (0.016 - 0.064 / 6), 1e-12);
  });

  test("a sine cycle", () => {
    // With ky = A/2 sliding starts at π/6, and stops where cos(π/6) − cos θ = (θ − π/6)/2.
    const [A, start] = [0.4, Math.PI / 6];
    let stop = 3.8;
    for (let i = 0; i < 20; i++)
      stop -= (Math.cos(start) - Math.cos(stop) - (stop - start) / 2) / (Math.sin(stop) - 0.5);
    const swept = stop - start;
    const exact = ((A * g) / (2 * Math.PI) ** 2) * (swept * Math.cos(start) - Math.sin(stop) + 0.5 - swept ** 2 / 4);
    const sine = Array.from({ length: 4001 }, (_, i) => [i / 4000, A * Math.sin((2 * Math.PI * i) / 4000)]);
    expect(cell("NEWMARK.DISP", A / 2, sine, null, "m", "normal")).toBeNear(exact, 1e-5);
    expect(cell("MOTION.PGA", sine)).toBeNear(A);
    expect(cell("MOTION.PGV", sine)).toBeNear((A * g) / Math.PI, 1e-5);
  });
});

describe("properties", () => {
  test("it equals a brute-force integration", () => {
    fc.assert(
      fc.property(records, between(0.01, 0.7), (record, ky) => {
        const found = cell("NEWMARK.DISP", ky, column(record), 0.02, "m", "normal");
        expect(found).toBeNear(bruteForce(record, 0.02, ky), 1e-4, 1e-8);
      }),
    );
  });

  test("a column of ky, in any order and with repeats, gives what each gives alone", () => {
    const kys = fc.array(between(0.01, 0.9), { minLength: 2, maxLength: 40, size: "max" });
    fc.assert(
      fc.property(records, kys, polarities, (record, list, polarity) => {
        const scales = [0.7, 1];
        spill("NEWMARK.DISP", column([...list, list[0]]), column(record), 0.02, "m", polarity, [scales]).forEach(
          (row, i) =>
            scales.forEach((scale, j) =>
              expect(row[j]).toBeNear(
                NEWMARK.DISP({ ky: list[i % list.length], record, dt: 0.02, polarity, scale }),
                1e-9,
                1e-15,
              ),
            ),
        );
      }),
    );
  });

  test("polarity, scale, unit and times mean what they say", () => {
    fc.assert(
      fc.property(records, between(0.01, 0.7), between(0.2, 3), (record, ky, scale) => {
        const scaled = (by) => cell("NEWMARK.DISP", ky, column(record.map((a) => a * by)), 0.02, "m", "normal") * 100;
        const [normal, inverse] = [scaled(scale), scaled(-scale)];
        const timed = record.map((a, i) => [3 + i * 0.02, a]);
        const [found] = spill("NEWMARK.DISP", ky, timed, null, "cm", [["normal", "INVERSE", "mean", null]], scale);
        [normal, inverse, (normal + inverse) / 2, Math.max(normal, inverse)].forEach((expected, i) =>
          expect(found[i]).toBeNear(expected, 1e-9, 1e-12),
        );
      }),
    );
  });

  test("the history never goes back, and ends at rest at the displacement", () => {
    fc.assert(
      fc.property(records, between(0.01, 0.7), polarities, (record, ky, polarity) => {
        const args = [ky, column(record), 0.02, "mm", polarity, 1.5];
        const rows = table("NEWMARK.HISTORY", ...args);
        expect([0, 1]).toContain(rows.length - record.length);
        const onward = (row, i) =>
          row.time >= rows[i].time && row.velocity >= 0 && row.displacement >= rows[i].displacement;
        expect(rows.slice(1).every(onward)).toBe(true);
        expect(rows.at(-1).velocity).toBe(0);
        expect(rows.at(-1).displacement).toBeNear(cell("NEWMARK.DISP", ...args), 1e-9, 1e-12);
      }),
    );
  });

  test("KYREQ inverts DISP", () => {
    fc.assert(
      fc.property(records, between(0.01, 0.7), polarities, between(0.5, 2), (record, ky, polarity, scale) => {
        const args = [column(record), 0.02, "cm", polarity, scale];
        const displacement = cell("NEWMARK.DISP", ky, ...args);
        fc.pre(displacement > 1e-9);
        expect(cell("NEWMARK.KYREQ", displacement, ...args)).toBeNear(ky, 1e-7);
      }),
    );
  });
});

test("KYREQ is 0 where no friction is needed, and the peak where no movement is allowed", () => {
  expect(cell("NEWMARK.KYREQ", 1, column([0, 0, 0]), 0.01)).toBe(0);
  expect(cell("NEWMARK.KYREQ", 1, column([0, 0.1, -0.3, 0]), 0.01, "m", "normal")).toBe(0);
  expect(cell("NEWMARK.KYREQ", 1e-300, column([0, 0.1, -0.3, 0]), 0.01, "m", "max", 0.7)).toBeNear(0.21, 1e-9);
});

test("the library takes a plain list", () => {
  const record = [0, 0.3, 0.3, 0, -0.2];
  const expected = cell("NEWMARK.DISP", 0.1, column(record), 0.1);
  expect(NEWMARK.DISP({ ky: 0.1, record, dt: 0.1 })).toBe(expected);
  expect(NEWMARK.DISP({ ky: 0.1, record: Float64Array.from(record), dt: 0.1 })).toBe(expected);
  expect(() => MOTION.PGA({ record: [0, NaN, 0.1] })).toThrow("record, row 2");
  expect(() => MOTION.PGA({ record: 0.3 })).toThrow("record must be a list");
});

describe("ranges", () => {
  const values = [0, 0.3, 0.3, 0, -0.2];
  const timed = values.map((a, i) => [i / 10, a]);
  const slides = (record, dt) => cell("NEWMARK.DISP", 0.1, record, dt);

  test("headers, blanks at the ends and blank rows between times change nothing", () => {
    const expected = slides(column(values), 0.1);
    expect(slides(column(["Acceleration", "", ...values.map(String), null, ""]), 0.1)).toBe(expected);
    expect(slides([["Title", 0], [0, 0], ...timed, [0, 0], [0, 0]])).toBe(expected);
    expect(slides([["t", "a"], ...timed.toSpliced(2, 0, ["", ""], [0, 0])], 0.1)).toBe(expected);
  });

  test.each([
    [column([0, 0.3, "", 0.1]), 0.1, "record, row 3: the acceleration is blank"],
    [column(["g", 0, null, 0.1]), 0.1, "record, row 3: the acceleration is blank"],
    [column([0, 0.3, "gap", 0.1]), 0.1, "record, row 3"],
    [column([0, true, 0.1]), 0.1, "record, row 2"],
    [timed.with(2, [0.2, ""]), null, "record, row 3: the acceleration is blank"],
    [timed.with(2, ["", 0.3]), null, "record, row 3: the time is blank"],
    [timed.with(2, ["", ""]), null, "record, row 4: time goes from 0.1 to 0.3"],
    [timed.with(2, [0, 0]), null, "record, row 4: time goes from 0.1 to 0.3"],
    [timed.map(([t, a]) => [a, t]), null, "times at even steps"],
    [timed.map((row) => [...row, 1]), null, "3 columns"],
    [timed, 0.2, "dt is 0.2"],
    [column(values), null, "dt is missing"],
    [column(values), 0, "dt is 0"],
    [column([0, 294, 0]), 0.1, "fractions of g"],
    [0.3, 0.1, "two or more"],
    [null, 0.1, "record is missing"],
  ])("bad record %# is refused", (record, dt, words) => {
    expect(slides(record, dt)).toBeError("#VALUE!", words);
  });

  test("a bad ky spoils its own cell alone", () => {
    const [[zero], [fine]] = spill("NEWMARK.DISP", column([0, 0.1]), timed);
    expect(zero).toBeError("#VALUE!", "ky is 0");
    expect(fine).toBe(slides(timed));
  });

  test("a million samples are accepted, and no more", () => {
    const long = Array(1_000_000).fill([0.25]);
    expect(cell("MOTION.PGA", long)).toBe(0.25);
    expect(cell("MOTION.PGA", [...long, [0]])).toBeError("#VALUE!", "the limit is 1,000,000");
  });
});

test("the file readers stay out of functions.js", () => {
  expect(readBuilt("functions.js")).not.toMatch(/NPTS|TextDecoder|Papa|skipEmptyLines/);
});
