const { cell, spill } = require("../support/bundle");
const { expectCase, testCases } = require("../support/reference");

const cases = require("../reference/walls.json").filter(({ fn }) => /^(GRAVITY|CANTILEVER|MSE)\./.test(fn));

describe("as a block", () => testCases(cases));

describe("as a schedule row", () => {
  test.each(cases)("case $#: $fn, $source", (reference) => {
    const [block, result] = reference.args;
    const schedule = [block.map(([name]) => name), block.map(([, value]) => value)];
    expectCase(cell(reference.fn, schedule, result), reference);
    if (!result) return;
    const [header, row] = spill(reference.fn, schedule);
    expectCase(row[header.indexOf(result)], reference);
  });
});
