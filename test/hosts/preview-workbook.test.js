const { spill } = require("../support/bundle");
const { nearly, usePreview } = require("../support/preview");
const { AWKWARD_TEXT, insertRecord, SAMPLE } = require("./sample-sheet");

const open = usePreview();
let preview;
beforeAll(async () => {
  preview = await open({ shared: true });
});

/** A cell's style as it is drawn, highlights included. */
function drawnStyle(row, column) {
  return preview.page.evaluate(
    async ([row, column]) =>
      (await window.quakewall).book.getActiveSheet().getSheet().getComposedCellStyle(row, column),
    [row, column],
  );
}

test("a sheet has its contents, styles, merges, sizes and drop-downs", async () => {
  expect(await preview.workbook("insertSheet", SAMPLE)).toBe("Wall north east");
  const { name, rows } = await preview.workbook("readActiveSheet");
  expect([name, rows.length, rows[0].length]).toEqual(["Wall north east", 7, AWKWARD_TEXT.length]);
  expect(rows[2].slice(0, 4)).toEqual([{ value: "unit" }, { value: "m" }, { value: true }, { value: null }]);
  expect(rows[3][1]).toEqual({ value: "OK", formula: SAMPLE.rows[3][1].formula });
  expect(rows[6]).toEqual(AWKWARD_TEXT.map((value) => ({ value })));
  expect(await preview.values("A5:B5")).toEqual(nearly(spill("MO.KAE", [[30, 34]], 17, 0.15)));
  expect(await preview.text("B5")).toBe("0.353");

  expect(await drawnStyle(0, 0)).toMatchObject({
    bl: 1,
    cl: { rgb: "#17365D" },
    bd: { b: { cl: { rgb: "#000000" } } },
  });
  expect(await drawnStyle(1, 1)).toMatchObject({ bg: { rgb: "#FFF8E1" }, n: { pattern: "0.00" } });
  const layout = await preview.page.evaluate(async () => {
    const sheet = (await window.quakewall).book.getActiveSheet();
    return {
      merges: sheet.getMergedRanges().map((range) => range.getA1Notation()),
      width: sheet.getColumnWidth(0),
      height: sheet.getRowHeight(0),
      wraps: sheet.getRowHeight(3) > sheet.getRowHeight(2),
      plain: sheet.hasHiddenGridLines(),
    };
  });
  expect(layout).toEqual({ merges: ["A1:C1"], width: 145, height: 40, wraps: true, plain: true });

  await preview.page.evaluate(async () => {
    const { book, api } = await window.quakewall;
    const location = { unitId: book.getId(), subUnitId: book.getActiveSheet().getSheetId(), row: 2, column: 1 };
    await api.executeCommand("sheet.operation.show-data-validation-dropdown", location);
  });
  await preview.page.getByText("ft", { exact: true }).click();
  expect(await preview.value("B3")).toBe("ft");
});

test("an input stays a number when typed over, and a highlight follows its cell", async () => {
  await preview.workbook("insertSheet", { ...SAMPLE, name: "Live" });
  expect((await drawnStyle(3, 1)).bg).toBeUndefined();
  await preview.insertRows(2);
  await preview.type("B3", "0.25");
  expect(await preview.values("B3:B5")).toEqual([[0.25], ["m"], ["FAIL"]]);
  await preview.page.waitForTimeout(200);
  expect((await drawnStyle(4, 1)).bg.rgb).toMatch(/#FFC7CE|255, ?199, ?206/i);
});

test("a highlight follows a spilled cell", async () => {
  const rows = [[{ value: 1 }, { formula: '=IF(A1:A2>1,"FAIL","OK")' }], [{ value: 2 }]];
  const highlights = [{ ...SAMPLE.highlights[0], range: "B1:B2" }];
  await preview.workbook("insertSheet", { name: "Spilled", columnWidths: [], rows, highlights });
  const coloured = async (wanted) => {
    for (let tries = 0; tries < 50 && Boolean((await drawnStyle(1, 1)).bg) !== wanted; tries++)
      await preview.page.waitForTimeout(100);
    expect(Boolean((await drawnStyle(1, 1)).bg)).toBe(wanted);
  };
  await coloured(true);
  await preview.set("A2", 0);
  await coloured(false);
});

test("two inserts at once get different names, and a failed one leaves nothing", async () => {
  const sheet = { name: "Twin", columnWidths: [], rows: [] };
  expect(await Promise.all([1, 2].map(() => preview.workbook("insertSheet", sheet)))).toEqual(["Twin", "Twin (2)"]);

  const before = await preview.sheetNames();
  const broken = { ...SAMPLE, highlights: [{ ...SAMPLE.highlights[0], range: "ZZZ1" }] };
  await expect(preview.workbook("insertSheet", broken)).rejects.toThrow("The sheet was not inserted.");
  await expect(preview.workbook("insertSheet", { ...sheet, rows: [[{ value: NaN }]] })).rejects.toThrow(
    "cannot hold NaN",
  );
  expect(await preview.sheetNames()).toEqual(before);
  expect((await preview.workbook("readActiveSheet")).name).toBe("Twin (2)");
});

test("a copy has its edits, keeps its formats and stays live, and the original is untouched", async () => {
  await preview.workbook("insertSheet", { ...SAMPLE, name: "Original" });
  const original = await preview.workbook("readActiveSheet");
  const edits = [
    { row: 4, column: 0, value: 0.5 },
    { row: 4, column: 1, value: 0.25 },
    { row: 2, column: 0, value: "=007" },
    { row: 2, column: 2, value: null },
    { row: 5, column: 0, formula: "=B2*2" },
  ];
  expect(await preview.workbook("copySheet", "Original", "Original", edits)).toBe("Original (2)");
  expect(await preview.cells("A5:B5")).toEqual([[{ value: 0.5 }, { value: 0.25 }]]);
  expect(await preview.cells("A3:C3")).toEqual([[{ value: "=007" }, { value: "m" }, { value: null }]]);
  expect(await preview.text("B5")).toBe("0.250");
  await preview.set("B2", 0.3);
  expect([await preview.value("A6"), await preview.value("B4")]).toEqual([0.6, "FAIL"]);

  await preview.workbook("copySheet", "Original", "Unedited", []);
  expect((await preview.workbook("readActiveSheet")).rows).toEqual(original.rows);
  await preview.select("Original!A1");
  expect(await preview.workbook("readActiveSheet")).toEqual(original);
  await expect(preview.workbook("copySheet", "Gone", "Copy", [])).rejects.toThrow('There is no sheet called "Gone".');
});

test("a selection is cut to the used cells, and a formula goes only into an empty cell", async () => {
  await preview.workbook("insertSheet", {
    name: "Few",
    columnWidths: [],
    rows: [[{ formula: "={1,2}" }], [null, { formula: "=NA()" }]],
  });
  await preview.select("B1:F500");
  expect(await preview.workbook("readSelection")).toEqual([
    [{ value: 2 }],
    [{ value: null, error: "#N/A", formula: "=NA()" }],
  ]);
  await expect(preview.workbook("insertFormula", "=JAKY.K0(30)")).rejects.toThrow("Cell B1 is not empty.");
  await preview.select("D4");
  expect(await preview.workbook("readSelection")).toEqual([]);
  expect(await preview.workbook("insertFormula", "=JAKY.K0(30)")).toBe("D4");
  expect(await preview.value("D4")).toBeCloseTo(0.5, 14);
});

test("a long record is written with progress, and copied whole", async () => {
  const count = Number(process.env.RECORD_ROWS ?? 45_000);
  const progress = await preview.page.evaluate(insertRecord, count);
  expect(progress.length).toBeGreaterThan(2);
  expect(progress.at(-1)).toBe(1);
  expect(await preview.value("A1")).toBe(count);
  await preview.workbook("copySheet", "Record", "Record", [{ row: count, column: 1, value: null }]);
  expect(await preview.value("A1")).toBe(count - 1);
});
