// Saves a design sheet of each task in the present format, for the tests to open in every later version.
// It never replaces one: a saved sheet stands for those that users hold.

const fs = require("node:fs");
const path = require("node:path");
const { loadSource, ROOT } = require("./load-source");

const { SHEET_FORMAT, designSheet, openDesign, analysed, exampleOf, TASKS, asFound } = loadSource(`
  export * from "./src/sheets/design-format";
  export * from "./src/sheets/design-sheet";
  export * from "./src/sheets/open-design";
  export { analysed, exampleOf, TASKS } from "./test/support/designs";
  export { asFound } from "./test/support/sheets";
`);

const FOLDER = path.join(ROOT, "test/fixtures/sheets");
fs.mkdirSync(FOLDER, { recursive: true });

TASKS.forEach((task, i) => {
  const file = path.join(FOLDER, `${task.id}.format-${SHEET_FORMAT}.json`);
  if (fs.existsSync(file)) return;
  const analysis = analysed(exampleOf(task, { groups: true, system: i % 2 ? "US" : "SI" }));
  const found = asFound(designSheet(analysis, false), analysis);
  const answers = analysis.headline
    .filter(({ result }) => !(result instanceof Error))
    .map(({ name, result }) => [name, result]);
  const about = {
    task: task.id,
    heading: analysis.design.heading,
    inputs: openDesign(found).entries,
    answers: Object.fromEntries(answers),
  };
  // A cell is its value alone, unless it has a formula.
  const rows = found.rows.map((cells) =>
    cells
      .slice(0, cells.findLastIndex(({ value }) => value !== null) + 1)
      .map((cell) => (cell.formula ? cell : cell.value)),
  );
  fs.writeFileSync(
    file,
    `${JSON.stringify(about).slice(0, -1)},\n"sheet":[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]}\n`,
  );
  console.log(`Saved ${path.relative(ROOT, file)}`);
});
