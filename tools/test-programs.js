// Finds the programs that the tests drive: a browser, and LibreOffice to recalculate and save our workbooks. Run as a
// script, this installs those that are missing, where apt can.

const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");

const NO_BROWSER = "The tests need a browser. Install Chrome, Edge or Chromium, or set QUAKEWALL_BROWSER to one.";
const NO_LIBREOFFICE =
  "LibreOffice is not installed, so the tests that need it cannot run. It is at www.libreoffice.org.";

function onPath(...commands) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return commands.flatMap((command) => folders.map((folder) => path.join(folder, command))).find(existsSync);
}

/** The one that QUAKEWALL_BROWSER names, else an installed one. Chromium's headless shell is the quickest. */
function findBrowser() {
  const { QUAKEWALL_BROWSER, PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const onWindows = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) => [
      `${root}/Google/Chrome/Application/chrome.exe`,
      `${root}/Microsoft/Edge/Application/msedge.exe`,
    ]);
  const onMac = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  );
  const full = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
  return QUAKEWALL_BROWSER || onPath("chromium-headless-shell", ...full) || [...onWindows, ...onMac].find(existsSync);
}

function findLibreOffice() {
  const usual = [
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    `${process.env.PROGRAMFILES}/LibreOffice/program/soffice.com`,
  ];
  return onPath("soffice", "libreoffice") ?? usual.find(existsSync);
}

const PROGRAMS = [
  { find: findBrowser, debian: "chromium-headless-shell", advice: NO_BROWSER, required: true },
  { find: findLibreOffice, debian: "libreoffice-calc-nogui", advice: NO_LIBREOFFICE, required: process.env.CI },
];

function apt(...args) {
  // With no terminal, sudo must not wait for a password.
  const sudo = process.getuid() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
  const [command, ...rest] = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
  spawnSync(command, rest, { stdio: ["inherit", "ignore", "inherit"] });
}

function install() {
  const missing = () => PROGRAMS.filter(({ find }) => !find());
  const packages = missing().map(({ debian }) => debian);
  if (packages.length > 0 && onPath("apt-get") && !process.env.QUAKEWALL_NO_APT) {
    console.log(`Installing ${packages.join(" and ")} for the tests. QUAKEWALL_NO_APT=1 installs nothing.`);
    // One source that does not answer fails the update, and the others may still serve.
    apt("update");
    // Each has a call of its own, so that a package which a distribution lacks does not hold back the other.
    for (const name of packages) apt("install", "--no-install-recommends", name, "fonts-liberation");
  }
  for (const { advice, required } of missing()) {
    console.warn(advice);
    if (required) process.exitCode = 1;
  }
}

if (require.main === module) install();

module.exports = { findBrowser, findLibreOffice, NO_BROWSER };
