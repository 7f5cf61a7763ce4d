import { SYSTEM_LENGTH, unitLabel, type Dimension } from "../core/units";
import type { Analysis } from "../tasks/analyse";
import { findFormula } from "../tasks/expression/parse";
import { address } from "./address";
import { BAD, GOOD, numberFormat, PRODUCT, SheetBuilder, STYLE } from "./builder";
import type { Cell, CellValue, Sheet } from "./workbook";

/** Shaded rows below the examples, which the formula already covers. */
const SPARE_ROWS = 12;

/** A schedule of walls like the present one, one a row, all checked by a single formula. */
export function scheduleSheet({ design: { task, system }, inputs, checked }: Analysis): Sheet {
  if (!task.schedule) throw new Error(`${task.title} has no schedule.`);
  const { formula: id, results: resultNames, variants, notChecked = [] } = task.schedule;
  const { signature, results = {} } = findFormula(id);
  const present: Record<string, unknown> = Object.fromEntries(
    inputs.flatMap((group) => group.inputs).map(({ name, value }) => [name, value]),
  );
  if ("pgv" in present) present.unit = SYSTEM_LENGTH[system];
  const names = Object.keys(present).filter((name) => name in signature && signature[name].kind !== "table");
  const cases = [{}, ...variants(checked)].map((changes): Record<string, unknown> => ({ ...present, ...changes }));

  // The results come first, where they are seen without scrolling, and the block follows them.
  const widthOf = (name: string) => Math.max(10, name.length + 2);
  const resultWidths = resultNames.map((name) => (results[name].dimension || name === "verdict" ? widthOf(name) : 26));
  const sheet = new SheetBuilder([16, ...resultWidths, 2, ...names.map(widthOf)]);
  const firstInput = resultNames.length + 2;
  const unitOf = (dimension?: Dimension): Cell => ({
    value: dimension ? unitLabel(dimension, system) : "",
    style: { ...STYLE.aside, align: "right" },
  });
  const headerCell = (name: string): Cell => ({ value: name, style: { ...STYLE.subheading, align: "right" } });

  sheet.title(`${task.title}: schedule`);
  sheet.paragraph(
    `${PRODUCT}. One ${id} formula checks every row. Fill a row's shaded cells for each wall, and insert rows for more.`,
    STYLE.aside,
  );
  sheet.paragraph(
    "Rename a result's heading to see another. Not checked: " +
      `${[...notChecked, ...task.notChecked].join("; ").toLowerCase()}.`,
    STYLE.aside,
  );
  sheet.add();
  const quantities = names.map((name) => signature[name]);
  sheet.add([
    null,
    ...resultNames.map((name) => unitOf(results[name].dimension)),
    null,
    ...quantities.map((quantity) => unitOf("dimension" in quantity ? quantity.dimension : undefined)),
  ]);
  const header = sheet.add([
    { value: "Wall", style: STYLE.subheading },
    ...resultNames.map(headerCell),
    null,
    ...names.map(headerCell),
  ]);
  const last = header + cases.length + SPARE_ROWS;

  for (let i = 0; i < cases.length + SPARE_ROWS; i++) {
    const cells = resultNames.map((name): Cell => ({
      style: { ...STYLE.ruled, align: "right", format: numberFormat(results[name].dimension, system) },
    }));
    if (i === 0)
      cells[0].formula = `=${id}(${address(header, firstInput, last, firstInput + names.length - 1)},${address(header, 1, header, resultNames.length)})`;
    const entries = quantities.map((quantity, j): Cell => ({
      value: (cases[i]?.[names[j]] ?? null) as CellValue,
      style: { ...STYLE.input, align: "right" },
      choices: quantity.kind === "word" ? quantity.words : undefined,
    }));
    sheet.add([{ value: cases[i] ? `Wall ${i + 1}` : null, style: STYLE.input }, ...cells, null, ...entries]);
  }
  const spill = address(header + 1, 1, last, resultNames.length);
  sheet.highlight(spill, "OK", GOOD);
  sheet.highlight(spill, "FAIL", BAD);
  return sheet.finish(`${task.tab ?? task.title} schedule`, { landscape: true });
}
