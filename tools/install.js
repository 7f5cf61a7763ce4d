// Installs the build tools where they are missing, so that `npm start` or `npm test` is all that a fresh clone needs.

const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");

if (!existsSync(path.join(ROOT, "node_modules/webpack"))) {
  // To install a git URL globally, npm links its temporary clone and then deletes it, unless told to copy.
  const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
  if (isGlobal === "true" && copies !== "true") {
    console.error("To install Quakewall globally from source, add --install-links to the command.");
    process.exit(1);
  }
  const here = "--global=false --prefix .";
  execSync(`npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund`, { cwd: ROOT, stdio: "inherit" });
}
