// Remakes the manual's pictures of the task pane. Build first, then run: node tools/screenshots.js

const path = require("node:path");
const { launchBrowser } = require("../test/support/browser");
const { serve } = require("../test/support/launcher");
const { openPane, Pane } = require("../test/support/pane");
const { openPreview } = require("../test/support/preview");

const FOLDER = path.join(__dirname, "../docs/images");
const PANE = { width: 340, height: 660 };

/** Each picture is a row of panes. Each function leads a fresh pane to what it should show. */
const PICTURES = {
  "pane-design": [
    (pane) => pane.find(".chooser").click(),
    async (pane) => {
      await pane.fill({ slope: 10, batter: 8 });
    },
    async (pane) => {
      await pane.choose("cantilever");
      await pane.tab("Results");
    },
  ],
  "pane-help": [
    async (pane) => {
      await pane.fill({ slope: 26, kh: 0.3 });
    },
    async (pane) => {
      await pane.choose("ground");
      await pane.field("ground");
    },
  ],
  "pane-tabs": [
    (pane) => pane.tab("Exceedance"),
    async (pane) => {
      await pane.tab("Functions");
      await pane.frame.getByRole("searchbox").fill("passive");
      await pane.find(".fold-title").first().click();
    },
  ],
};

async function capture(page, options) {
  await page.mouse.move(0, 0);
  await page.locator(".chart-loading:visible").first().waitFor({ state: "hidden" });
  return page.screenshot({ animations: "disabled", ...options });
}

async function saveRow(browser, name, images) {
  const page = await browser.newPage();
  const tags = images.map((image) => `<img src="data:image/png;base64,${image.toString("base64")}">`);
  await page.setContent(
    `<!doctype html><style>body { display: flex; gap: 16px; width: max-content } img { border: 1px solid #bbb }</style>${tags.join("")}`,
  );
  await page.locator("body").screenshot({ path: path.join(FOLDER, `${name}.png`) });
  await page.close();
}

async function savePanes(browser, url) {
  for (const [name, scenes] of Object.entries(PICTURES)) {
    const images = [];
    for (const lead of scenes) {
      const pane = await openPane(browser, url, PANE);
      await lead(pane);
      images.push(await capture(pane.page));
      await pane.close();
    }
    await saveRow(browser, name, images);
  }
}

async function savePreview(browser, url) {
  const preview = await openPreview(browser, url, { viewport: { width: 1330, height: 780 } });
  const pane = new Pane(preview.pane);
  await pane.choose("cantilever");
  await pane.tab("Results");
  await pane.frame.getByRole("button", { name: "Title block" }).click();
  await pane.frame.getByRole("textbox", { name: "Project" }).fill("Harbour road widening");
  await pane.frame.getByRole("textbox", { name: "Subject" }).fill("Wall 2, highest section");
  await pane.act("Insert design sheet");
  await pane.button("Dismiss").click();
  await pane.find(".scroll").evaluate((results) => results.scrollTo(0, 0));
  // The spreadsheet paints its canvas in its own time.
  await preview.page.waitForTimeout(1500);
  await capture(preview.page, { path: path.join(FOLDER, "preview.png") });
  await preview.close();
}

async function main() {
  const [server, browser] = await Promise.all([serve(), launchBrowser()]);
  try {
    await savePanes(browser, server.url);
    await savePreview(browser, server.url);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

main();
