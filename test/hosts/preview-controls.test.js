// The build cuts parts out of the spreadsheet library (tools/univer-patches.js). These are the controls next to the cuts.

const { usePreview } = require("../support/preview");

const open = usePreview();
let preview;
beforeAll(async () => {
  preview = await open({ shared: true, viewport: { width: 1900, height: 860 } });
});

const tool = (command) => preview.page.locator(`[data-u-command="sheet.command.${command}"]:visible`).first();
const styleOf = (address) =>
  preview.page.evaluate(
    async (address) => (await window.quakewall).book.getActiveSheet().getRange(address).getCellStyleData(),
    address,
  );

test("Excel's own functions are hinted", async () => {
  const { page } = preview;
  await preview.click("H7");
  await page.keyboard.type("=SUMPROD", { delay: 15 });
  await page.getByText("SUMPRODUCT").waitFor();
  await page.keyboard.press("Tab");
  await page.getByText("whose components you want to multiply").first().waitFor();
  await page.keyboard.type("C5:C6)", { delay: 15 });
  await page.keyboard.press("Enter");
  await page.evaluate(async () => (await window.quakewall).settle());
  expect(await preview.cell("H7")).toEqual({ formula: "=SUMPRODUCT(C5:C6)", value: expect.closeTo(22.3, 10) });
});

test("a sheet's tab has its menu", async () => {
  const { page } = preview;
  await page.locator("#sheet footer").getByText("Sheet1").click({ button: "right" });
  await page.getByText("Copy", { exact: true }).click();
  await page
    .locator("#sheet footer")
    .getByText(/Sheet1.*Copy/)
    .waitFor();
  expect(await preview.sheetNames()).toHaveLength(3);
});

test("the toolbar has its icons, and its colour picker colours a cell", async () => {
  await preview.type("H5", "note");
  await preview.click("H5");
  await tool("set-range-italic").locator("svg").click();
  await tool("set-range-text-color").locator("svg").last().click();
  await preview.page.locator('[data-u-comp="color-picker-presets"] button').last().click();
  expect(await styleOf("H5")).toMatchObject({ it: 1, cl: { rgb: expect.stringMatching(/^#[0-9a-f]{6}$/i) } });
});
