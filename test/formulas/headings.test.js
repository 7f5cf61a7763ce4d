// Headings and blank rows in ranges, however Excel sends their blanks.

const { cell } = require("../support/bundle");

const WALL = Object.entries({
  H: 5,
  baseWidth: 4,
  toe: 1,
  footing: 0.5,
  stemTop: 0.3,
  stemBase: 0.5,
  gammaWall: 24,
  gamma: 18,
  phi: 34,
  delta: 17,
  phiBase: 32,
  kh: 0.15,
  phiFoundation: 34,
  gammaFoundation: 19,
  porewater: "restrained",
});
const bearing = (...above) => cell("CANTILEVER.CHECK", [...above, ...WALL], "fsBearing");
const thrust = (ground, surcharge) => cell("WEDGE.PAE", 18, 6, 32, 16, 0.1, 0, ground, 0, 0, 0, surcharge);
const rows = (text) => text.split(";").map((row) => row.split(",").map(Number));

describe.each([null, "", 0])("with blanks as %j", (blank) => {
  test.each(["Foundation", "FOUNDATIONS:", "Footing", "Pore water", "A"])("%s is a heading in a block", (heading) =>
    expect(bearing([heading, blank])).toBeNear(bearing()),
  );

  test("a title and blank rows above the header of a table are passed over", () => {
    const headed = (header, body) => [[blank, blank], ["North wall", blank], [blank, blank], header, ...body];
    const [ground, surcharge, record] = ["0,0;4,1;8,3", "2,40;5,40", "0,0;0.1,0.4;0.2,0.3"].map(rows);
    expect(thrust(headed(["x", "y"], ground), headed(["x", "q"], surcharge))).toBeNear(thrust(ground, surcharge));
    expect(cell("NEWMARK.DISP", 0.1, headed(["t", "a"], record))).toBeNear(cell("NEWMARK.DISP", 0.1, record));
  });
});

test("a row that holds a value is never taken for a heading", () => {
  expect(bearing(["Foundation", 5])).toBeError("#VALUE!", "cFoundation");
  expect(bearing(["cFoundaton", 0])).toBeError("#VALUE!", "cFoundation");
  expect(bearing(["A", 5])).toBeError("#VALUE!", "is not an input");
  expect(bearing(["toe", 0])).toBeError("#VALUE!", "toe is given twice");
  expect(bearing(["pga", 0])).toBeError("#VALUE!", "pga is 0");
});

test("a word among the numbers of a table is never taken for a header", () => {
  expect(thrust(0, [[0, 0], ["two", 0], ...rows("5,40;8,40")])).toBeError("#VALUE!", "row 2");
  expect(thrust(0, [...rows("1,40"), ["x", "q"], ...rows("5,40;8,40")])).toBeError("#VALUE!", "row 2");
});
