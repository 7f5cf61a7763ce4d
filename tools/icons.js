// Draws the manifest's PNG icons from assets/icon.svg. Run it after changing the SVG: node tools/icons.js
const fs = require("node:fs");
const path = require("node:path");
const { launchBrowser } = require("../test/support/browser");

const ASSETS = path.join(__dirname, "../assets");

async function main() {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.setContent(fs.readFileSync(path.join(ASSETS, "icon.svg"), "utf8"));
  await page.addStyleTag({ content: "body { margin: 0 } svg { display: block }" });
  for (const size of [16, 32, 64, 80]) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: path.join(ASSETS, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

main();
