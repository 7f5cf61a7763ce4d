const { cell } = require("../support/bundle");

describe("the Caquot-Kerisel tables", () => {
  test("give their own entries, to the corners", () => {
    expect(cell("CAQUOT.KA", 20, 0, -15, -10)).toBe(0.37);
    expect(cell("CAQUOT.KA", 45, 45, 15, 10)).toBe(0.31);
    expect(cell("CAQUOT.KP", 45, 45, 15, -10)).toBe(115);
  });

  test("are linear in ln K along each axis", () => {
    expect(cell("CAQUOT.KP", 30, 15)).toBeNear(Math.sqrt(3 * 6.42));
    expect(cell("CAQUOT.KP", 31, 31)).toBeNear(6.42 ** 0.8 * 10.2 ** 0.2);
    expect(cell("CAQUOT.KA", 25, 0, 7.5, -5)).toBeNear((0.34 * 0.41 * 0.41 * 0.51) ** 0.25);
  });

  test.each([
    [[19, 0], "phi"],
    [[30, -5], "COULOMB"],
    [[30, 10, 16], "slope"],
    [[30, 10, 0, -11], "batter"],
  ])("have nothing outside their range: %j", (wedge, mentions) => {
    expect(cell("CAQUOT.KA", ...wedge)).toBeError("#N/A", mentions);
    expect(cell("CAQUOT.KP", ...wedge)).toBeError("#N/A", mentions);
  });

  test("withhold the four passive entries that are over 5% above a plane's", () => {
    const withheld = [];
    for (let phi = 20; phi <= 45; phi += 5) {
      for (const wedge of [0, phi].flatMap((delta) =>
        [-15, 0, 15].flatMap((slope) => [-10, 0, 10].map((batter) => [phi, delta, slope, batter])),
      )) {
        if (cell("CAQUOT.KP", ...wedge).code) withheld.push(wedge.join());
      }
    }
    expect(withheld).toEqual(["35,0,15,0", "40,0,15,0", "40,0,15,10", "45,0,15,0"]);
  });
});

describe("EN 1998-5", () => {
  test("kh is pga over r", () => {
    expect(cell("EC8.KH", 0.3, 1.5)).toBeNear(0.2);
    expect(cell("EC8.KH", 0.3, 0.5)).toBeError("#VALUE!", "r is 0.5");
  });

  test("KAE is Mononobe-Okabe's up to its limit, and carries on from it without a jump", () => {
    const limit = cell("MO.KHMAX", 32, 16, 0.1, 15, 8);
    expect(cell("EC8.KAE", 32, 16, 0.1, 0.1, 15, 8)).toBe(cell("MO.KAE", 32, 16, 0.1, 0.1, 15, 8));
    expect(cell("EC8.KAE", 32, 16, limit + 1e-9, 0.1, 15, 8)).toBeNear(cell("MO.KAE", 32, 16, limit, 0.1, 15, 8), 1e-6);
  });

  test("KAE has no value where the wall cannot hold the wedge", () => {
    expect(cell("EC8.KAE", 30, 30, 1.5, 0, 10, 20)).toBeError("#N/A", "delta");
  });
});

test("AASHTO's kh is the same in any unit, from 1 to 8 inches, and at most pga", () => {
  expect(cell("AASHTO.KH", 0.4, 0.1016)).toBeNear(0.74 * 0.4 * 0.1 ** 0.25);
  expect(cell("AASHTO.KH", 0.4, 203.2, "mm")).toBeNear(cell("AASHTO.KH", 0.4, 8, "in"));
  expect(cell("AASHTO.KH", 4, 1, "in")).toBe(4);
  expect(cell("AASHTO.KH", 0.4, 25, "mm")).toBeError("#N/A", "unit");
});

test("NCHRP's displacement is the same in any unit, and 0 where the wall never yields", () => {
  expect(cell("NCHRP.DISP", 0.2, 0.5, 0.762)).toBeNear(0.0254 * cell("NCHRP.DISP", 0.2, 0.5, 30, "in"));
  expect(cell("NCHRP.DISP", 0.5, 0.5, 0.5)).toBe(0);
  expect(cell("NCHRP.DISP", 0, 0.5, 0.5)).toBeError("#N/A", "ky");
});
