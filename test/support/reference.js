const { cell } = require("./bundle");

/** Checks a result against a reference case. `tol` is relative, and an expected error must contain `mentions`. */
function expectCase(result, { expect: expected, tol, mentions }) {
  if (typeof expected === "number") expect(result).toBeNear(expected, tol);
  else if (expected.startsWith("#")) expect(result).toBeError(expected, mentions);
  else expect(result).toBe(expected);
}

/** One test for each case of a reference file, through the built bundle. */
function testCases(cases) {
  test.each(cases)("case $#: $fn, $source", (reference) =>
    expectCase(cell(reference.fn, ...reference.args), reference),
  );
}

module.exports = { expectCase, testCases };
