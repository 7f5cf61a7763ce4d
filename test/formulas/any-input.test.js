// Every formula, on its own example with some arguments changed at random.

const fc = require("fast-check");
const { literalArguments } = require("../../tools/sandbox");
const { between } = require("../support/arbitraries");
const { functions, isError, readBuilt, spill } = require("../support/bundle");

const catalog = JSON.parse(readBuilt("catalog.json"));

const value = fc.oneof(
  { weight: 3, arbitrary: between(0, 1) },
  { weight: 3, arbitrary: between(-50, 65) },
  fc.constantFrom(0, -0, 1, -1, 0.5, 2, 5, 45, -45, 60, 90, 1e-300, 1e-12, 1e12, 1e300, -1e300, NaN, Infinity),
  fc.constantFrom(null, "", " ", "12", "5%", "ft", "median", "free", "=A1", "__proto__", true, false),
);
const anyGrid = fc
  .nat(2)
  .chain((extra) =>
    fc.array(fc.array(value, { minLength: extra + 1, maxLength: extra + 1 }), { minLength: 1, maxLength: 3 }),
  );
const change = fc.record({
  argument: fc.nat(),
  row: fc.nat(),
  column: fc.nat(),
  value,
  grid: anyGrid,
  whole: fc.nat(7),
});

/** Replaces an argument, or one cell of a range. In a block it sets any of the inputs, given or not. */
function apply(args, { argument, row, column, value, grid, whole }, { parameters, inputs }) {
  const place = inputs && whole > 1 ? 0 : argument % parameters.length;
  const present = args[place];
  const replace = () => {
    if (whole === 0) return grid;
    if (!Array.isArray(present)) return value;
    if (inputs && place === 0) {
      const { name } = inputs[row % inputs.length];
      return present[0].length === 2 ? [...present.filter(([other]) => other !== name), [name, value]] : present;
    }
    return present.map((cells, i) =>
      cells.map((cell, j) => (i === row % present.length && j === column % cells.length ? value : cell)),
    );
  };
  return Object.assign([...args], { [place]: replace() });
}

const isSound = (cell) =>
  isError(cell)
    ? ["#VALUE!", "#N/A"].includes(cell.code) &&
      cell.message.length > 15 &&
      !/fault of ours|undefined|\[object/.test(cell.message)
    : Number.isFinite(cell) || (typeof cell === "string" && !/NaN|undefined/.test(cell));

test("the bundle associates exactly the functions of its metadata", () => {
  const ids = JSON.parse(readBuilt("functions.json")).functions.map(({ id }) => id);
  expect([...functions.keys()].sort()).toEqual(ids.sort());
});

describe.each(catalog)("$id", (entry) => {
  const example = literalArguments(entry.example);

  test("has help and a working example", () => {
    expect(readBuilt(`help/${entry.id}.html`)).toContain(`<h1>${entry.id}</h1>`);
    expect([entry, ...entry.parameters].filter(({ description }) => !(description?.length > 5))).toEqual([]);
    expect(
      spill(entry.id, ...example)
        .flat()
        .filter(isError),
    ).toEqual([]);
  });

  if (entry.parameters.length === 0) return;
  test("gives a rectangle of finite values and explained errors for any input", () => {
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
        const args = changes.reduce((current, each) => apply(current, each, entry), example);
        const cells = spill(entry.id, ...args);
        const faults = cells.flat().filter((cell) => !isSound(cell));
        if (faults.length > 0 || cells.some((row) => row.length !== cells[0].length)) {
          throw new Error(`${entry.id}(${JSON.stringify(args)}) gave ${JSON.stringify(faults[0] ?? "ragged rows")}`);
        }
      }),
      { numRuns: 300 },
    );
  });
});
