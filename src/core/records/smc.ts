// The USGS's SMC: 11 lines of text, 48 integers eight to a line, 50 reals five to a line, comments, then samples.
// Accelerations are always in cm/s².

import { refuseKind, refuseLine, type Format } from "./channel";
import { checkSampleCount, readSample, readSamples, splitFixed } from "./samples";
import { Header, joinName, lastLine } from "./text";
import { isVertical, otherKind, PER_G } from "./wording";

const TEXT_LINES = 11;
const INTEGERS = { start: 11, rows: 6, across: 8, width: 10 };
const REALS = { start: 17, rows: 10, across: 5, width: 15 };
const HEADER_LINES = 27;
/** Places in the headers, from 1 as the format counts them. */
const [TILT, COMMENTS, SAMPLES] = [13, 16, 17];
const RATE = 2;
/** A real that is not known is written as 1.7E+38. */
const UNKNOWN = 1e30;

/** Gives each number by its place. Every line is checked, since one that is lost would put another in its place. */
function readHeader(lines: readonly string[], channel: number, { start, rows, across, width }: typeof REALS) {
  const first = channel + start;
  const odd = lines.slice(first, first + rows).findIndex((line) => line.trimEnd().length !== across * width);
  if (odd >= 0)
    throw refuseLine(first + odd, `this line of the header should hold ${across} numbers of ${width} characters.`);
  return (place: number) => {
    const index = first + Math.floor((place - 1) / across);
    return { index, value: readSample(splitFixed(lines[index], width)[(place - 1) % across], index) };
  };
}

export const smc: Format = {
  name: "USGS SMC",

  recognises: ([first, second = "*", ...rest]) =>
    /^\s*\d (?:(?:un)?corrected accelerogram|velocity|displacement|response spectra|fourier|unknown)/i.test(first) &&
    (second.trim() === "*" || rest.some((line) => /station\s*=/i.test(line))),

  read(lines, start) {
    const kind = otherKind(lines[start]);
    if (kind) throw refuseKind(start, kind);
    if (/unknown/i.test(lines[start])) throw refuseLine(start, "the file does not say that it holds acceleration.");
    if (start + HEADER_LINES > lastLine(lines)) {
      throw refuseLine(lastLine(lines), "the file ends within its header. It is truncated: fetch it again.");
    }
    const [integers, reals] = [INTEGERS, REALS].map((layout) => readHeader(lines, start, layout));

    const rate = reals(RATE);
    if (!(rate.value > 0 && rate.value < UNKNOWN)) {
      throw refuseLine(rate.index, "there is no sampling rate, so the time steps are uneven. Use the corrected file.");
    }
    const samples = integers(SAMPLES);
    const stated = checkSampleCount(samples.value, samples.index);
    // Comments open with a bar, but not always. Their count covers the rest, and the bar covers a count left stale.
    let first = start + HEADER_LINES;
    const counted = first + integers(COMMENTS).value;
    const isSamples = (line: string) => /^[\d\s.e+-]+$/i.test(line) && /e/i.test(line);
    while (first < lines.length && (lines[first].startsWith("|") || (first < counted && !isSamples(lines[first]))))
      first++;
    // Files of higher precision have five numbers of 14 characters to a line.
    const width = /^[ -]\d\.\d{7}e[+-]\d\d/i.test(lines[first] ?? "") ? 14 : 10;
    const { values, end } = readSamples(lines, first, stated, width);

    const header = new Header(lines, start, TEXT_LINES);
    const component = header.text(/component ?= ?(.*)/i) ?? "";
    const channel = {
      name: joinName(header.text(/^station ?= ?(.*?)(?:component ?=|$)/i), component),
      values,
      dt: 1 / rate.value,
      perG: PER_G["cm/s2"],
      vertical: [0, 180].includes(integers(TILT).value) || isVertical(component),
      uncorrected: /uncorrected/i.test(lines[start]),
      statedPeak: header.text(/\bpk(?: acc)? ?= ?(\S+)/i),
    };
    return { channels: [channel], end };
  },
};
