const { readRecords, RecordError } = require("../../src/core");

const read = (content, options) => readRecords(Buffer.from(content), options);

/** The error with which a file is refused. Anything but a refusal fails the test. */
function refusal(content, options) {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof RecordError) return error;
    throw error;
  }
  throw new Error("The file was read.");
}

/** The greatest difference between two series, which is infinite where their lengths differ. */
const departure = (found, expected) =>
  found.length === expected.length ? Math.max(...found.map((value, i) => Math.abs(value - expected[i]))) : Infinity;

const centred = (values) => values.map((value) => value - values.reduce((a, b) => a + b) / values.length);

module.exports = { centred, departure, read, refusal };
