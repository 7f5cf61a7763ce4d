// The parts of the manual that come from the code. `npm run docs` writes them, and a test fails when one is stale.

const fs = require("node:fs");
const path = require("node:path");
const { loadSource, ROOT } = require("./load-source");
const { markdownTable, referenceMarkdown } = require("./reference");
const { invoke, literalArguments, loadFunctions } = require("./sandbox");
const { signsDrawing } = require("./signs-drawing");

const readBuilt = (name) => fs.readFileSync(path.join(ROOT, "dist/addin", name), "utf8");

/** Each published example, with `ours`, the built bundle's value for it. */
function publishedResults() {
  const functions = loadFunctions(readBuilt("functions.js"));
  return loadSource('export * from "./src/sheets/published-examples";').PUBLISHED_EXAMPLES.map((example) => {
    const [, id, divisor = 1] = /^([\w.]+)\(.*\)(?: \/ (\S+))?$/.exec(example.formula);
    return { ...example, id, ours: invoke(functions.get(id), literalArguments(example.formula))[0][0] / divisor };
  });
}

function verificationMarkdown() {
  const rows = publishedResults().map(({ source, quantity, id, published, ours, reason }) => {
    const difference = (100 * (ours / published - 1)).toFixed(2).replace("-0.00", "0.00").replace("-", "−");
    return [
      source,
      quantity,
      `\`${id}\``,
      published,
      Number(ours.toPrecision(5)),
      `${difference}%`,
      reason ?? (difference === "0.00" ? "" : "Within the source's rounding."),
    ];
  });
  return `# Verification

\`npm run docs\` writes this table by running the built add-in on every published example that we have. **Check this
installation**, in the pane's Functions tab, runs the same examples in your own Excel and shows their formulas. "Read
second-hand" means that we took the figure from a work that quotes the source. [Methods](methods.md) lists the misprints
behind the larger differences.

${markdownTable([["Source", "Quantity", "Formula", "Published", "Ours", "Difference", "Reason"], ...rows])}

Published examples reach only part of each method. The tests also compare the formulas with separate calculations, kept in
\`test/reference\` and marked there as computed, and with searches and hand calculations written in the tests themselves.
[Recorded motions](records.md) gives the agreement with USGS SLAMMER.
`;
}

/** The text of each generated file, by its path in the project. */
function generatedDocs() {
  return {
    "docs/functions.md": referenceMarkdown(JSON.parse(readBuilt("catalog.json"))),
    "docs/verification.md": verificationMarkdown(),
    "docs/images/signs.svg": signsDrawing(),
  };
}

if (require.main === module) {
  for (const [file, text] of Object.entries(generatedDocs())) fs.writeFileSync(path.join(ROOT, file), text);
}

module.exports = { generatedDocs, publishedResults };
