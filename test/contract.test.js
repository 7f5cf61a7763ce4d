// What workbooks and programs rely on. A change to the fixture may only add: at the end of a list of arguments or of
// results, and anywhere else.

const library = require("../dist/library");
const contract = require("./fixtures/contract.json");
const { readBuilt } = require("./support/bundle");

const bracketed = ({ name, optional }) => (optional ? `[${name}]` : name);
const catalog = JSON.parse(readBuilt("catalog.json"));

test("Excel is offered these formulas, with these arguments in this order", () => {
  const { functions } = JSON.parse(readBuilt("functions.json"));
  expect(Object.fromEntries(functions.map(({ id, parameters }) => [id, parameters.map(bracketed).join(" ")]))).toEqual(
    contract.formulas,
  );
  expect(functions.filter(({ id, name }) => name !== id)).toEqual([]);
});

test("blocks take these inputs, and give these results in this order", () => {
  const blocks = catalog
    .filter(({ inputs }) => inputs)
    .map(({ id, inputs, results = [] }) => [
      id,
      { inputs: inputs.map(bracketed).sort().join(" "), results: results.map(({ name }) => name).join(" ") },
    ]);
  expect(Object.fromEntries(blocks)).toEqual(contract.blocks);
});

test("tables have these columns in this order", () => {
  const tables = catalog.filter(({ results, exampleResult }) => !results && exampleResult.length > 1);
  expect(Object.fromEntries(tables.map(({ id, exampleResult }) => [id, exampleResult[0].join(" ")]))).toEqual(
    contract.tables,
  );
});

test("the library exports these names, and every formula under its own", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(contract.exports);
  expect(
    catalog.map(({ id }) => id.split(".")).filter(([prefix, member]) => typeof library[prefix][member] !== "function"),
  ).toEqual([]);
});

test("the library checks its inputs as the cells do", () => {
  const { MO, InputError, NoSolutionError } = library;
  expect(() => MO.KAE({ phi: 0.593, delta: 0.297, kh: 0.15 })).toThrow(InputError);
  expect(() => MO.KAE({ phi: 34, delta: 17, kh: NaN })).toThrow("kh is NaN");
  expect(() => MO.KAE({ phi: 34, delta: 17, kh: 0.15, slop: 10 })).toThrow("Did you mean slope?");
  expect(() => MO.KAE({ phi: 30, delta: 15, kh: 0.18, slope: 20 })).toThrow(NoSolutionError);
});
