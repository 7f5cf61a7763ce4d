const fc = require("fast-check");
const { between } = require("../support/arbitraries");
const { cell, column, isError, spill, table } = require("../support/bundle");
const { scan, thrustOnPlane } = require("../support/trial-plane");

const ORDER = "gamma H phi delta kh kv ground batter cohesion adhesion surcharge lineLoads crack".split(" ");
const argumentsOf = (site) => ORDER.map((name) => (site[name]?.length === 0 ? null : site[name]));
const wedge = (id, site) => cell(`WEDGE.${id}`, ...argumentsOf(site));
const orZero = (values) => fc.oneof(fc.constant(0), values);

/** Rows whose x grows by `runs`, of which a 0 is a step. */
const walk = (start, moves) => moves.reduce((rows, [run, value]) => [...rows, [rows.at(-1)[0] + run, value]], [start]);
const runs = fc.oneof({ arbitrary: between(0.1, 4), weight: 4 }, { arbitrary: fc.constant(0), weight: 1 });

const sites = fc
  .record({
    gamma: between(15, 22),
    H: between(3, 9),
    phi: between(15, 45),
    rough: between(-0.5, 1),
    kh: between(0, 0.4),
    kv: between(-0.2, 0.2),
    ground: fc
      .array(fc.tuple(runs, between(-5, 5)), { minLength: 1, maxLength: 12 })
      .map((moves) => walk([0, 0], moves)),
    batter: orZero(between(-30, 40)),
    cohesion: orZero(between(0, 20)),
    adhesion: orZero(between(0, 10)),
    surcharge: fc
      .tuple(
        between(0, 5),
        between(0.1, 6),
        between(1, 200),
        fc.array(fc.tuple(runs, between(1, 200)), { maxLength: 4 }),
      )
      .map(([x, run, q, moves]) => walk([x, q], [[run, 200 - q], ...moves])),
    lineLoads: fc.array(fc.tuple(between(0.013, 15), between(0, 400)), { maxLength: 3 }),
    crack: between(0, 3),
  })
  .map((site) => ({ ...site, delta: site.rough * site.phi }));

const WALL = { gamma: 18, H: 6, phi: 30, delta: 15, kh: 0.1 };

describe("on plane ground", () => {
  const wedges = fc
    .tuple(between(5, 60), between(-1, 1), between(0, 0.8), between(-0.4, 0.4), between(-1, 1), between(-45, 45))
    .map(([phi, rough, kh, kv, steep, batter]) => [phi, rough * phi, kh, kv, steep * phi, batter]);

  test.each([
    ["PAE", "ALPHAAE"],
    ["PPE", "ALPHAPE"],
  ])("%s and %s equal Mononobe-Okabe's", (thrust, angle) => {
    fc.assert(
      fc.property(wedges, (S) => {
        const [expected, found] = ["MO", "WEDGE"].map((prefix) => cell(`${prefix}.${thrust}`, 18, 6, ...S));
        if (isError(expected)) return expect(isError(found) || found === 0).toBe(true);
        expect(found).toBeNear(expected, 1e-6, 1e-9);
        // With delta at −phi and the ground at its limit, every plane is as bad as any other.
        if (expected > 1e-9 && S[1] > -S[0])
          expect(cell(`WEDGE.${angle}`, 18, 6, ...S)).toBeNear(cell(`MO.${angle}`, ...S), 0, 1e-4);
      }),
      { numRuns: 1500 },
    );
  });

  test("it has Mononobe-Okabe's thrust at the very limit of kh, and none past it", () => {
    const kh = cell("MO.KHMAX", 30, 15, 0, 12);
    expect(wedge("PAE", { ...WALL, kh, ground: 12 })).toBeNear(cell("MO.PAE", 18, 6, 30, 15, kh, 0, 12), 1e-6);
    expect(wedge("WEIGHT", { ...WALL, kh, ground: 12 })).toBeError("#N/A", "no end");
    expect(wedge("PAE", { ...WALL, kh: kh + 1e-9, ground: 12 })).toBeError("#N/A", "level off");
  });

  test("ground that runs along the face leaves no wedge", () => {
    expect(wedge("PAE", { ...WALL, ground: -45, batter: 45 })).toBeError("#VALUE!", "through the wall");
    expect(wedge("PAE", { ...WALL, ground: 45, batter: -45, cohesion: 10 })).toBeError("#N/A", "no wedge");
  });

  test("a cohesive soil has Rankine's thrusts, also without friction", () => {
    for (const phi of [0, 25]) {
      const clay = { gamma: 18, H: 6, phi, delta: 0, kh: 0, cohesion: 15 };
      expect(wedge("PAE", clay)).toBeNear(cell("RANKINE.PA", 18, 6, phi, 15));
      expect(wedge("PPE", clay)).toBeNear(cell("RANKINE.PP", 18, 6, phi, 15));
    }
  });

  test("a uniform surcharge multiplies the thrust by 1 + 2q cosβ cosθ / (γH cos(θ − β))", () => {
    const [slope, batter] = [10, 25].map((degrees) => (degrees * Math.PI) / 180);
    const factor = 1 + (2 * 20 * Math.cos(slope) * Math.cos(batter)) / (18 * 6 * Math.cos(batter - slope));
    const loaded = wedge("PAE", { ...WALL, ground: 10, batter: 25, surcharge: 20 });
    expect(loaded).toBeNear(factor * cell("MO.PAE", 18, 6, 30, 15, 0.1, 0, 10, 25));
  });
});

describe("on random ground with steps, hollows and loads", () => {
  test.each([
    ["PAE", "ALPHAAE", 1],
    ["PPE", "ALPHAPE", -1],
  ])("no plane of a dense scan beats %s, and its own plane gives it", (id, angleId, side) => {
    let answered = 0;
    fc.assert(
      fc.property(sites, (site) => {
        const thrust = wedge(id, site);
        if (thrust.code === "#VALUE!") return expect(thrust).toBeError("#VALUE!", "through the wall");
        if (isError(thrust)) {
          const poles = [0, site.batter + side * (site.phi + site.delta - 90)];
          const heel = site.H * Math.tan((site.batter * Math.PI) / 180);
          const corners = site.ground.map(([x, y]) => (Math.atan2(y + site.H, x - heel) * 180) / Math.PI);
          const worst = scan(site, side, 1500, [...poles, ...corners]);
          return expect(side > 0 ? worst > 1e5 : worst < 0 || worst === Infinity).toBe(true);
        }
        answered++;
        if (thrust === 0) return expect(scan(site, side, 1500)).toBeLessThanOrEqual(0);
        expect(scan(site, side, 1500, [wedge(angleId, site)])).toBeNear(thrust, 1e-5, 1e-3);
      }),
      { numRuns: 150 },
    );
    expect(answered).toBeGreaterThan(75);
  });

  test("the curve holds the thrust of each of its planes, and peaks at the answer", () => {
    fc.assert(
      fc.property(sites, (site) => {
        const [thrust, curve] = [wedge("PAE", site), table("WEDGE.CURVE", ...argumentsOf(site))];
        if (isError(thrust)) return expect(curve).toEqual(thrust);
        expect(curve).toHaveLength(181);
        expect(Math.max(...curve.map((row) => row.thrust))).toBeNear(thrust);
        // A plane through a corner or a line load has two thrusts, one on either side.
        const gap = (row, nudge) => Math.abs(Math.max(thrustOnPlane(site, row.angle + nudge, 1), 0) - row.thrust);
        const wrong = curve.filter((row) => ![-1e-7, 1e-7].some((nudge) => gap(row, nudge) < 1e-3 + 1e-5 * thrust));
        expect(wrong).toEqual([]);
      }),
      { numRuns: 60 },
    );
  });

  test("a sweep of the wall's height and batter equals separate calls", () => {
    const site = {
      ...WALL,
      ground: walk(
        [0, 0],
        [
          [3, 2],
          [2, -1],
          [4, 3],
        ],
      ),
      lineLoads: [[4, 90]],
    };
    const [heights, batters] = [
      [3, 6, 6, 9],
      [0, 0, 20, 20],
    ];
    const swept = spill("WEDGE.PAE", ...argumentsOf({ ...site, H: column(heights), batter: column(batters) }));
    expect(swept).toEqual(heights.map((H, i) => [wedge("PAE", { ...site, H, batter: batters[i] })]));
  });
});

describe("the wall of El Yamouni and Khamlichi", () => {
  const PAPER = { gamma: 18, H: 5, phi: 20, delta: 15, kh: 0.3, batter: 20, cohesion: 15, adhesion: 10, crack: 0 };
  const coefficient = (site) => wedge("PAE", site) / (0.5 * 18 * 25 * (1 - site.kv));

  /** Their eqs. 7 and 8: a wave whose area over one wall height is `area`. */
  function wave(area, b) {
    const mean = (Math.PI * area * b) / (5 * (Math.PI * b + 1 - Math.cos(Math.PI * b)));
    return Array.from({ length: 1001 }, (_, i) => [i / 40, mean * (1 + Math.sin((b * Math.PI * i) / 200))]);
  }

  test("has 0.5103 and 0.4901 on flat ground, where their eq. 5 gives 0.4829 and 0.4174", () => {
    expect(coefficient({ ...PAPER, kv: -0.2 })).toBeNear(0.5103, 1e-4);
    expect(coefficient({ ...PAPER, kv: 0.2 })).toBeNear(0.4901, 1e-4);
  });

  test.each([
    [1, 5, 5],
    [1, 10, 15],
    [2, 15, 10],
  ])("has the highest of several peaks under sinusoidal ground and surcharge: a %d, b %d, d %d", (a, b, d) => {
    for (const kv of [0.2, -0.2]) {
      const site = { ...PAPER, kv, ground: [[0, 0], ...wave(a, b)], surcharge: wave(90, d) };
      expect(scan(site, 1, 250, [wedge("ALPHAAE", site)])).toBeNear(wedge("PAE", site), 1e-6);
      const thrusts = table("WEDGE.CURVE", ...argumentsOf(site)).map((row) => row.thrust);
      expect(thrusts.filter((thrust, i) => thrust > thrusts[i - 1] && thrust > thrusts[i + 1]).length).toBeGreaterThan(
        1,
      );
    }
  });
});

describe("ranges", () => {
  const rows = (text) =>
    text
      .split(";")
      .map((row) => row.split(",").map((word) => (word === "" ? null : isNaN(word) ? word : Number(word))));
  const thrust = (tables) => wedge("PAE", { ...WALL, ...tables });

  test.each(["x,y;0,0;4,2;9,3", "0,0;,;4,2;9,3;,", "0,0;4,2;0,0;9,3;0,0;0,0"])(
    "a header and blanks are passed over: %s",
    (text) => {
      expect(thrust({ ground: rows(text) })).toBe(thrust({ ground: rows("0,0;4,2;9,3") }));
    },
  );

  test("a lone 0 is no table at all, and line loads come in any order", () => {
    expect(thrust({ ground: 0, surcharge: 0, lineLoads: 0 })).toBe(thrust({}));
    expect(thrust({ lineLoads: rows("5,80;1,30;5,20") })).toBeNear(thrust({ lineLoads: rows("1,30;5,100") }));
  });

  test.each([
    ["ground", "x,y;0,0;4,crest", "ground, row 3"],
    ["ground", "x,y;0,0;5,1;,;3,2", "ground, row 5: x goes back from 5 to 3"],
    ["ground", "0,0;4,", "ground, row 2: y is missing"],
    ["ground", "x,y;0,102.5;4,104", "ground, row 2: it starts at 0, 102.5"],
    ["ground", "0,0;0,-7", "through the wall"],
    ["surcharge", "2,10;1,10", "surcharge, row 2"],
    ["surcharge", "2,10;4,-1", "surcharge, row 2"],
    ["surcharge", "2,10", "no width"],
    ["lineLoads", "3,50;-1,50", "lineLoads, row 2"],
  ])("%s of %s is refused", (name, text, mentions) => {
    expect(thrust({ [name]: rows(text) })).toBeError("#VALUE!", mentions);
  });

  test("100,000 points are taken, and one more is refused by its row", () => {
    const ground = Array.from({ length: 100_001 }, (_, i) => [i / 1000, i / 10_000]);
    const slope = (Math.atan(0.1) * 180) / Math.PI;
    expect(thrust({ ground: ground.slice(0, -1) })).toBeNear(thrust({ ground: slope }));
    expect(thrust({ ground })).toBeError("#VALUE!", "ground, row 100001");
  });

  test("sizes beyond arithmetic are an error, not a thrust of 0", () => {
    expect(thrust({ H: 1e200 })).toBeError("#N/A", "too large");
    expect(thrust({ ground: rows("0,0;1e300,1e299") })).toBeError("#N/A", "too large");
  });
});

test("a soil that stands unaided has no thrust and no critical plane", () => {
  expect(wedge("PAE", { ...WALL, cohesion: 80 })).toBe(0);
  expect(wedge("ALPHAAE", { ...WALL, cohesion: 80 })).toBeError("#N/A", "unaided");
});

test("the critical wedge's weight and length are those of its triangle", () => {
  const site = {
    ...WALL,
    surcharge: 12,
    lineLoads: [
      [1, 40],
      [30, 40],
    ],
  };
  const alpha = (wedge("ALPHAAE", site) * Math.PI) / 180;
  expect(wedge("LENGTH", site)).toBeNear(6 / Math.sin(alpha));
  expect(wedge("WEIGHT", site)).toBeNear(((0.5 * 18 * 6 + 12) * 6) / Math.tan(alpha) + 40);
});
