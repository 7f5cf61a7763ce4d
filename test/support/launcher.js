const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");

const LAUNCHER = path.join(__dirname, "../../dist/launcher/quakewall.js");

/** Runs the `quakewall` command, and resolves to the address that it prints. */
function serve({ script = LAUNCHER, args = ["--port", "0"], cwd } = {}) {
  const child = spawn(process.execPath, [script, ...args], { cwd });
  const closed = once(child, "close");
  const stop = () => (child.kill(), closed);
  return new Promise((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      const [url] = (output += text).match(/http:\S+\//) ?? [];
      if (url) resolve({ url, stop });
    });
    closed.then(() => reject(new Error(`The launcher stopped. Has "npm run build" been run?\n${output}`)));
  });
}

module.exports = { LAUNCHER, serve };
