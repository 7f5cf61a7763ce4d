const { usePane } = require("../support/pane");

const open = usePane();
let pane;
beforeAll(async () => {
  pane = await open({ shared: true });
  await pane.tab("Exceedance");
});

const answer = async () => (await pane.find(".exceedance .answer").innerText()).replace(/\s+/g, " ");
const press = (name) => pane.frame.getByRole("button", { name }).click();

test("it leads with one answer in a sentence, and has the other basis a click away", async () => {
  // The mean is 3.5 × 37 × 0.4² / 0.4g × exp(−4.7) = 48.0 mm, and σ = 1.70. So z is −0.023, less σ/2 on the mean basis.
  await pane.fill({ ky: 0.2, pga: 0.4, pgv: 0.4, dAllow: 0.05 });
  expect(await answer()).toBe("The chance of sliding more than 50 mm is 19.1%. By Whitman and Liao, as published.");
  expect(await pane.find("[data-result=exceedanceMedian]").count()).toBe(0);
  expect(await pane.find(".curves").innerText()).toMatch(/Whitman-Liao[^]*Saygili[^]*Bray[^]*Richards-Elms/);
  expect(await pane.find(".curves [role=img] circle").count()).toBe(1);
  await press(/Show the more cautious/);
  expect(await pane.result("exceedanceMedian")).toBe("49.1%");
  expect(await pane.find(".curves").innerText()).toContain("median basis");
});

test("where pga is too low for the published basis, the other leads and it says why", async () => {
  await pane.fill({ ky: 0.05, pga: 0.15 });
  expect(await answer()).toContain("too low for the published one");
  expect(await pane.result("chance")).toBe(await pane.result("exceedanceMedian"));
  await pane.fill({ ky: 0.2, pga: 0.4 });
});

test("without pgv it works from the magnitude, or estimates pgv from S1", async () => {
  await pane.fill({ pgv: "" });
  expect(await answer()).toContain("By Bray and Travasarou");
  expect(await pane.result("chance")).toBe(await pane.result("exceedanceBT"));
  await pane.fill({ magnitude: "" });
  expect(await answer()).toContain("Check Peak ground velocity");
  await press(/Estimate it from S1/);
  await pane.frame.getByLabel(/Mapped spectral/).fill("0.3");
  await press(/Site class D/);
  // 38 × 1.8 × 0.3 in/s.
  expect(await pane.entry("pgv")).toBe("0.521");
  await pane.fill({ pgv: 0.4, magnitude: 7 });
});

test("it warns where the answer meets the target and a later fit is far from it", async () => {
  expect(await pane.find("[data-warning]").count()).toBe(0);
  await pane.fill({ pgv: 0.15, magnitude: 8 });
  expect(await pane.find("[data-warning]").innerText()).toContain("Bray-Travasarou gives more than twice");
  await pane.fill({ pgv: 0.4, magnitude: 7 });
});

test("its inverse answers give back the target chance", async () => {
  await pane.fill({ probability: "10%" });
  const [displacement, ky] = [await pane.number("dAtMean"), await pane.number("kyMedian")];
  await pane.fill({ dAllow: displacement / 1000 });
  expect(await pane.number("exceedanceMean")).toBeNear(10, 0.01);
  await pane.fill({ dAllow: 0.05, ky });
  expect(await pane.number("exceedanceMedian")).toBeNear(10, 0.02);
});

test("the uncertainties are editable, and a wall gives a weight", async () => {
  const before = await pane.number("dAtMedian");
  await pane.fill({ sigmaMotion: 1.05, H: 6 });
  expect(await pane.number("dAtMedian")).toBeGreaterThan(before);
  expect(await pane.number("weightMedian")).toBeGreaterThan(await pane.number("weightNeeded"));
  await pane.fill({ sigmaMotion: "" });
});

test("a mistake takes the chart and every result away", async () => {
  await pane.find(".curves svg[role=img]").waitFor();
  await pane.fill({ pgv: 40 });
  expect(await pane.problem("pgv")).toMatch(/over 5 m\/s. Check its unit/);
  expect(await pane.find("[data-result], .curves svg").count()).toBe(0);
});

test.each([
  [{ ky: 0 }, "No solution"],
  [{ ky: 5 }, "0 mm"],
])("at %j the chart stands, and Richards-Elms is %s", async (entries, envelope) => {
  await pane.fill({ pgv: 0.4, ...entries });
  expect(await pane.result("dRE")).toBe(envelope);
  expect(await pane.find(".curves").innerHTML()).not.toContain("NaN");
  expect(await pane.find(".curves [role=img]").count()).toBe(1);
});

test("a design carries over its ky, its motion and its wall", async () => {
  await pane.choose("sliding");
  await pane.fill({ H: 6.5, W: 320, pga: 0.5 });
  const [ky, chance] = [await pane.number("ky"), await pane.result("exceedanceMean")];
  expect(await pane.act("Carry over to Exceedance")).toContain("ky, pga, pgv and the wall");
  expect(Number(await pane.entry("ky"))).toBeNear(ky, 0.005);
  expect([await pane.entry("H"), await pane.result("exceedanceMean")]).toEqual(["6.5", chance]);
});
