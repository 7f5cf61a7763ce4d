// A spreadsheet program that shares no code with us.

const { execFile } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { promisify } = require("node:util");
const { findLibreOffice } = require("../../tools/test-programs");

const libreOffice = findLibreOffice();
if (!libreOffice && process.env.CI) throw new Error("LibreOffice is missing, and CI may skip no test.");

/** Left alone, it would show the results that a file holds. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** Has LibreOffice open, recalculate and save .xlsx files. Each goes in and comes out as a Buffer. */
async function resave(...files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "quakewall-"));
  const at = (...names) => path.join(folder, ...names);
  try {
    fs.mkdirSync(at("profile/user"), { recursive: true });
    fs.writeFileSync(at("profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = files.map((file, i) => (fs.writeFileSync(at(`${i}.xlsx`), file), `${i}.xlsx`));
    const options = [`-env:UserInstallation=${pathToFileURL(at("profile"))}`, "--headless", "--convert-to", "xlsx"];
    await promisify(execFile)(libreOffice, [...options, "--outdir", "out", ...names], { cwd: folder });
    return names.map((name) => fs.readFileSync(at("out", name)));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { libreOffice, resave };
