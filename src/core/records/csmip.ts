// California's CSMIP volumes. Each channel has text, integer and real headers, then blocks of fixed-width samples under
// a caption each: acceleration, and in a corrected file (V2) velocity and displacement. A line of "/&" closes it.

import { refuseKind, refuseLine, type Format } from "./channel";
import { checkSampleCount, readPositive, readSamples } from "./samples";
import { Header, joinName, lastLine, skipBlanks, tidy } from "./text";
import { isVertical, unitsStated } from "./wording";

const HEADER_LINES = 50;
const CORRECTED = /^(\d+) points of (accel|veloc|displ)\w* data equally spaced at (\S+) sec(.*)/i;
const UNCORRECTED = /^(\d+) (accel)erogram points at (\S+) pts\/sec(.*)/i;
const CHANNEL = /^chan ?(\d+) ?: ?(.*?)(?: ?\(sta chn.*?\))?(?: location: (.*))?$/i;

/** Newer captions give the Fortran format, such as (8f10.6). Older files always have ten characters a number. */
const fieldWidth = (caption: string) => Number(/\(\d+[fe]([1-9]\d?)\.\d+\)/i.exec(caption)?.[1] ?? 10);

/** Passes over velocity and displacement, which must be whole: a file cut there has lost its later channels. */
function endOfChannel(lines: readonly string[], start: number, mustClose: boolean): number {
  let end = skipBlanks(lines, start);
  for (let caption; (caption = CORRECTED.exec(tidy(lines[end] ?? ""))) && !/accel/i.test(caption[2]);) {
    const stated = checkSampleCount(Number(caption[1]), end);
    end = skipBlanks(lines, readSamples(lines, end + 1, stated, fieldWidth(caption[4])).end);
  }
  if (lines[end]?.trimStart().startsWith("/&")) return end + 1;
  if (!mustClose) return end;
  if (end < lastLine(lines)) throw refuseLine(end, 'the channel should go on with its next block, or end with "/&".');
  throw refuseLine(lastLine(lines), "the file ends before its channel does. It is truncated: fetch it again.");
}

export const csmip: Format = {
  name: "CSMIP",

  recognises: ([first, second = ""]) =>
    /^\s*(?:corrected accelerogram.*\bchan|uncorrected accelerogram data|response (?:and fourier|spectr).* for\s*$)/i.test(
      first,
    ) ||
    (/^\s*corrected accelerogram/i.test(first) && /^\s*uncorrected accelerogram/i.test(second)),

  read(lines, start) {
    if (/^\s*response/i.test(lines[start])) throw refuseKind(start, "spectrum");
    const uncorrected = /^\s*un/i.test(lines[start]);
    const header = new Header(lines, start, HEADER_LINES);
    if (uncorrected && !header.find(UNCORRECTED) && start + HEADER_LINES < lines.length) {
      throw refuseLine(start, "this uncorrected record has uneven time steps. Use the corrected (V2) file.");
    }
    const { index, groups } = header.require(uncorrected ? UNCORRECTED : CORRECTED, "the number of points");
    const [points, quantity, spacing, rest] = groups;
    if (!/accel/i.test(quantity))
      throw refuseKind(index, /veloc/i.test(quantity) ? "velocity record" : "displacement record");
    const stated = checkSampleCount(Number(points), index);
    const step = readPositive(spacing, index, uncorrected ? "the sampling rate" : "the time step");
    const { values, end } = readSamples(lines, index + 1, stated, fieldWidth(rest));

    const text = new Header(lines, start, index - start);
    const channel = text.find(CHANNEL);
    const [number, component = "", location] = channel?.groups ?? [];
    // The station's name is the line above the channel's, and shares it with the name of its owner.
    const station = channel && lines[channel.index - 1].slice(0, 40);
    const name = joinName(station, location, channel && `channel ${number}: ${component}`);
    const statedPeak = text.text(/^peak acceleration ?= ?(\S+) cm\/sec\/sec/i);
    const [perG] = unitsStated(rest);
    const dt = uncorrected ? 1 / step : step;
    return {
      channels: [{ name, values, dt, perG, vertical: isVertical(component), uncorrected, statedPeak }],
      end: endOfChannel(lines, end, text.find(/veloc and displ data/i) !== undefined),
    };
  },
};
