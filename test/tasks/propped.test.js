const { results } = require("../support/bundle");
const { insertDesign, Pane } = require("../support/pane");
const { usePreview } = require("../support/preview");

const open = usePreview();
let preview, pane;
beforeAll(async () => {
  preview = await open({ shared: true });
  pane = new Pane(preview.pane);
});

/** Every value on a sheet, in one list. */
const valuesOn = async ({ name }) => (await preview.values(`${name}!A1:Z260`)).flat();

async function expectSound(sheet) {
  const values = await valuesOn(sheet);
  expect(values.filter((value) => /^#|^DIFFERS$/.test(value))).toEqual([]);
  expect(values.filter((value) => value === "agrees").length).toBeGreaterThan(10);
}

/** The cells of a starter schedule under one heading. */
async function scheduled(heading) {
  const sheet = await insertDesign(preview, pane, "Insert starter schedule");
  const rows = await preview.values(`${sheet.name}!A1:J12`);
  const header = rows.findIndex((cells) => cells.includes(heading));
  return rows.slice(header + 1, header + 4).map((cells) => cells[rows[header].indexOf(heading)]);
}

test("a 14 ft propped basement wall goes from the form to a live sheet and a schedule, in US units", async () => {
  const wall = { H: 14, gamma: 120, phi: 30, surcharge: 250, pga: 0.3 };
  await pane.choose("braced");
  await pane.units("US");
  await pane.fill(wall);
  expect(await pane.result("propForce")).toBe("7280 lb/ft");
  expect(await pane.result("governing")).toBe("none: no capacity is given");
  expect(await pane.answer()).not.toContain("OK");
  await pane.fill({ momentCapacity: 30000 });
  expect(await pane.answer()).toContain("OK");

  const sheet = await insertDesign(preview, pane);
  expect(await sheet.value("momentMax")).toBeNear(25701, 1e-5);
  await expectSound(sheet);
  await sheet.set("H", 16);
  expect(await sheet.value("momentMax")).toBeNear(results("BRACED.CHECK", { ...wall, H: 16 }).momentMax);
  expect(await sheet.value("verdict")).toBe("FAIL");
  await expectSound(sheet);

  expect(await scheduled("verdict")).toEqual(["OK", "FAIL", "FAIL"]);
});

test("a wet bulkhead in two soils goes from the form to a live sheet and a schedule", async () => {
  const wall = {
    ...{ H: 8, anchorDepth: 1.5, surcharge: 10, gamma: 18, phi: 32, delta: 16 },
    ...{ waterHeight: 6, outboardDepth: 5, gammaSat: 20, gammaW: 10, ru: 0.2 },
    ...{ phiEmbed: 36, gammaEmbed: 21, deltaPassive: 12, passive: "mo", kh: 0.1, kv: 0.05 },
  };
  await pane.choose("bulkhead");
  await pane.units("SI");
  await pane.fill({ ...wall, pga: 0.2, displacement: 0.35 });
  expect(await pane.result("embedment")).toBe("5.07 m");
  expect(await pane.result("damageDegree")).toBe("3");
  expect(await pane.result("notChecked")).toMatch(/^bending, tie force/);

  const sheet = await insertDesign(preview, pane);
  expect(await sheet.value("anchorForce")).toBeNear(256.485, 1e-5);
  await expectSound(sheet);
  await sheet.set("kh", 0.15);
  const { embedment, tieLength } = results("BULKHEAD.DESIGN", { ...wall, kh: 0.15 });
  const { H, anchorDepth, phi, delta } = wall;
  const { EAI } = results("BULKHEAD.INDICES", { H, embedment, anchorDepth, tieLength, phi, delta, pga: 0.2 });
  expect(await sheet.value("embedment")).toBeNear(embedment);
  expect(await sheet.value("EAI")).toBeNear(EAI);
  expect(await valuesOn(sheet)).toEqual(expect.arrayContaining(["after shaking", "netPressure"]));
  await expectSound(sheet);

  const depths = await scheduled("embedment");
  expect(depths[0]).toBeNear(5.06931, 1e-5);
  expect(depths[2]).toBeGreaterThan(depths[1]);
});
