const fc = require("fast-check");
const { BULKHEAD } = require("../../src/core/walls/bulkhead");
const { isError, results, spill } = require("../support/bundle");
const { area, disturbed, expectExplained, expectUnitsAgree, profile } = require("../support/propped");
const { between } = require("../support/walls");

const water = fc.record({
  behind: between(0, 1),
  inFront: between(0, 1),
  ru: between(0, 0.3),
  porewater: fc.constantFrom("restrained", "free"),
});

const walls = fc
  .record({
    H: between(3, 18),
    tie: between(0, 0.35),
    gamma: between(16, 20),
    phi: between(28, 42),
    phiEmbed: between(28, 42),
    gammaEmbed: between(18, 22),
    delta: between(0, 20),
    surcharge: between(0, 40),
    kh: between(0, 0.2),
    kv: between(-0.15, 0.15),
    passive: fc.constantFrom("logspiral", "mo"),
    wet: fc.option(water, { freq: 3 }),
  })
  .map(({ tie, wet, ...wall }) => ({
    ...wall,
    anchorDepth: tie * wall.H,
    ...(wet && {
      waterHeight: wet.behind * wall.H,
      outboardDepth: wet.inFront * wet.behind * wall.H,
      gammaSat: wall.gamma + 2,
      gammaW: 10,
      ru: wet.ru,
      porewater: wet.porewater,
    }),
  }));

test("in every case the forces and the moments balance", () => {
  fc.assert(
    fc.property(walls, fc.nat(5), (wall, index) => {
      const { loadCase, embedment, anchorForce, momentMax } = profile("BULKHEAD.CASES", wall)[index];
      fc.pre(!isError(embedment));
      const rows = profile("BULKHEAD.PROFILE", wall, loadCase, 801);
      const toe = rows.at(-1);
      expect(toe.depth).toBeNear(wall.H + embedment);
      expect(area(rows, (row) => row.netPressure)).toBeNear(anchorForce, 1e-3);
      expect(area(rows, (row) => row.netPressure * (row.depth - wall.anchorDepth))).toBeNear(0, 0, 2e-3 * momentMax);
      expect(toe.shear).toBeNear(0, 0, 1e-9 * anchorForce);
      expect(toe.moment).toBeNear(0, 0, 1e-9 * momentMax);
      expect(Math.max(...rows.map((row) => Math.abs(row.moment)))).toBeNear(momentMax);
    }),
    { numRuns: 60 },
  );
});

test("the design is the worst of its cases, and the steps that it shows add up", () => {
  fc.assert(
    fc.property(walls, (wall) => {
      const [found, rows] = [results("BULKHEAD.DESIGN", wall), profile("BULKHEAD.CASES", wall)];
      fc.pre(found.verdict === "OK");
      for (const name of ["embedment", "anchorForce", "momentMax", "blockHeight"]) {
        expect(found[name]).toBeNear(Math.max(...rows.map((row) => row[name])));
      }
      expect(found.activeMoment + found.incrementMoment + found.waterMoment).toBeNear(found.passiveMoment);
      expect(found.activeThrust + found.incrementThrust + found.waterThrust).toBeNear(
        found.anchorForce + found.passiveThrust,
      );
      const held = found.blockPassiveThrust - found.blockActiveThrust - found.blockWaterThrust;
      if (found.blockHeight > wall.anchorDepth) expect(held).toBeNear(found.blockTieForce);
      else expect(held).toBeGreaterThan(found.blockTieForce);
      expect(found.tieLength).toBeGreaterThanOrEqual(found.staticTieLength * (1 - 1e-12));
    }),
    { numRuns: 60 },
  );
});

test("SI and US units agree", () => {
  const property = fc.property(walls, (wall) => expectUnitsAgree("BULKHEAD.DESIGN", BULKHEAD.DESIGN, wall));
  fc.assert(property, { numRuns: 40 });
});

test("any input gives numbers or an explained error", () => {
  fc.assert(
    fc.property(disturbed(walls, BULKHEAD.DESIGN.signature), (wall) => {
      for (const id of ["DESIGN", "CASES", "PROFILE"]) expectExplained(spill(`BULKHEAD.${id}`, Object.entries(wall)));
    }),
    { numRuns: 120 },
  );
});
