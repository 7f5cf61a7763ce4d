const fs = require("node:fs");
const path = require("node:path");
const { execFileSync } = require("node:child_process");
const zlib = require("node:zlib");
const { chromium } = require("playwright-core");

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const QUIET = ["--disable-gpu", "--disable-quic"];

function installedBrowser() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const onWindows = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) => [
      `${root}/Google/Chrome/Application/chrome.exe`,
      `${root}/Microsoft/Edge/Application/msedge.exe`,
    ]);
  const onMac = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  );
  const onPath = COMMANDS.flatMap((command) => PATH.split(path.delimiter).map((folder) => path.join(folder, command)));
  return [...onWindows, ...onMac, ...onPath].find((file) => fs.existsSync(file));
}

/** Unpacks beside `folder` and then renames, so that test files that run at once never see half a browser. */
function unpack(archives, folder) {
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const staging = fs.mkdtempSync(folder);
  const read = (name) => zlib.brotliDecompressSync(fs.readFileSync(path.join(archives, name)));
  fs.writeFileSync(path.join(staging, "chromium"), read("chromium.br"), { mode: 0o755 });
  for (const name of ["al2023", "fonts", "swiftshader"]) {
    execFileSync("tar", ["-xC", staging], { input: read(`${name}.tar.br`) });
  }
  const fonts = `<dir>/usr/share/fonts</dir><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir>`;
  fs.writeFileSync(path.join(staging, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
  try {
    fs.renameSync(staging, folder);
  } catch (error) {
    fs.rmSync(staging, { recursive: true });
    if (!fs.existsSync(folder)) throw error;
  }
}

/** The package's own loader supplies the shared libraries that a bare machine lacks only on AWS, so we unpack it. */
function packagedBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The tests need a browser. Install Chrome, Edge or Chromium, or set QUAKEWALL_BROWSER to one.");
  }
  const modules = path.join(__dirname, "../../node_modules");
  const source = path.join(modules, "@sparticuz/chromium");
  const { version } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  const folder = path.join(modules, ".cache", `chromium-${version}`);
  if (!fs.existsSync(folder)) unpack(path.join(source, "bin"), folder);
  const env = { LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: folder };
  return { executablePath: path.join(folder, "chromium"), env };
}

/**
 * Starts a headless browser: the one that QUAKEWALL_BROWSER names, else an installed Chrome, Edge or Chromium, else the
 * one in @sparticuz/chromium. QUAKEWALL_BROWSER=packaged picks the last.
 */
function launchBrowser() {
  const choice = process.env.QUAKEWALL_BROWSER || installedBrowser() || "packaged";
  const { executablePath, env } = choice === "packaged" ? packagedBrowser() : { executablePath: choice };
  return chromium.launch({ executablePath, args: QUIET, env: { ...process.env, ...env } });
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
