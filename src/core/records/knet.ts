// Japan's K-NET and KiK-net: 17 lines of labels and values, then counts of the recorder, eight to a line.

import { refuseLine, type Format } from "./channel";
import { checkSampleCount, cutShort, readPositive, readSamples } from "./samples";
import { Header, joinName } from "./text";
import { isVertical, unitSize } from "./wording";

const HEADER_LINES = 17;
/** KiK-net numbers its channels: three in the borehole, then three at the surface. */
const KIK_NET = ["borehole", "surface"].flatMap((place) => ["N-S", "E-W", "U-D"].map((way) => `${way} (${place})`));

/** Counts have no decimals to show a cut, but each ends in the same column as the one above it. */
function endsMidCount(lines: readonly string[], end: number): boolean {
  if (end < lines.length) return false;
  const [above, last] = [lines[end - 2], lines[end - 1].trimEnd()];
  return above.trimEnd().length === 71 && last.length % 9 !== 8;
}

export const knet: Format = {
  name: "K-NET",

  recognises: ([first, second = "Lat."]) => /^\s*origin time\s/i.test(first) && /^\s*lat\./i.test(second),

  read(lines, start) {
    const header = new Header(lines, start, HEADER_LINES);
    const positive = (pattern: RegExp, what: string) => {
      const { index, groups } = header.require(pattern, what);
      return { index, value: readPositive(groups[0], index, what) };
    };
    const rate = positive(/^sampling freq ?\(Hz\) (\S+?) ?(?:Hz)?$/i, "the sampling frequency").value;
    const duration = positive(/^duration time ?\(s\) (\S+)$/i, "the duration");
    const stated = checkSampleCount(Math.round(duration.value * rate), duration.index);

    const scale = header.require(/^scale factor (\S+?) ?\((\S+)\) ?\/ ?(\S+)$/i, "the scale factor");
    const [full, counts] = [0, 2].map((i) => readPositive(scale.groups[i], scale.index, "the scale factor"));
    const perG = unitSize(scale.groups[1]);
    if (!perG) throw refuseLine(scale.index, `the scale is in "${scale.groups[1]}", not a unit of acceleration.`);

    const { values, end } = readSamples(lines, header.require(/^memo/i, "its last line, Memo.").index + 1, stated);
    if (endsMidCount(lines, end)) throw cutShort(end - 1);
    // The counts carry the recorder's offset. The header's own peak is measured from their mean.
    const offset = values.reduce((sum, value) => sum + value, 0) / values.length;

    const direction = header.text(/^dir\. (.*)/i) ?? "";
    const component = KIK_NET[Number(direction) - 1] ?? direction;
    const channel = {
      name: joinName(header.text(/^station code (.*)/i), header.text(/^origin time (\S+)/i), component),
      values: values.map((value) => ((value - offset) * full) / counts),
      dt: 1 / rate,
      perG,
      vertical: isVertical(component),
      uncorrected: true,
      statedPeak: header.text(/^max\. acc\. ?\(gal\) (\S+)/i),
    };
    return { channels: [channel], end };
  },
};
