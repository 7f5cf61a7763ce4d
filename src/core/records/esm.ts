// The Engineering Strong Motion database and ITACA (DYNA format): lines of "KEY: value", then one sample a line.

import { refuseKind, refuseLine, type Format } from "./channel";
import { checkSampleCount, parseNumber, readPositive, readSamples } from "./samples";
import { Header, isBlankLine, joinName } from "./text";
import { isVertical, otherKind, unitSize } from "./wording";

/** Versions of the format have from 43 to 64 lines of header. */
const LONGEST_HEADER = 100;

export const esm: Format = {
  name: "ESM",

  recognises: ([first]) => /^\s*EVENT_NAME\s*:/i.test(first),

  read(lines, start) {
    const head = lines.slice(start, start + LONGEST_HEADER);
    const firstSample = head.findIndex((line) => !line.includes(":") && !isBlankLine(line));
    const length = firstSample < 0 ? head.length : firstSample;
    const header = new Header(lines, start, length);
    const key = (name: string) => new RegExp(`^${name} ?: ?(.*)`, "i");

    const [type, unit] = [header.find(key("DATA_TYPE")), header.find(key("UNITS"))];
    for (const line of [type, unit]) {
      const kind = line && otherKind(line === unit ? `units: ${line.groups[0]}` : line.groups[0]);
      if (kind) throw refuseKind(line.index, kind);
    }
    const perG = unit && unitSize(unit.groups[0]);
    if (unit?.groups[0] && !perG) {
      throw refuseLine(unit.index, `"${unit.groups[0]}" is not a unit of acceleration that can be read.`);
    }
    const points = header.require(key("NDATA"), "NDATA, the number of samples");
    const stated = checkSampleCount(parseNumber(points.groups[0]), points.index);
    const step = header.find(key("SAMPLING_INTERVAL_S"));
    const dt = step?.groups[0] ? readPositive(step.groups[0], step.index, "the sampling interval") : undefined;
    const { values, end } = readSamples(lines, start + length, stated);

    const [event, network, station, stream = ""] = ["EVENT_NAME", "NETWORK", "STATION_CODE", "STREAM"].map((name) =>
      header.text(key(name)),
    );
    const channel = {
      name: joinName(event, [network, station].filter(Boolean).join("."), stream),
      values,
      dt,
      perG,
      vertical: isVertical(stream),
      uncorrected: /^none|unprocessed/i.test(header.text(key("PROCESSING")) ?? ""),
      statedPeak: perG === unitSize("cm/s^2") ? header.text(key("PGA_CM/S\\^2")) : undefined,
    };
    return { channels: [channel], end };
  },
};
