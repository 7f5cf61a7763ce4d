const { usePane } = require("../support/pane");

const open = usePane();
let pane;
beforeAll(async () => {
  pane = await open({ shared: true });
  await pane.tab("Exceedance");
});

test("it gives the chance on both bases, with Richards-Elms marked", async () => {
  // The mean is 3.5 × 37 × 0.4² / 0.4g × exp(−4.7) = 48.0 mm, and σ = 1.70. So z is −0.023, less σ/2 on the mean basis.
  await pane.fill({ ky: 0.2, pga: 0.4, pgv: 0.4, dAllow: 0.05 });
  expect([await pane.result("exceedanceMean"), await pane.result("exceedanceMedian")]).toEqual(["19.1%", "49.1%"]);
  expect(await pane.find(".curves").innerText()).toMatch(/Mean[^]*Median[^]*Richards-Elms/);
  expect(await pane.find(".curves [role=img] circle").count()).toBe(2);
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
  expect(await pane.number("weightMedian")).toBeGreaterThan(await pane.number("weightMean"));
  await pane.fill({ sigmaMotion: "" });
});

test("a mistake takes the chart and every result away", async () => {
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
