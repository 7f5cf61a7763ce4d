// Numbers as Fortran prints them, and runs of them whose length a header states.

import { MAX_SAMPLES } from "../displacement/newmark-record";
import { show } from "../inputs/check";
import { isFinite } from "../math";
import { count, refuseLine, type RecordError } from "./channel";
import { isBlankLine, lastLine } from "./text";

const ORDINARY = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Fortran writes D for a double's exponent, and drops the letter where the exponent needs its place. */
const FORTRAN = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))[dq]([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{2,3})$/i;

/** The number that `text` is, whole, or NaN. */
export function parseNumber(text: string): number {
  const parts = ORDINARY.test(text) ? undefined : FORTRAN.exec(text);
  if (parts === null) return NaN;
  const value = parts ? +`${parts[1] ?? parts[3]}e${parts[2] ?? parts[4]}` : +text;
  return isFinite(value) ? value : NaN;
}

export function readSample(text: string, index: number): number {
  const value = parseNumber(text);
  if (isFinite(value)) return value;
  throw refuseLine(index, text === "" ? "a sample is missing." : `${show(text)} is not a number.`);
}

/** A number of a header that must be above 0, such as a step or a rate. */
export function readPositive(text: string, index: number, what: string): number {
  const value = parseNumber(text.replace(",", "."));
  if (value > 0) return value;
  throw refuseLine(index, `${what} is ${show(text)}: it must be a number above 0.`);
}

export function checkSampleCount(samples: number, index: number): number {
  if (Number.isInteger(samples) && samples >= 2 && samples <= MAX_SAMPLES) return samples;
  const size = isFinite(samples) ? count(samples) : "unreadable";
  throw refuseLine(index, `the number of samples is ${size}: a record has from 2 to ${count(MAX_SAMPLES)}.`);
}

export function tooFew(index: number, found: number, stated: number): RecordError {
  return refuseLine(
    index,
    `there are fewer samples than the header says: ${count(found)} of ${count(stated)}. The file is truncated or has lost lines.`,
  );
}

export function tooMany(index: number, stated: number): RecordError {
  return refuseLine(index, `there are more samples than the ${count(stated)} that the header says.`);
}

export function cutShort(index: number): RecordError {
  return refuseLine(index, "the file ends in the middle of a number. It is truncated: fetch it again.");
}

/** What follows the units digit, with every digit as 0: the same for all numbers that one format printed. */
const shape = (text: string) =>
  text
    .replace(/^[+-]?\d*/, "")
    .replace(/\d/g, "0")
    .replace(/-/g, "+");

/**
 * Whether the last of some numbers is only the start of one like the others. Cut from 0.49E-04, 0.49 would pass for a
 * sample, and for a large one.
 */
export function endsMidNumber(texts: readonly string[]): boolean {
  const shapes = texts.slice(-6).map(shape);
  const last = shapes.pop() ?? "";
  const [usual] = shapes;
  if (shapes.length < 2 || usual.length < 4 || shapes.some((other) => other !== usual)) return false;
  return last.length < usual.length && usual.startsWith(last);
}

/** Splits a line at spaces and commas, and before a minus sign that touches the number ahead of it. */
function splitFree(line: string): string[] {
  return line
    .replace(/(\d)-(?=\d{0,9}\.)/g, "$1 -")
    .split(/\s+|,\s|,$/)
    .filter(Boolean);
}

/** Splits a line into fields of one width, in which numbers may touch. */
export function splitFixed(line: string, width: number): string[] {
  const used = line.trimEnd();
  return Array.from({ length: Math.ceil(used.length / width) }, (_, i) =>
    used.slice(i * width, (i + 1) * width).trim(),
  );
}

/**
 * Reads exactly `stated` samples from line `start` on, and says at which line they end.
 * @param width The width of each field, in a format that fixes it.
 */
export function readSamples(lines: readonly string[], start: number, stated: number, width?: number) {
  const values: number[] = [];
  let previous: string[] = [];
  let end = start;
  for (; values.length < stated; end++) {
    if (end >= lines.length) throw tooFew(lastLine(lines), values.length, stated);
    const line = lines[end];
    if (isBlankLine(line)) continue;
    const fields = width ? splitFixed(line, width) : splitFree(line);
    const ragged = width !== undefined && line.trimEnd().length % width !== 0;
    const unended = end === lines.length - 1;
    if (unended && values.length + fields.length < stated) throw tooFew(end, values.length + fields.length, stated);
    if (unended && (ragged || endsMidNumber([...previous, ...fields]))) throw cutShort(end);
    if (/[a-z]{4}/i.test(line)) throw tooFew(end, values.length, stated);
    if (ragged) throw refuseLine(end, `its numbers are out of their columns, which are ${width} characters wide.`);
    for (const field of fields) {
      const value = readSample(field, end);
      if (values.length < stated) values.push(value);
      // Some programs fill the last line with zeros.
      else if (value !== 0) throw tooMany(end, stated);
    }
    previous = [...previous.slice(-5), ...fields];
  }
  return { values, end };
}
