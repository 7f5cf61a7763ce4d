const fc = require("fast-check");
const { TASKS } = require("../../src/tasks");
const { work } = require("../../src/tasks/analyse");
const { analysed, exampleOf, linesOf } = require("../support/designs");
const { between, foundations, maybe, walls } = require("../support/walls");

/** The written-out steps are a second calculation, so they must reach the formula's value with every group on or off. */
function expectStepsToAgree(id, entries) {
  const analysis = analysed({ ...exampleOf(TASKS.find((task) => task.id === id)), entries });
  for (const { name, equation, result } of linesOf(analysis).filter((line) => line.equation)) {
    const closed = work(equation, analysis.scope);
    if (result instanceof Error) expect([name, closed]).toEqual([name, expect.any(Error)]);
    else expect([name, closed]).toEqual([name, expect.closeTo(result, 6)]);
  }
}

const clay = fc.record({
  phiFoundation: fc.constant(0),
  cFoundation: between(20, 200),
  gammaFoundation: between(18, 21),
  embedment: between(0.5, 1.5),
  passiveShare: between(0, 1),
});
const grounds = fc.oneof(foundations, clay);

test.each([
  ["gravity", walls("GRAVITY", grounds)],
  ["cantilever", walls("CANTILEVER", grounds, maybe({ deltaHeel: between(0, 25) }))],
])("the steps of the %s task agree with its formula", (id, designs) => {
  const motions = maybe({
    pga: between(0.1, 0.6),
    pgv: between(0.2, 0.6),
    dAllow: between(0.02, 0.2),
    basis: fc.constantFrom("mean", "median"),
  });
  const agree = (wall, motion) => expectStepsToAgree(id, { ...wall, ...motion, kv: Math.abs(wall.kv ?? 0) });
  fc.assert(fc.property(designs, motions, agree), { numRuns: 50 });
});

test("the steps of the reinforced soil task agree with its formula", () => {
  const { example } = TASKS.find((task) => task.id === "mse");
  const kinds = fc.constantFrom(
    { reinforcement: "geotextile", minPullout: 1.3 },
    { reinforcement: "strip" },
    { reinforcement: "strip", Cu: 9, minSliding: 1.2, minOverturning: 1.4 },
    { reinforcement: "bar mat", barThickness: 0.009, barSpacing: 0.3 },
  );
  const sizes = fc.record({ H: between(6, 9), L: between(1, 8), pga: between(0.05, 0.6) });
  const agree = (...parts) => expectStepsToAgree("mse", Object.assign({}, example, ...parts));
  fc.assert(fc.property(kinds, sizes, grounds, maybe({ surcharge: between(0, 20) }), agree), { numRuns: 50 });
});
