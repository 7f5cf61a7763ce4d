// Where Excel for Mac and Excel on the web differ from Excel for Windows, each under Microsoft's script for it.

const fs = require("node:fs");
const { CDNS, until, useOffice } = require("../support/office");
const { Pane, TASKS } = require("../support/pane");

const open = useOffice();
const MAC = { platform: "mac", sets: { OpenBrowserWindowApi: "1.1" } };

async function addRecord(pane, samples) {
  const lines = Array.from(
    { length: samples },
    (_, i) => `${(i / 100).toFixed(2)},${(0.4 * Math.sin(i / 7)).toFixed(5)}`,
  );
  const buffer = Buffer.from(["Time (s),Acceleration (g)", ...lines].join("\n"));
  await pane.find(".chooser").click();
  await pane.frame.getByRole("button", { name: "How far does it slide in a recorded earthquake?" }).click();
  await pane.frame.locator("input[type=file]").setInputFiles({ name: "site.csv", mimeType: "text/csv", buffer });
  await pane.find(".answer .leading").waitFor();
}

describe("on a Mac", () => {
  let mac, pane;
  beforeAll(async () => {
    mac = await open({ ...MAC, shared: true });
    pane = new Pane(mac.frame);
  });

  /** Asks for a report, and opens the address that Excel was given, as the user's browser would. */
  async function openReport() {
    const notice = await pane.act("Calculation report");
    await until(() => mac.browserWindows.length > 0);
    const address = mac.browserWindows.pop();
    const page = await mac.page.context().newPage();
    await page.setViewportSize({ width: 1000, height: 800 });
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.goto(address);
    await page.getByRole("button", { name: "Save" }).waitFor();
    return { notice, address, page, asked, report: page.frameLocator("iframe").locator("main") };
  }

  test("the report opens in the browser, which saves and prints it, and no server is told of the design", async () => {
    expect(mac.requests).toContain(`${CDNS[0]}excel-mac-16.00.js`);
    const downloads = [];
    mac.page.on("download", (download) => downloads.push(download));
    await pane.fill({ H: 7.25 });
    await pane.tab("Results");
    await pane.unfold();
    await pane.frame.getByRole("textbox", { name: "Project" }).fill("Quai <b>Ω</b> #1");
    const { notice, address, page, asked, report } = await openReport();
    expect(notice).toMatch(/^Look for the report in your browser/);
    expect(downloads).toEqual([]);
    expect(await report.innerText()).toMatch(/Quai <b>Ω<\/b> #1[^]*7\.25/);
    expect(address).toMatch(/\/report\.html#[\w.-]+$/);
    expect(asked.filter((url) => url.includes("?") || !url.startsWith(new URL(address).origin))).toEqual([]);
    expect(page.url()).not.toContain("#");
    await page.screenshot({ path: "test-output/mac-report.png" });

    await page.reload();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect(fs.readFileSync(await download.path(), "utf8")).toMatch(/^<!doctype html>[^]*7\.25/);
    await page.evaluate(() => (window.frames[0].onbeforeprint = () => (window.printed = true)));
    await page.getByRole("button", { name: "Print" }).click();
    await page.waitForFunction(() => window.printed);

    await page.goto(address.slice(0, -20));
    await page.getByText(/There is no report.*cut short/).waitFor();
    expect(await page.getByRole("button").count()).toBe(0);
    await page.close();
  });

  test("so does the report on a record", async () => {
    await addRecord(pane, 2000);
    const [slides] = /[\d.]+(?= \w+$)/.exec(await pane.answer());
    const { page, report } = await openReport();
    expect(await report.innerText()).toMatch(new RegExp(`${slides}[^]*2,000 samples`));
    await page.close();
  });

  test("an Excel that cannot open a browser says that no report was made", async () => {
    const { frame, browserWindows } = await open({ platform: "mac" });
    await expect(new Pane(frame).act("Calculation report")).rejects.toThrow("No report was made");
    expect(browserWindows).toEqual([]);
  });
});

describe("on the web", () => {
  let web;
  beforeAll(async () => (web = await open({ platform: "web", shared: true })));

  test("a formula answers, and refuses a result over 5 MB", async () => {
    expect(web.requests).toContain(`${CDNS[0]}excel-web-16.00.js`);
    const kae = (phi, kh) => web.callFunction("MO.KAE", phi, [[17]], kh, [[0.075]], null, null);
    expect(await kae([[34]], [[0.15]])).toEqual({ value: [[expect.closeTo(0.362, 3)]] });
    expect(await kae([Array(500).fill(34)], Array(600).fill([0.15]))).toEqual({
      error: "#VALUE!",
      message: expect.stringMatching(/MB.*2 or more formulas/),
    });
  });

  test("a report is downloaded", async () => {
    expect((await new Pane(web.frame).report()).html).toContain(TASKS.find(({ id }) => id === "yielding").title);
  });

  test("a long record is announced before it is inserted, and goes in as values or as formulas", async () => {
    const pane = new Pane(web.frame);
    await addRecord(pane, 10_001);
    const insert = async (way) => {
      const count = web.excel.sheets.length;
      await pane.button("Insert records sheet").click();
      await pane.frame.getByText("A record has 10,001 samples. Excel on the web may give #CALC!").waitFor();
      await web.page.screenshot({ path: "test-output/web-record.png", animations: "disabled" });
      expect(web.excel.sheets).toHaveLength(count);
      await pane.frame.getByRole("menuitem", { name: way }).click();
      await until(() => web.excel.active === web.excel.sheets[count]);
      await pane.find("[data-notice]").waitFor();
      return web.excel.active.rows.flat().filter((each) => /NEWMARK|MOTION/.test(each?.formula));
    };
    expect(await insert("Insert values")).toEqual([]);
    expect(await insert("Insert formulas")).toHaveLength(6);
  });

  test("office.js may frame its page on trust, where it does not know Excel's site", async () => {
    // A blank page, since Microsoft's own would lead the pane away.
    const before = (page) =>
      page.route(/AgaveErrorUX/, (route) => route.fulfill({ contentType: "text/html", body: "" }));
    const { page, problems } = await open({ platform: "web", site: "localhost", waits: false, before });
    await until(() => page.frames().some((frame) => frame.url().startsWith(`${CDNS[0]}AgaveErrorUX/`)));
    await page.close();
    // office.js logs it where the browser denies storage to a frame from another site.
    const deniedStorage = /^Console error: SecurityError.*'sessionStorage'[^]*excel-web-16\.00\.js\)$/;
    expect(problems.splice(0).filter((problem) => !deniedStorage.test(problem))).toEqual([]);
  });
});

describe("office.js", () => {
  test("starts from Microsoft's newer host too", async () => {
    const before = (page) =>
      page.route(/taskpane\.html/, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: (await response.text()).replace(`src="${CDNS[0]}`, `src="${CDNS[1]}`) });
      });
    const { requests } = await open({ ...MAC, hidden: true, before });
    expect(requests).toContain(`${CDNS[1]}excel-mac-16.00.js`);
  });

  test.each(["mac", "web"])("with its second file blocked, gets advice after 15 s (%s)", async (platform) => {
    const before = async (page) => {
      await page.clock.install();
      await page.route(/excel-\w+-16/, (route) => route.abort());
    };
    const { page, frame, problems } = await open({ platform, waits: false, before });
    expect(await frame.textContent("#status")).toBe("Loading Quakewall…");
    await page.clock.fastForward(15_000);
    expect(await frame.textContent("#status")).toMatch(/^Excel has not answered yet.*appsforoffice\.microsoft\.com/);
    await page.close();
    problems.length = 0;
  });
});
