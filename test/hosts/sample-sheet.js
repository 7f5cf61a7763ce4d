/** Text that a spreadsheet would take for something else. */
const AWKWARD_TEXT = ["=A1", "007", "1/2", "TRUE", "'quoted", "-5", "#N/A", "<b>", "May 5", "5%"];
const INPUT = { fill: "#FFF8E1", box: "#999999", format: "0.00" };

/** A sheet that uses everything that a `Sheet` can hold. */
const SAMPLE = {
  name: "Wall: north/east",
  columnWidths: [20, 10, 10],
  rowHeights: { 0: 30 },
  rows: [
    [
      {
        value: "Title",
        span: 3,
        style: { bold: true, size: 14, color: "#17365D", align: "center", underline: "#000000" },
      },
    ],
    [
      { value: "kh", style: { italic: true } },
      { value: 0.15, style: INPUT },
    ],
    [{ value: "unit" }, { value: "m", style: INPUT, choices: ["m", "ft"] }, { value: true }],
    [{ value: "A note that is long enough to wrap", style: { wrap: true } }, { formula: '=IF(B2<0.2,"OK","FAIL")' }],
    [{ formula: "=MO.KAE({30,34},17,B2)" }, { style: { format: "0.000" } }],
    [],
    AWKWARD_TEXT.map((value) => ({ value })),
  ],
  highlights: [{ range: "B4", text: "FAIL", color: "#9C0006", fill: "#FFC7CE" }],
  charts: [
    {
      title: "Pressure",
      x: { title: "kPa", log: true },
      y: { title: "Depth", reversed: true },
      series: [
        { name: "Static", x: "A10:A20", y: "B10:B20" },
        { name: "Total", x: "C10:C20", y: "B10:B20" },
      ],
      place: "E10:K25",
    },
  ],
  printArea: "A1:K25",
  landscape: true,
};

/** Runs in a page. Inserts a record of `count` samples under one formula, and resolves to the progress reported. */
async function insertRecord(count) {
  const workbook = window.workbook ?? (await window.quakewall).workbook;
  const style = { format: "0.0000" };
  const samples = Array.from({ length: count }, (_, i) => [{ value: i / 200 }, { value: ((i % 97) - 48) / 97, style }]);
  const rows = [[{ formula: `=COUNT(B2:B${count + 1})` }], ...samples];
  const progress = [];
  await workbook.insertSheet({ name: "Record", columnWidths: [], rows }, (fraction) => progress.push(fraction));
  return progress;
}

module.exports = { AWKWARD_TEXT, insertRecord, SAMPLE };
