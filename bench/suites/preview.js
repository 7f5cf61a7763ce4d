// The preview's start, and the insertion of a design sheet, in a real browser. With QUAKEWALL_BASELINE set to another
// built checkout, the two are measured by turns, on the same sheet, and each figure is also given as a share of its.

const path = require("node:path");
const { launchBrowser } = require("../../test/support/browser");
const { serve } = require("../../test/support/launcher");
const { loadSource, ROOT } = require("../../tools/load-source");
const { bareSweep, wedgeColumns } = require("../measure");

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const BARE_ROWS = 100_000;
const BUDGETS = { start: 0.5, toolbar: undefined, insertion: 0.5 };
const BASELINE = process.env.QUAKEWALL_BASELINE && path.resolve(process.env.QUAKEWALL_BASELINE);

/** The sheet of the example cantilever wall, as the checkout at `root` writes it. An older one's suits both. */
function cantileverSheet(root) {
  const from = (file) => JSON.stringify(path.join(root, file));
  return loadSource(`
    import { designSheet } from ${from("src/sheets/design-sheet")};
    import { analysed, exampleOf, TASKS } from ${from("test/support/designs")};
    export const sheet = designSheet(analysed(exampleOf(TASKS.find(({ id }) => id === "cantilever"))), false);`).sheet;
}

/** Runs in the page. Resolves to the time at which the sheet is calculated and drawn, after inserting any `sheet`. */
async function untilDrawn(sheet) {
  const { workbook } = await globalThis.quakewall;
  const start = sheet ? performance.now() : 0;
  if (sheet) await workbook.insertSheet(JSON.parse(sheet));
  while (!globalThis.document.querySelector("#pane").contentDocument.querySelector(".answer")) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

/** Runs in the page. The toolbar follows the sheet, which can be used without it. */
async function untilToolbar() {
  while (!globalThis.document.querySelector('[data-u-command="univer.command.undo"]')) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  await new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now();
}

/** One first visit, with nothing cached. Times are in ms. */
async function visit(browser, url, sheet) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  // A full Chromium is busy for a second with its new window, which is no part of either start.
  await page.waitForTimeout(1500);
  await page.goto(url);
  const start = await page.evaluate(untilDrawn);
  const toolbar = await page.evaluate(untilToolbar);
  // Univer finishes setting itself up three seconds after it first draws.
  await page.waitForTimeout(3500);
  const insertion = await page.evaluate(untilDrawn, sheet);
  await page.close();
  return { start, toolbar, insertion };
}

function bareRowTime() {
  const columns = wedgeColumns(BARE_ROWS);
  const times = Array.from({ length: 15 }, () => {
    const start = performance.now();
    bareSweep(...columns);
    return performance.now() - start;
  });
  return Math.min(...times) / BARE_ROWS;
}

module.exports = async function* preview() {
  const roots = BASELINE ? [ROOT, BASELINE] : [ROOT];
  const sheet = JSON.stringify(cantileverSheet(roots.at(-1)));
  const servers = await Promise.all(roots.map((root) => serve({ script: `${root}/dist/launcher/quakewall.js` })));
  const visits = roots.map(() => []);
  let browser;
  try {
    browser = await launchBrowser();
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, { url }] of servers.entries()) visits[i].push(await visit(browser, url, sheet));
    }
  } finally {
    await Promise.all([browser?.close(), ...servers.map(({ stop }) => stop())]);
  }

  const bareRow = bareRowTime();
  for (const [work, budget] of Object.entries(BUDGETS)) {
    const [ours, theirs] = visits.map((times) => Math.min(...times.map((each) => each[work])));
    const name = `Preview, ${work} (${Math.round(ours)} ms)`;
    yield { name, value: ours / bareRow / 1e6, unit: "M bare rows" };
    if (!theirs) continue;
    // The machine's load drifts, so each visit is compared with the baseline's next to it, and the median is taken.
    const shares = visits[0].map((each, round) => each[work] / visits[1][round][work]).sort((a, b) => a - b);
    const range = `${shares[0].toFixed(2)} to ${shares.at(-1).toFixed(2)}`;
    yield { name: `  over the baseline's (${range})`, value: shares[shares.length >> 1], unit: "", budget };
  }
};
