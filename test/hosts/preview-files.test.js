// Download .xlsx and Open .xlsx.

const { libreOffice, resave } = require("../support/libreoffice");
const { insertDesign, Pane } = require("../support/pane");
const { nearly, usePreview } = require("../support/preview");
const { foreignFile, load, partsOf, rewritten, shownIn } = require("../support/xlsx");
const { AWKWARD_TEXT, SAMPLE } = require("./sample-sheet");

const SHEET = "xl/worksheets/sheet1.xml";
const TEXTS = [...AWKWARD_TEXT, "_x0041_", " padded ", "two\nlines", "=MO.KAE(1)", "é𝜑 & <t>", "1e5"];

const open = usePreview();
let preview;
beforeAll(async () => {
  preview = await open({ shared: true });
});

/** The sheet in view as the spreadsheet holds it, less what differs from one opening to the next. */
const look = () =>
  preview.page.evaluate(async () => {
    const { data } = await window.quakewall;
    const { sheets, styles, active } = data();
    const { grid, highlights, validations } = sheets.find(({ grid }) => grid.id === active);
    const corners = ({ startRow, startColumn, endRow, endColumn }) => [startRow, startColumn, endRow, endColumn];
    return {
      styles: ["0,0", "1,1", "3,0", "4,1"].map(
        (at) => styles[at.split(",").reduce((all, i) => all[i], grid.cellData).s],
      ),
      sizes: [grid.columnData[0].w, grid.rowData[0].h, grid.freeze, grid.showGridlines],
      merges: grid.mergeData.map(corners),
      highlights: highlights.map(({ rule, ranges }) => [rule, ranges.map(corners)]),
      choices: validations.map(({ formula1, errorStyle, ranges }) => [formula1, errorStyle, ranges.map(corners)]),
    };
  });

(libreOffice ? test : test.skip)(
  "a design outlives a reload, a download and LibreOffice, and its shared copy recalculates there",
  async () => {
    const entries = { H: 5.25, phi: 33, kh: 0.17 };
    let pane = new Pane(preview.pane);
    await pane.choose("cantilever");
    await pane.fill(entries);
    const { name } = await insertDesign(preview, pane);
    const [answer, sheet] = [await pane.answer(), await preview.workbook("readActiveSheet")];
    await pane.act("Insert starter schedule");
    await preview.select(`${name}!A1`);

    await preview.reload();
    expect(await preview.workbook("readActiveSheet")).toEqual(sheet);
    const [live, shared] = [await preview.download(), await preview.download("Shared copy")];
    expect([live.name, shared.name]).toEqual(["Quakewall.xlsx", "Quakewall (shared).xlsx"]);
    const [saved, recalculated] = await resave(live.buffer, shared.buffer);

    pane = new Pane(preview.pane);
    await pane.act("Start again from the example");
    expect(await pane.entry("H")).not.toBe(String(entries.H));
    expect(await preview.openFile({ name: "Road wall.xlsx", buffer: saved })).toMatch(
      /^Opened “Road wall.xlsx”.*sheet\.$/,
    );
    await preview.select(`${name}!A1`);
    const values = ({ rows }) => rows.map((cells) => cells.map(({ value, error }) => error ?? value));
    expect(values(await preview.workbook("readActiveSheet"))).toEqual(nearly(values(sheet)));
    await pane.act("Open from sheet");
    for (const [input, value] of Object.entries(entries)) expect(await pane.entry(input)).toBe(String(value));
    expect(await pane.answer()).toBe(answer);

    expect(Object.values(partsOf(shared)).join()).not.toMatch(/_xldudf_|<f[^>]*>[^<]*CANTILEVER\./);
    const [written, found] = [await shownIn(shared.buffer), await shownIn(recalculated)];
    expect(Object.entries(found).filter(([, value]) => value.error)).toEqual([]);
    const close = (value) => (typeof value === "number" ? expect.closeTo(value, 8) : value);
    expect(found).toEqual(Object.fromEntries(Object.entries(written).map(([cell, value]) => [cell, close(value)])));
    expect(found[`${name}!A2`]).toContain("Shared copy");
    const [design, schedule, list, ...others] = (await load(shared.buffer)).worksheets;
    expect([design.name, list.name, others]).toEqual([name, "Frozen cells", []]);
    expect(schedule.getCell("A1").value).toMatch(/schedule \(results frozen\)$/);
    expect([design, schedule].map((each) => Boolean(each.sheetProtection?.sheet))).toEqual([false, true]);
  },
);

test("a download has formats, formulas with their values and print set-up, and opens as it was", async () => {
  const own = [{ formula: "=SUM(A5#)" }, { formula: "=MO.KAE(30,15,0.9)" }, { formula: '=LET(x,B2,CONCAT("#",x))' }];
  const rows = [...SAMPLE.rows.slice(0, 5), own, TEXTS.map((value) => ({ value }))];
  await preview.workbook("insertSheet", { ...SAMPLE, name: "Bob's wall", rows, frozen: { rows: 1 } });
  await preview.set("A9", "added later");
  const [before, beforeLook] = [await preview.workbook("readActiveSheet"), await look()];
  const file = await preview.download();

  const sheet = (await load(file.buffer)).getWorksheet("Bob's wall");
  const cell = (address) => sheet.getCell(address);
  const [first, second] = before.rows[4].map(({ value }) => value);
  expect(cell("A5").value).toEqual({
    formula: "_xldudf_MO_KAE({30,34},17,B2)",
    result: first,
    shareType: "array",
    ref: "A5:B5",
  });
  expect([cell("B5").value, cell("B5").numFmt, cell("C3").value]).toEqual([second, "0.000", true]);
  expect(cell("B4").value).toEqual({ formula: 'IF(B2<0.2,"OK","FAIL")', result: "OK" });
  expect([cell("B6").result, cell("C6").result]).toEqual([{ error: "#N/A" }, "#0.15"]);
  expect(TEXTS.map((_, i) => sheet.getCell(7, i + 1).text)).toEqual(TEXTS);
  expect(cell("A1").style).toMatchObject({
    font: { bold: true, color: { argb: "FF17365D" } },
    border: { bottom: { style: "thin" } },
  });
  expect(cell("B2").fill.fgColor.argb).toBe("FFFFF8E1");
  expect(cell("B3").dataValidation).toMatchObject({ type: "list", formulae: ['"m,ft"'] });
  expect(sheet.conditionalFormattings).toMatchObject([
    { ref: "B4", rules: [{ operator: "equal", formulae: ['"FAIL"'] }] },
  ]);
  expect(sheet.pageSetup).toMatchObject({ orientation: "landscape", fitToPage: true, fitToWidth: 1, fitToHeight: 0 });
  expect(partsOf(file)["xl/workbook.xml"]).toContain(">'Bob''s wall'!$A$1:$K$9<");

  expect(await preview.openFile(file)).toMatch(/Open from sheet\.$/);
  expect(await preview.workbook("readActiveSheet")).toEqual(before);
  expect(await look()).toEqual(beforeLook);
  // The sheet that is drawn must be the one whose tab is lit.
  await preview.type("B2", "0.25");
  expect(await preview.value("Bob's wall!B4")).toBe("FAIL");

  const shared = await shownIn((await preview.download("Shared copy")).buffer);
  expect(Object.values(shared)).toEqual(expect.arrayContaining(["A5:B5", "=MO.KAE({30,34},17,B2)"]));
  expect(Object.values(partsOf(await preview.download("Shared copy"))).join()).toContain("<f>SUM(A5:B5)</f>");
});

test("another program's file opens with its names, dates and filled formulas, and says what differs or is left out", async () => {
  const file = await foreignFile((book) => {
    book.properties.date1904 = true;
    book.addWorksheet("Hidden", { state: "hidden" }).getCell("A1").value = 0.15;
    book.definedNames.add("Hidden!$A$1", "shaking");
    const sheet = book.addWorksheet("Walls");
    sheet.addRows([[30], [34], [38], TEXTS, [new Date("2024-03-01"), { error: "#N/A" }, 0.123456789012]]);
    sheet.fillFormula("B1:B3", "mo.kae(A1,17,shaking)");
    sheet.getCell("C1").value = { formula: "A1*2", result: 61 };
    sheet.getCell("C2").value = { richText: [{ text: "k" }, { text: "h", font: { vertAlign: "subscript" } }] };
    sheet.getCell("C2").note = "From the soil report";
    sheet.getCell("E1").value = { text: "Soil report", hyperlink: "report.pdf" };
    sheet.getRow(3).outlineLevel = 1;
    sheet.getRow(3).addPageBreak();
    sheet.getCell("C5").numFmt = '0.00 "m/s"';
    Object.assign(sheet.getCell("D2"), { value: "A note that is long enough to wrap", alignment: { wrapText: true } });
    const rules = [{ type: "expression", formulae: ["A1>32"], style: { font: { bold: true } } }];
    sheet.addConditionalFormatting({ ref: "A1:A1048576", rules });
  });
  expect(await preview.openFile(file, "Cancel")).toBe("");
  expect(await preview.sheetNames()).toContain("Bob's wall");

  const notice = await preview.openFile(file);
  expect(notice).toContain(
    "1 result differs from the file's: C1 of “Walls” was 61 and is 60. " +
      "Left out: comments, hyperlinks, formats within a cell's text, groups of rows or columns, page breaks.",
  );
  expect(await preview.value("E1")).toBe("Soil report");
  expect(await preview.cell("B2")).toEqual({ formula: "=MO.KAE(A2,17,shaking)", value: expect.closeTo(0.353, 3) });
  expect(await preview.value("C2")).toBe("kh");
  const { rows } = await preview.workbook("readActiveSheet");
  expect(rows[3]).toEqual(TEXTS.map((value) => ({ value: value.replace("_x0041_", "A") })));
  expect(rows[4].slice(0, 3)).toEqual([{ value: 45352 }, { value: null, error: "#N/A" }, { value: 0.123456789012 }]);
  const heights = await preview.page.evaluate(async () => {
    const sheet = (await window.quakewall).book.getActiveSheet();
    return [0, 1].map((row) => sheet.getRowHeight(row));
  });
  expect(heights[1]).toBeGreaterThan(2 * heights[0]);
});

test("a damaged, huge or foreign file is refused with its reason, and replaces nothing", async () => {
  const good = await foreignFile((book) => book.addWorksheet("Sheet").addRow(["text", 1]));
  const withCells = (cells) => rewritten(good, { [SHEET]: (xml) => xml.replace("</row>", `${cells}</row>`) });
  const bytes = (buffer) => ({ ...good, buffer: Buffer.from(buffer) });
  const flipped = Buffer.from(good.buffer);
  flipped[flipped.indexOf(SHEET) + SHEET.length + 150] ^= 1;
  const cases = [
    [bytes([]), "It is empty"],
    [bytes("H,phi\n5,34\n"), "It is not an .xlsx workbook"],
    [rewritten(good, { "xl/workbook.xml": null, [SHEET]: null }), "It is not an .xlsx workbook"],
    [bytes([0xd0, 0xcf, 0x11, 0xe0]), "It has a password, or is an old .xls"],
    [bytes(good.buffer.subarray(0, 3000)), "It is damaged"],
    [bytes(flipped), "It is damaged"],
    [rewritten(good, { [SHEET]: (xml) => xml.slice(0, xml.indexOf('<c r="B1"')) }), "a sheet is cut short"],
    [rewritten(good, { "xl/sharedStrings.xml": null }), "its text is missing"],
    [withCells('<c r="C1"><v>Infinity</v></c>'), "It is damaged"],
    [withCells('<c r="XFD1048576"><v>1</v></c>'), "a sheet spreads over 17,179,869,184 cells"],
    [withCells("<c/>".repeat(1_000_000)), "it has 1,000,002 cells"],
    [withCells("<c><f>1</f></c>".repeat(60_000)), "it has 60,000 formulas"],
  ];
  await preview.set("H1", "my work");
  const before = await preview.workbook("readActiveSheet");
  for (const [file, reason] of cases) {
    const notice = await preview.openFile(file);
    expect(notice).toMatch(/^“other.xlsx” was not opened, and your workbook is unchanged\./);
    expect(notice).toContain(reason);
  }
  expect(await preview.workbook("readActiveSheet")).toEqual(before);
});
