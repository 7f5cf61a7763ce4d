import { GREATEST_PGA, RECORD } from "../displacement/newmark-record";
import { InputError, quote } from "../errors";
import { checkInputs } from "../inputs/check";
import { optional, word } from "../inputs/quantity";
import { abs, max } from "../math";
import { RecordError, refuseLine, type Channel, type Format, type GroundMotion, type RecordOption } from "./channel";
import { csmip } from "./csmip";
import { esm } from "./esm";
import { geonet } from "./geonet";
import { knet } from "./knet";
import { peer } from "./peer";
import { parseNumber } from "./samples";
import { smc } from "./smc";
import { table } from "./table";
import { readLines, skipBlanks } from "./text";
import { PER_G, type AccelerationUnit } from "./wording";

const AGENCY_FORMATS: readonly Format[] = [geonet, csmip, smc, knet, esm, peer];
/** How many lines a format needs to know itself by. */
const HEAD = 8;

/** The name of a record whose file gives it none. */
export const UNNAMED = "Record";

export const RECORD_OPTIONS = {
  unit: optional(word("Unit of acceleration", Object.keys(PER_G) as AccelerationUnit[])),
  dt: RECORD.dt,
};

/** What a file does not state. The file's own header wins over these. */
export interface RecordOptions {
  unit?: AccelerationUnit;
  /** The time step, in seconds. */
  dt?: number;
}

const recognise = (lines: readonly string[], start: number) =>
  AGENCY_FORMATS.find((format) => format.recognises(lines.slice(start, start + HEAD)));

/** Finds the header of an agency's format, also under a few lines of someone's notes. */
function findFormat(lines: readonly string[], from: number): { format: Format; start: number } | undefined {
  for (let start = from; start < Math.min(from + HEAD, lines.length); start++) {
    const format = recognise(lines, start);
    if (format) return { format, start };
  }
  return undefined;
}

/** Channels follow one another, in an agency's own files and in those that people have joined. */
function readChannels(lines: readonly string[]): (Channel & { format: string })[] {
  const first = skipBlanks(lines, 0);
  if (/\(format v\d/i.test(lines[first])) {
    throw refuseLine(first, "the COSMOS format is not read. Use the CSMIP V2 or SMC file of the same record.");
  }
  const found: (Channel & { format: string })[] = [];
  const opening = findFormat(lines, first) ?? { format: table, start: first };
  let { start } = opening;
  let format: Format | undefined = opening.format;
  while (format) {
    const { channels, end } = format.read(lines, start);
    for (const channel of channels) found.push({ ...channel, format: format.name });
    start = skipBlanks(lines, end);
    // Surplus samples must not be taken for the title of a channel that follows them.
    format = start < lines.length && !isSamples(lines[start]) ? recognise(lines, start) : undefined;
  }
  checkEnding(lines, start);
  return found;
}

const isSamples = (line: string) => /^\s*[+-]?\.?\d/.test(line) && !/[a-z]{3}/i.test(line);

/** A closing remark may follow the last channel. Numbers may not, nor may the start of a header that was cut. */
function checkEnding(lines: readonly string[], start: number): void {
  for (let index = start; index < lines.length; index++) {
    const line = lines[index].trim();
    if (isSamples(line)) {
      throw refuseLine(index, "there are more samples than the header says, or the header of a channel is damaged.");
    }
    if (line !== "" && index === lines.length - 1 && !/\bend\b|^\/&|^[#*]/i.test(line)) {
      throw refuseLine(index, "the file ends within a header. It is truncated: fetch it again.");
    }
  }
}

function cautionsFor({ uncorrected, gap, statedPeak = "" }: Channel, peak: number, perG: number): string[] {
  const stated = abs(parseNumber(statedPeak));
  const lastPlace = 10 ** -(/\.(\d+)$/.exec(statedPeak)?.[1].length ?? 0);
  return [
    uncorrected && "It is uncorrected: a drift in its baseline overstates pgv and can change the displacement.",
    gap !== undefined &&
      `Line ${gap + 1} is blank, and is passed over. If a sample is lost there, the rest come a step early.`,
    abs(peak - stated) > 0.02 * stated + lastPlace &&
      `Its samples peak at ${quote(peak / perG, 3)} g, but its header says ${quote(stated / perG, 3)} g.`,
    peak / perG > GREATEST_PGA && `It peaks at ${quote(peak / perG, 3)} g, beyond any earthquake: check its unit.`,
  ].filter((caution) => caution !== false && caution !== undefined);
}

const QUESTIONS: Record<RecordOption, readonly [what: string, how: string]> = {
  unit: ["the unit of acceleration", 'unit ("g", "m/s2", "cm/s2" or "mm/s2")'],
  dt: ["the time step", "dt (in seconds)"],
};

/**
 * Reads the accelerograms in a file: PEER AT2, CSMIP, GeoNet, K-NET, KiK-net, ESM, USGS SMC or a plain table. The
 * format is recognised by content.
 * @returns One record a channel, in g.
 * @throws RecordError where the file is not a whole, evenly stepped accelerogram, with the `line` at fault; or where
 * neither it nor the options give the unit or the step, with those in `needs`.
 */
export function readRecords(bytes: Uint8Array, options: RecordOptions = {}): GroundMotion[] {
  if (!ArrayBuffer.isView(bytes)) throw new InputError("Pass the file's bytes, as a Uint8Array.", "bytes");
  const given = checkInputs(RECORD_OPTIONS, { ...options });
  const channels = readChannels(readLines(bytes));

  return channels.map((channel, i) => {
    const { name, values, format, vertical } = channel;
    const perG = channel.perG ?? (given.unit && PER_G[given.unit]);
    const dt = channel.dt ?? given.dt;
    if (perG === undefined || dt === undefined) {
      const needs = (["unit", "dt"] as const).filter((option) => (option === "unit" ? perG : dt) === undefined);
      const [what, how] = [0, 1].map((part) => needs.map((option) => QUESTIONS[option][part]));
      throw new RecordError(
        `The file does not state ${what.join(" or ")}: give ${how.join(" and ")}.`,
        undefined,
        needs,
      );
    }
    const peak = values.reduce((highest, value) => max(highest, abs(value)), 0);
    if (!Number.isFinite(peak + dt)) throw new RecordError("The file's numbers are too large to be a record.");
    return {
      name: name || (channels.length > 1 ? `Channel ${i + 1}` : UNNAMED),
      dt,
      acceleration: values.map((value) => value / perG + 0),
      format,
      vertical,
      cautions: cautionsFor(channel, peak, perG),
    };
  });
}
