const { CellError, cell, column, spill } = require("../support/bundle");

const KAE = cell("MO.KAE", 34, 17, 0.15);

describe("ranges", () => {
  test("a column against a row gives a grid", () => {
    const grid = spill("MO.KAE", column([30, 34]), 17, [[0, 0.15, 0.3]]);
    expect(grid.map((row) => row.length)).toEqual([3, 3]);
    expect(grid[1][1]).toBe(KAE);
  });

  test("a word sweeps as well", () => {
    const [[metres, centimetres]] = spill("WL.DISP", 0.2, 0.4, [[0.4, 40]], [["m", "CM"]]);
    expect(centimetres).toBeNear(100 * metres);
  });

  test("any other mismatch is refused", () => {
    expect(cell("MO.KAE", column([30, 32, 34]), column([15, 17]), 0.1)).toBeError(
      "#VALUE!",
      "phi has 3 rows and delta has 2",
    );
  });

  test("a failing element spoils only its own cell", () => {
    const cells = spill(
      "MO.KAE",
      34,
      17,
      column([0.15, 1.5, -1, "", new CellError("#N/A"), { type: "Error", basicValue: "#DIV/0!" }, 0.15]),
    ).flat();
    expect([cells[0], cells[6]]).toEqual([KAE, KAE]);
    expect(cells.slice(1, 6).map(({ code }) => code)).toEqual(["#N/A", "#VALUE!", "#VALUE!", "#N/A", "#VALUE!"]);
    expect(cells[5].message).toContain("kh is #DIV/0!");
  });

  test("a blank optional input takes its default", () => {
    expect(spill("MO.KAE", 34, 17, 0.15, column([null, "", 0]))).toEqual([[KAE], [KAE], [KAE]]);
  });

  test("more than a million cells are refused", () => {
    expect(cell("MO.KAE", column(Array(1001).fill(30)), 17, [Array(1000).fill(0.1)])).toBeError("#VALUE!", "1,000,000");
  });

  test("a table takes single values", () => {
    expect(cell("MO.PROFILE", 18, column([5, 6]), 34, 17, 0.15)).toBeError("#VALUE!", "H is a range");
    expect(spill("MO.PROFILE", 18, 6, 34, 17, 0.15)).toHaveLength(22);
  });

  test("a result that overflows is explained", () => {
    expect(cell("SW.DPAE", 1e300, 1e300, 0.2)).toBeError("#N/A", "too large");
  });
});

describe("text", () => {
  test.each([
    [" 34 ", "17°", "0,15"],
    ["34.0", "+17", "0.15g"],
    ["3.4e1", "17 °", "15%"],
    [{ type: "FormattedNumber", basicValue: 34 }, 17, 0.15],
  ])("%j, %j and %j are numbers", (...inputs) => expect(cell("MO.KAE", ...inputs)).toBeNear(KAE, 1e-14));

  test("a true minus sign is read", () => expect(cell("MO.PSI", 0.1, "−0.1")).toBe(cell("MO.PSI", 0.1, -0.1)));

  test.each([
    ["MO.PAE", [18, "1,500", 34, 17, 0.15], "ambiguous"],
    ["MO.PAE", [18, "6°", 34, 17, 0.15], "H is"],
    ["MO.KAE", ["34g", 17, 0.15], "phi is"],
    ["MO.KAE", [34, 17, true], "kh is TRUE"],
    ["MO.KAE", ["0x22", 17, 0.15], "enter a number"],
    ["MO.KAE", [34, 17], "kh is missing"],
    ["WL.DISP", [0.2, 0.4, 0.4, "yd"], "unit is"],
  ])("%s refuses %j", (id, inputs, mentions) => expect(cell(id, ...inputs)).toBeError("#VALUE!", mentions));
});

describe("an input block of one case", () => {
  const BLOCK = [
    ["gamma", 18],
    ["H", 6],
    ["phi", 34],
    ["delta", 17],
    ["kh", 0.15],
  ];
  const kaeOf = (...more) => cell("MO.REPORT", [...BLOCK, ...more], "KAE");

  test("spills every result by name, in a fixed order", () => {
    expect(spill("MO.REPORT", BLOCK).slice(0, 3)).toEqual([
      ["psi", cell("MO.PSI", 0.15)],
      ["KA", cell("COULOMB.KA", 34, 17)],
      ["KAE", KAE],
    ]);
  });

  test("passes over titles, headings, blanks, free text and further columns", () => {
    const rows = [
      ["North wall", 0, 0, 0],
      ["Name", "Value", "Unit", "Note"],
      [0, 0, 0, 0],
      ["Soil", "", "", ""],
      ["name", 12, "", ""],
      [" GAMMA ", 18, "kN/m³", 99],
      [null, null, null, null],
      ["h", "6", "m", ""],
      ["Slope", "", "", ""],
      ["slope", 0, "°", ""],
      ["phi", 34, "°", "kh"],
      ["Delta", 17, "°", ""],
      ["k_h", 0.15, "g", ""],
    ];
    expect(cell("MO.REPORT", rows, "k ae")).toBe(KAE);
  });

  test.each([
    [["vertical", 0.1], "is not an input"],
    [["slop", 0], "Did you mean slope?"],
    [["battre", ""], "Did you mean batter?"],
    [["kw", "0,1"], "is not an input"],
    [["", 0.1], "Row 6"],
    [["PHI", 30], "phi is given twice"],
  ])("never lets %j become a default", (row, mentions) => expect(kaeOf(row)).toBeError("#VALUE!", mentions));

  test("gives the results asked for, in their own shape", () => {
    expect(spill("MO.REPORT", BLOCK, [["KAE", "", "psi"]])).toEqual([[KAE, "", cell("MO.PSI", 0.15)]]);
    expect(spill("MO.REPORT", BLOCK, column(["KAE", "outboardThrust"]))).toEqual([[KAE], [""]]);
    expect(cell("MO.REPORT", BLOCK, "hieght")).toBeError("#VALUE!", "height");
  });

  test("keeps a result without a solution to its own cell", () => {
    const [[KA, PAE]] = spill("MO.REPORT", [...BLOCK, ["slope", 30]], [["KA", "PAE"]]);
    expect(KA).toBe(cell("COULOMB.KA", 34, 17, 30));
    expect(PAE).toBeError("#N/A", "WEDGE.PAE");
  });

  test("needs two columns", () => expect(cell("MO.REPORT", 5)).toBeError("#VALUE!", "inputs must be"));
});

describe("a schedule", () => {
  const HEADER = ["name", "gamma", "H", "phi", "delta", "kh", "porewater", "note"];
  const SCHEDULE = [
    ["Harbour walls", 0, 0, 0, 0, 0, 0, 0],
    HEADER,
    ["", "kN/m³", "m", "°", "°", "g", "", ""],
    ["A", 18, 6, 34, 17, 0.15, 0, "checked"],
    [0, 0, 0, 0, 0, 0, 0, 0],
    ["B", 18, 6, "dense", 17, 0.15, "", ""],
    ["East side", "", "", "", "", "", "", ""],
    [7, 18, 6, 34, 17, 0.15, null, 3],
  ];

  test("has an output row for each input row", () => {
    const cells = spill("MO.REPORT", SCHEDULE);
    expect(cells.map((row) => row[2].code ?? row[2])).toEqual(["", "KAE", "", KAE, "", "#VALUE!", "", KAE]);
    expect(new Set(cells.map((row) => row.length)).size).toBe(1);
  });

  test("with results, starts below the header and has no labels", () => {
    const cells = spill("MO.REPORT", SCHEDULE, column(["KAE", "psi"]));
    expect(cells).toHaveLength(6);
    expect(cells[1]).toEqual([KAE, cell("MO.PSI", 0.15)]);
    expect(cells[3][1]).toBeError("#VALUE!", "phi");
  });

  test.each([
    [
      [
        [...HEADER, "slop"],
        [...SCHEDULE[3], 0],
      ],
      "slope",
    ],
    [
      [
        [...HEADER, ""],
        [...SCHEDULE[3], 5],
      ],
      "Column 9",
    ],
    [
      [
        [...HEADER, "Phi"],
        [...SCHEDULE[3], 30],
      ],
      "twice",
    ],
    [[["kv", 0.1, "", "", "", "", "", ""], HEADER, SCHEDULE[3]], "kv is given above"],
    [[HEADER], "no case"],
  ])("refuses a header that could hide an input (%#)", (rows, mentions) => {
    expect(cell("MO.REPORT", rows)).toBeError("#VALUE!", mentions);
  });
});
