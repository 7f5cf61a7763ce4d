const { chromium } = require("playwright-core");
const { findBrowser, NO_BROWSER } = require("../../tools/test-programs");

/** Starts a headless browser. */
function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Opens a page in a context of its own. `problems` gathers console errors, uncaught exceptions and requests that
 * leave loopback, which are also stopped. `close` throws if there were any.
 */
async function watchedPage(browser, options) {
  const context = await browser.newContext(options);
  const problems = [];
  await context.route(
    (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
    (route) => {
      problems.push(`A request left this computer: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("weberror", (event) => problems.push(`Uncaught: ${event.error().stack}`));
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`Console error: ${message.text()} (${message.location().url})`);
  });
  const page = await context.newPage();
  async function close() {
    await context.close();
    if (problems.length > 0) throw new Error(problems.join("\n"));
  }
  return { page, problems, close };
}

module.exports = { launchBrowser, watchedPage };
