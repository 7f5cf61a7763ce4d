// GeoNet's V2A and V1A. Each channel has 16 lines of text, 4 of integers and 6 of reals, then its acceleration,
// velocity and displacement, ten numbers of eight characters to a line.

import { refuseLine, type Format } from "./channel";
import { checkSampleCount, parseNumber, readPositive, readSamples, splitFixed } from "./samples";
import { Header, joinName, lastLine, tidy } from "./text";
import { isVertical, unitSize } from "./wording";

const TEXT_LINES = 16;
const HEADER_LINES = 26;
const WIDTH = 8;
/** Lines of the header, from 0. */
const [COUNTS, STEPS] = [19, 22];

export const geonet: Format = {
  name: "GeoNet",

  recognises: ([first, second = ""]) =>
    /^\s*(?:un)?corrected accelerogram/i.test(first) && (/GNS/i.test(first) || /^\s*site/i.test(second)),

  read(lines, start) {
    if (start + HEADER_LINES > lastLine(lines)) {
      throw refuseLine(lastLine(lines), "the file ends within a header. It is truncated: fetch it again.");
    }
    const header = new Header(lines, start, TEXT_LINES);
    const points = header.require(/^number of points (\S+)/i, "the number of points");
    const stated = checkSampleCount(parseNumber(points.groups[0]), points.index);
    const step = header.require(/data at (\S+) s(?:ec)? intervals|at intervals of (\S+) s/i, "the time step");
    const rounded = readPositive(step.groups[0] ?? step.groups[1], step.index, "the time step");
    // The text rounds the step to three decimals, and the real header to four.
    const finer = parseNumber(splitFixed(lines[start + STEPS], WIDTH)[5] ?? "");
    const dt = finer > 0 && Math.abs(finer - rounded) <= 0.00051 ? finer : rounded;

    const peak = header.require(/^acceleration: peak ?(\S+) (\S+)/i, "the unit of acceleration");
    const perG = unitSize(peak.groups[1]);
    const raw = header.find(/^raw readings in units of (\S+)/i);
    const multiple = raw ? readPositive(raw.groups[0], raw.index, "the unit") : 1;

    const samples = readSamples(lines, start + HEADER_LINES, stated, WIDTH);
    let { end } = samples;
    for (const field of splitFixed(lines[start + COUNTS], WIDTH).slice(4, 6)) {
      const following = parseNumber(field);
      if (following !== 0) end = readSamples(lines, end, checkSampleCount(following, start + COUNTS), WIDTH).end;
    }

    const component = header.text(/^component (\S+)/i) ?? "";
    const channel = {
      name: joinName(header.text(/^site (\S+)/i), tidy(lines[start + 2]), component),
      values: samples.values.map((value) => value * multiple),
      dt,
      perG,
      vertical: isVertical(header.text(/^component (.*)/i) ?? ""),
      uncorrected: /^\s*un/i.test(lines[start]),
      statedPeak: peak.groups[0],
    };
    return { channels: [channel], end };
  },
};
