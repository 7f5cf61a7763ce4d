import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { homedir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { DIST, fail, listen, site } from "./server";

/** The port that manifest.xml names. */
const PORT = 3000;
const CHECKOUT = join(DIST, "..");
const MANIFEST = "dist/addin/manifest.xml";

/** Microsoft's tools are large, and one edits the trust store, so they are fetched only for those who ask. */
async function microsoftTool(command: string): Promise<void> {
  // npx is a batch file on Windows, which needs a shell.
  const child = spawn(`npx --yes ${command}`, { cwd: CHECKOUT, shell: true, stdio: "inherit" });
  const [status] = await once(child, "exit");
  if (status !== 0) throw new Error(`"npx ${command}" failed. Its own message is above.`);
}

async function main(): Promise<void> {
  const { web } = parseArgs({ options: { web: { type: "boolean" } } }).values;
  if (!web && !["win32", "darwin"].includes(process.platform)) {
    throw new Error('Desktop Excel runs on Windows and macOS. For Excel on the web, run "npm run excel -- --web".');
  }

  const files = site("addin");
  console.log("Excel needs HTTPS. You may be asked to trust a development certificate for localhost.");
  await microsoftTool("office-addin-dev-certs@3 install");
  const [cert, key] = ["crt", "key"].map((ending) =>
    readFileSync(join(homedir(), ".office-addin-dev-certs", `localhost.${ending}`)),
  );
  const server = createServer({ cert, key }, (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    files(request, response);
  });
  await listen(server, PORT);
  console.log(`The add-in is served at https://localhost:${PORT}/taskpane.html. Press Ctrl+C to stop.`);

  if (web) return console.log(`In Excel on the web, upload ${join(CHECKOUT, MANIFEST)} as your add-in.`);
  await microsoftTool(`office-addin-debugging@7 start ${MANIFEST} desktop --app excel --no-debug`);
  // That tool reports success even when it fails.
  console.log("If Excel has not opened with Quakewall on its Home tab, see docs/troubleshooting.md.");
}

main().catch(fail);
