const fs = require("node:fs");
const path = require("node:path");
const { results } = require("../support/bundle");

/** The names and values of the table whose first heading is `heading`. */
function tableOf(page, heading) {
  const table = page.split("\n\n").find((block) => block.startsWith(`| ${heading} `));
  return [...table.matchAll(/^\| `(\w+)` +\| +(.+?) +\|/gm)].map(([, name, value]) => [name, value.replace(/,/g, "")]);
}

test.each([
  ["braced-walls.md", "BRACED.CHECK"],
  ["bulkheads.md", "BULKHEAD.DESIGN"],
])("the worked design in %s is what %s gives", (file, id) => {
  const page = fs.readFileSync(path.join(__dirname, "../../docs", file), "utf8");
  const found = results(id, Object.fromEntries(tableOf(page, "Input")));
  const printed = tableOf(page, "Result");
  const asPrinted = (value, text) =>
    typeof value === "number" ? value.toFixed(text.split(".")[1]?.length ?? 0) : value;
  expect(printed.length).toBeGreaterThan(5);
  expect(printed.map(([name, text]) => [name, asPrinted(found[name], text)])).toEqual(printed);
});
