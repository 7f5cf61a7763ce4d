const v8 = require("node:v8");
const vm = require("node:vm");
const { loadSource } = require("../../tools/load-source");
const { formula, ratio } = require("../measure");

const { readRecords, syntheticRecord } = loadSource(
  'export { readRecords } from "./src/core"; export { syntheticRecord } from "./src/core/records/sample";',
);

const DT = 0.005;
const quake = syntheticRecord(60, DT).acceleration;
const KYS = Array.from({ length: 100 }, (_, i) => 0.4 * (0.05 + (0.8 * i) / 99));

/** The yardstick: the usual trapezoidal pass from sample to sample, with no checks, over an array that is ready. */
function plainPass(acceleration, ky) {
  let velocity = 0;
  let displacement = 0;
  let before = 0;
  for (let i = 0; i < acceleration.length; i++) {
    if (velocity === 0 && acceleration[i] <= ky) continue;
    const after = acceleration[i] - ky;
    const next = Math.max(velocity + ((before + after) * DT) / 2, 0);
    displacement += ((velocity + next) * DT) / 2;
    velocity = next;
    before = next > 0 ? after : 0;
  }
  return displacement * 9.80665;
}

const repeated = (samples) => Array.from({ length: samples }, (_, i) => quake[i % quake.length]);
const column = (values) => values.map((value) => [value]);
const times = (count, work) => () => Array.from({ length: count }, () => void work());

/** The whole formula, with the reading of its range, against 100 plain passes. */
function sweepCost(record, dt, acceleration) {
  const ready = Float64Array.from(acceleration);
  const count = Math.ceil(1_000_000 / ready.length);
  const sweep = formula("NEWMARK.DISP", column(KYS), record, dt, "m", "normal");
  return ratio(
    times(count, sweep),
    times(count, () => KYS.map((ky) => plainPass(ready, ky))),
  );
}

/** One record of a million samples against ten of 100,000, so that neither fits the processor's cache better. */
function growth(prepare) {
  const short = Array.from({ length: 10 }, () => prepare(100_000));
  return ratio(prepare(1_000_000), () => short.forEach((work) => work()), 5);
}

/** What one call takes in typed arrays, which is where a record and its index are kept. */
function bytesPerSample(samples) {
  const work = formula("NEWMARK.DISP", column(KYS), column(repeated(samples)), DT);
  v8.setFlagsFromString("--expose-gc");
  const collect = vm.runInNewContext("gc");
  const readings = Array.from({ length: 5 }, () => {
    // The second collection waits for the first to free its arrays.
    collect();
    collect();
    const before = process.memoryUsage().arrayBuffers;
    work();
    return process.memoryUsage().arrayBuffers - before;
  });
  return Math.max(...readings) / samples;
}

module.exports = function* records() {
  const share = { unit: "of 100 passes", budget: 0.25 };
  const timed = quake.map((value, i) => [i * DT, value]);
  yield { name: "NEWMARK.DISP, 100 ky, 12,001 samples", value: sweepCost(column(quake), DT, quake), ...share };
  yield { name: "NEWMARK.DISP, 100 ky, 12,001 samples with times", value: sweepCost(timed, null, quake), ...share };
  const long = repeated(1_000_000);
  yield { name: "NEWMARK.DISP, 100 ky, 1,000,000 samples", value: sweepCost(column(long), DT, long), ...share };

  const linear = { unit: "× a sample", budget: 2 };
  const sweep = (samples) => formula("NEWMARK.DISP", column(KYS), column(repeated(samples)), DT);
  yield { name: "NEWMARK.DISP, 1,000,000 samples against 100,000", value: growth(sweep), ...linear };
  const read = (samples) => {
    const bytes = Buffer.from(
      repeated(samples)
        .map((value, i) => `${(i * DT).toFixed(3)},${value}\n`)
        .join(""),
    );
    return () => readRecords(bytes, { unit: "g" });
  };
  yield { name: "readRecords, 1,000,000 samples against 100,000", value: growth(read), ...linear };
  for (const samples of [100_000, 1_000_000]) {
    const name = `NEWMARK.DISP, memory at ${samples.toLocaleString("en")} samples`;
    yield { name, value: bytesPerSample(samples), unit: "B a sample", budget: 32 };
  }
};
