/**
 * Runs the built taskpane.html under Microsoft's real office.js, with `MockExcel` where Excel would be.
 *
 *     const open = useOffice();
 *     test("…", async () => {
 *       const { page, excel } = await open();
 *       await page.getByRole("button", { name: "Insert design sheet" }).click();
 *       await until(() => excel.active.name !== "Sheet1");
 *       expect(excel.batches.length).toBeLessThan(8);
 *     });
 *
 * The host claims only the manifest's requirement sets. As in the preview's harness, a test fails on any console error
 * or request that leaves loopback.
 */
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { event, functionCaller, response } = require("./bridge");
const { watchedPage } = require("./browser");
const { MockExcel } = require("./mock-excel");
const { usePages } = require("./pages");

const ROOT = path.join(__dirname, "../..");
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
/** Excel on Windows. The last field says that the runtime is shared. */
const HOST_INFO = "Excel$Win32$16.01$en-US$$$$1";
const PANE_SHOWN = [65536, 65539, "", JSON.stringify({ visibility: "Visible" }), 0];

function manifestSets() {
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  return Object.fromEntries([...manifest.matchAll(/<Set Name="(\w+)" MinVersion="(.*?)"/g)].map((set) => set.slice(1)));
}

/** Runs in the page, before office.js. */
function installHost({ sets, hidden, background }) {
  const answers = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    // office.js has a set of its own for the plumbing behind CustomFunctionsRuntime.
    GetSupportedMatrix: JSON.stringify({ ...sets, CustomFunctions: "1.7" }).toLowerCase(),
    GetInitialDisplayMode: hidden ? 1 : 2,
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
    GetSettings: { Read() {} },
  };
  window.external.GetContext = () => new Proxy({}, { get: (_, name) => () => answers[name] });
  window._richApiNativeBridge = { sendMessageToHost: (text) => void window.sendToExcel(text) };
}

/** Waits for something that the mock host will see. */
async function until(condition) {
  for (const deadline = Date.now() + 30_000; !condition(); await new Promise((resolve) => setTimeout(resolve, 25))) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
  }
}

async function openOffice(browser, url, { hidden = false, dark = false, ...options } = {}) {
  const { page, problems, close } = await watchedPage(browser, { viewport: { width: 360, height: 800 }, ...options });
  const excel = new MockExcel();
  const deliver = (text) => page.evaluate((text) => window._richApiNativeBridge.onMessageFromHost(text), text);
  const functions = functionCaller(deliver);
  const requests = [];

  page.on("request", (request) => requests.push(request.url()));
  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: path.join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
  );
  await page.exposeFunction("sendToExcel", (text) => {
    const { id, message } = JSON.parse(text);
    if (!message?.body?.Actions) return;
    functions.take(message.body);
    // office.js also talks to services of its own, which are no part of the workbook.
    const isService = Object.values(message.body.ObjectPaths).some(({ Name }) => Name.startsWith("Microsoft."));
    // Those need only an acknowledgement of each action, which is what registers a listener.
    const answer = isService
      ? { Results: message.body.Actions.map(({ Id }) => ({ ActionId: Id })) }
      : excel.answer(message.body, Buffer.byteLength(text));
    deliver(response(id, answer)).catch(() => undefined);
  });
  await page.addInitScript(installHost, { sets: manifestSets(), hidden, background: dark ? 0x262626 : 0xffffff });
  await page.goto(`${url}taskpane.html?_host_Info=${HOST_INFO}`);
  await page.evaluate(() => window.Office.onReady());
  if (!hidden) await page.waitForSelector("#pane:not(:empty)", { state: "attached" });

  let injected;
  /** Puts the Excel host's Workbook on `window.workbook`, for tests that go round the UI. */
  function injectWorkbook() {
    const stdin = {
      contents: 'window.workbook = require("./src/hosts/excel/workbook").excelWorkbook()',
      resolveDir: ROOT,
    };
    return (injected ??= esbuild
      .build({ stdin, bundle: true, write: false })
      .then((built) => page.evaluate(built.outputFiles[0].text)));
  }

  return {
    page,
    excel,
    problems,
    close,
    /** Every URL that the page has asked for, in order. */
    requests,
    callFunction: functions.call,
    /** Does what Excel does when the ribbon's button is pressed. */
    showPane: () => deliver(event(PANE_SHOWN)),
    injectWorkbook,
    async workbook(method, ...args) {
      await injectWorkbook();
      // Playwright is slow to carry a large object out of the page.
      const call = ([method, args]) => window.workbook[method](...args).then(JSON.stringify);
      return JSON.parse(await page.evaluate(call, [method, args]));
    },
  };
}

/** Call once at the top of a test file. It returns `open({ hidden, dark })`. */
function useOffice() {
  return usePages(openOffice);
}

module.exports = { manifestSets, until, useOffice };
