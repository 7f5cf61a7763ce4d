const fc = require("fast-check");
const { InputError, readRecords, RecordError } = require("../../src/core");
const files = require("../support/record-files");
const { bhrc, cosmos, volume1 } = require("../support/volume-files");
const { centred, departure, read, refusal } = require("./read");

const { csmip, csmipUncorrected, csv, esm, geonet, knet, peer, smc } = files;
const G = centred(files.wave());
/** SMC prints five figures, and the others more. */
const PRINTING = 1e-5;

const FILES = [
  ["PEER AT2", peer(G), "Test event, 1/2/2003, Test station, 090"],
  ["PEER AT2", peer(G, { old: true }), "Test event, 1/2/2003, Test station, 090"],
  ["CSMIP", csmip(G), "Test station, channel 1: 90 Deg"],
  ["CSMIP", csmip(G, { old: true }), "TEST STATION, channel 1: 90 DEG"],
  ["CSMIP", csmipUncorrected(G), "Test station, channel 1: 360 Deg"],
  ["CSMIP", volume1(G), "TEST STATION, channel 1: EW"],
  ["CSMIP", volume1(G, { from: 99.9 }), "TEST STATION, channel 1: EW"],
  ["CSMIP", volume1(G, { captioned: true }), "TEST STATION, channel 1: EW"],
  ["BHRC", bhrc(G), "Test town, L1"],
  ["COSMOS", cosmos(G), "XX-0001 TEST Test station, 90 deg, Ground"],
  ["COSMOS", cosmos(G, { across: 1, resampled: false }), "XX-0001 TEST Test station, 90 deg, Ground"],
  ["GeoNet", geonet(G), "TEST, Test station, N10E"],
  ["GeoNet", geonet(G, { corrected: false }), "TEST, Test station, N10E"],
  ["K-NET", knet(G), "TST001, 2003/01/02, E-W"],
  ["K-NET", knet(G, { component: 5 }), "TST001, 2003/01/02, E-W (surface)"],
  ["ESM", esm(G), "Test event, XX.TEST, HNE"],
  ["USGS SMC", smc(G), "Test station, 360"],
  ["USGS SMC", smc(G, { comments: [] }), "Test station, 360"],
  ["USGS SMC", smc(G, { comments: ["|", "1989 no bar", "| 1.0E+0"], precise: true }), "Test station, 360"],
].map(([format, text, name]) => ({ format, text, name }));

describe.each(FILES)("file $#, $format", ({ format, text, name }) => {
  test("is read in g, and its header wins over the options", () => {
    const [record, ...others] = read(text, { unit: "m/s2", dt: 0.5 });
    expect(others).toEqual([]);
    expect(record).toMatchObject({ format, name, dt: 0.01, vertical: false });
    expect(departure(record.acceleration, G)).toBeLessThan(PRINTING);
    expect(record.cautions.join()).not.toMatch(/header says/);
  });

  test("is the same however it was saved", () => {
    const saved = [
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\r"),
      text.replaceAll("\n", "   \r\r\n"),
      text.trimEnd(),
      `\ufeff\n\n${text}\n\n\x1a\x1a`,
      `Received 2 January\n${text}`,
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ];
    for (const content of saved) expect(read(content)).toEqual(read(text));
    for (const content of [text.toLowerCase(), text.toUpperCase()]) {
      expect(read(content)[0].acceleration).toEqual(read(text)[0].acceleration);
    }
  });

  test("is refused wherever it is cut", () => {
    const [{ acceleration }] = read(text);
    const misread = [];
    for (let length = 0; length < text.length; length++) {
      try {
        const [found] = read(text.slice(0, length));
        if (departure(found.acceleration, acceleration) > 0) misread.push(length);
      } catch (error) {
        if (!(error instanceof RecordError) || error.needs.length > 0) misread.push(`${length}: ${error.message}`);
      }
    }
    expect(misread).toEqual([]);
  });

  test("with a line lost, doubled or replaced by words, is right or refused", () => {
    const lines = text.split("\n");
    const [{ acceleration }] = read(text);
    const edits = [(line) => [line, line], () => [], () => [""], () => ["see below"], (line) => ["", line]];
    fc.assert(
      fc.property(fc.nat(lines.length - 2), fc.constantFrom(...edits), (at, edit) => {
        const found = readOrRefuse(lines.toSpliced(at, 1, ...edit(lines[at])).join("\n"));
        return found.every((record) => record.dt === 0.01 && departure(record.acceleration, acceleration) === 0);
      }),
    );
  });
});

function readOrRefuse(content, options) {
  try {
    return read(content, options);
  } catch (error) {
    if (error instanceof RecordError && !/NaN|undefined/.test(error.message)) return [];
    throw error;
  }
}

test("altered bytes give finite records or a clear error", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0919.,;-+ED \n\t"#')));
  const change = fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 3 }));
  const texts = [...FILES.map(({ text }) => text), csv(G), G.join("\n")];
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.array(change, { minLength: 1, maxLength: 4 }), (text, changes) => {
      const bytes = [...Buffer.from(text)];
      for (const [at, lost, added] of changes) bytes.splice(at % bytes.length, lost, ...added);
      return readOrRefuse(bytes, { unit: "g", dt: 0.01 }).every(
        ({ dt, acceleration }) => dt > 0 && acceleration.length > 1 && [dt, ...acceleration].every(Number.isFinite),
      );
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["PEER", (component) => peer(G, { component }), "UP", "DWN", "V, (CWB)"],
  ["CSMIP", (component) => csmip(G, { component }), "Up", "Down"],
  ["V1", (component) => volume1(G, { component }), "V", "Z"],
  ["BHRC", (component) => bhrc(G, { component }), "V2"],
  ["COSMOS", (azimuth) => cosmos(G, { azimuth }), 400, 401],
  ["GeoNet", (component) => geonet(G, { component }), "Up"],
  ["K-NET", (component) => knet(G, { component }), "U-D", 3, 6],
  ["ESM", (component) => esm(G, { component }), "HNZ", "HGZ"],
  ["SMC", (component) => smc(G, { component }), "up"],
])("%s marks vertical channels", (_, write, ...components) => {
  for (const component of components) expect(read(write(component))[0].vertical).toBe(true);
});

test.each([csmip, volume1, bhrc, cosmos, geonet, peer, knet, esm, smc])(
  "%p channels follow one another, each with its own length",
  (write) => {
    const series = [40, 33, 48].map((samples, i) => centred(files.wave(samples, 0.3, i)));
    const text = series.map((g, i) => write(g, { number: i + 1 })).join("");
    const records = read(text);
    expect(records).toHaveLength(3);
    records.forEach(({ acceleration }, i) => expect(departure(acceleration, series[i])).toBeLessThan(PRINTING));
    expect(refusal(text.slice(0, -200)).message).toMatch(/truncated/);
  },
);

test("steps come from each header", () => {
  for (const write of [peer, bhrc, cosmos, geonet, knet, esm, smc])
    expect(read(write(G, { dt: 0.0025 }))[0].dt).toBe(0.0025);
});

test("a COSMOS file's velocities and displacements are passed over", () => {
  const text = cosmos(G) + cosmos(G, { quantity: "velocity", unit: "cm/sec" }) + cosmos(G, { azimuth: 400 });
  expect(read(text).map(({ vertical }) => vertical)).toEqual([false, true]);
});

test("units come from each header", () => {
  const [inGal] = read(peer(G, { quantity: "ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC" }));
  expect(inGal.acceleration[0]).toBeNear(G[0] / files.GAL, 1e-6);
  expect(read(esm(G, { UNITS: "m/s^2" }))[0].acceleration[0]).toBeNear(G[0] * 100, 1e-6);
  const peaks = "ACCELERATION TIME HISTORY IN UNITS OF G,  PGA= .45 G, PGV= 39.6 CM/SEC";
  expect(read(peer(G, { quantity: peaks }))[0].acceleration[0]).toBeNear(G[0], 1e-6);
  expect(refusal(esm(G, { UNITS: "" })).needs).toEqual(["unit"]);
});

test("uncorrected records, and peaks that contradict the header, carry a caution", () => {
  const uncorrected = [csmipUncorrected(G), geonet(G, { corrected: false }), knet(G), esm(G, { PROCESSING: "none" })];
  for (const text of [...uncorrected, smc(G, { type: "1 UNCORRECTED ACCELEROGRAM" })]) {
    expect(read(text)[0].cautions).toEqual([expect.stringContaining("uncorrected")]);
  }
  expect(read(esm(G, { "PGA_CM/S^2": 98.0665 }))[0].cautions).toEqual([expect.stringContaining("header says 0.1 g")]);
});

test.each([
  [peer(G, { quantity: "VELOCITY TIME SERIES IN UNITS OF CM/S" }), 3, "velocity"],
  [peer(G, { quantity: "DISPLACEMENT TIME HISTORY IN UNITS OF CM. FILTER POINTS: HP=0.2 Hz" }), 3, "displacement"],
  [peer(G).replace("    43", "    50"), 13, "fewer samples than the header says: 43 of 50"],
  [peer(G).replace("    43", "    40"), 13, "more samples"],
  [peer(G).replace("    43", "999999999"), 4, "from 2 to 1,000,000"],
  [peer(G, { dt: 0 }), 4, "DT"],
  [esm(G, { DATA_TYPE: "VELOCITY", UNITS: "cm/s" }), 9, "velocity"],
  [esm(G, { DATA_TYPE: "ACCELERATION RESPONSE SPECTRUM" }), 9, "spectrum"],
  [esm(G, { UNITS: "cm" }), 7, "displacement"],
  [esm(G, { UNITS: "counts" }), 7, "counts"],
  [smc(G).split("\n").toSpliced(17, 1).join("\n"), 27, "should hold 5 numbers"],
  [smc(G, { type: "3 VELOCITY" }), 1, "velocity"],
  [smc(G, { type: "4 DISPLACEMENT" }), 1, "displacement"],
  [smc(G, { type: "1 UNCORRECTED ACCELEROGRAM", dt: 0 }), 18, "uneven"],
  [`Response and Fourier amplitude spectra (78 periods)   for\n${csmip(G)}`, 1, "spectrum"],
  [csmip(G).replace(/(\(8f10.6\)\n).{10}/, "$1**********"), 32, '"**********" is not a number'],
  ["Corrected acceleration    (Format v01.20 with 13 text lines)\n1 2\n", 2, "truncated"],
  [cosmos(G, { quantity: "velocity", unit: "cm/sec" }), 37, "velocity"],
  [cosmos(G, { quantity: "raw accel.", unit: "counts" }), 37, "recorder"],
  [cosmos(G).replace("approx    0", "approx   60"), 28, "line 37 says 60 s"],
  [volume1(G).replace("0.120", "0.125"), 26, "time goes from 0.11 to 0.125"],
  [volume1(G).replace("=     43", "=     50"), 33, "43 of 50"],
  [volume1(G).replace("G/10", "G/20"), 9, "G/20"],
  [bhrc(G).replace("1.000000E+02", "2.000000E+02"), 20, "at 200 samples a second"],
  ["<html>\n<p>Please sign in</p>\n</html>\n", 1, "not a record"],
  ["Time,Acc\n0.00 s,0.1 g\n0.01 s,0.2 g\n0.02 s,0.1 g\n", 2, "units typed after them"],
  ["El Centro\nscaled to\n0.3 g\nt;a\n0,00;0,1cm/s²\n0,01;0,2cm/s²\n", 5, "units typed after them"],
  [Buffer.from(Array.from({ length: 999 }, (_, i) => (i * i) % 11)), 1, "binary"],
  ["1 ".repeat(500_000), 1, "too long"],
])("bad file %# is refused by its line", (content, line, words) => {
  const error = refusal(content, { unit: "g", dt: 0.01 });
  expect(error.message).toContain(words);
  expect(error.message).toMatch(new RegExp(`^Line ${line}: `));
  expect(error.line).toBe(line);
});

test("files that are empty, packed or too large are refused whole", () => {
  expect(refusal(" \n").message).toMatch(/empty/);
  expect(refusal("PK\x03\x04abc").message).toMatch(/zip archive or an Excel workbook/);
  expect(() => readRecords(new Uint8Array(50_000_001))).toThrow(/limit is 50 MB/);
});

test("wrong arguments are refused by name", () => {
  expect(() => readRecords("0.1\n0.2")).toThrow(InputError);
  expect(() => read("0.1\n0.2", { unit: "furlongs", dt: 0.01 })).toThrow(/^unit is "furlongs"/);
  expect(() => read("0.1\n0.2", { unit: "g", dt: 0 })).toThrow(/^dt is 0/);
});
