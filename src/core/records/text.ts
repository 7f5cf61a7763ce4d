// Bytes to lines, however the file was saved.

import { RecordError, refuseLine } from "./channel";

const MAX_BYTES = 50_000_000;
const LONGEST_LINE = 5000;

const CONTAINERS: readonly (readonly [signature: string, advice: string])[] = [
  ["PK\x03\x04", "a zip archive or an Excel workbook. Unpack it, or save the sheet as CSV"],
  ["\x1f\x8b", "a compressed archive. Unpack it first"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook or another Office file. Save the sheet as CSV"],
  ["%PDF", "a PDF document. Use the record's text file"],
];

/** Refuses a file by its size alone, so that a caller need not load it first. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const size = Math.ceil(bytes / 1e5) / 10;
  throw new RecordError(`The file is too large: ${size} MB, and the limit is 50 MB. Cut it to the strong shaking.`);
}

/** UTF-16 shows by its byte-order mark or, without one, by the zero in every other byte of plain digits. */
function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) < head.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array): string {
  const wide = utf16(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Digits are the same in every code page, so a wrong one can garble a name but never a sample.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** DOS filled a file's last block with Ctrl-Z, and some transfers fill it with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  return text.slice(0, end);
}

/** The lines of a file. Where it ends in a line end, as a whole file usually does, the last is empty. */
export function readLines(bytes: Uint8Array): string[] {
  checkFileSize(bytes.length);
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  const container = CONTAINERS.find(([signature]) => opening.startsWith(signature));
  if (container) throw new RecordError(`The file is not a record but ${container[1]}.`);

  const text = withoutPadding(decode(bytes));
  if (text.trim() === "") throw new RecordError("The file is empty.");
  const head = [...text.slice(0, 2000)];
  if (head.filter((character) => character < "\t" || character === "\ufffd").length > head.length / 20) {
    throw refuseLine(0, "this is binary data, not a record in text. Export it as time and acceleration in columns.");
  }
  const lines = text
    .replace(/\ufeff/g, "")
    .replace(/[\0\u00a0\u202f\u3000]/g, " ")
    // Full-width digits and signs, from Japanese and Chinese keyboards.
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .split(/\r{0,2}\n|[\r\u0085\u2028]/);
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0) throw refuseLine(long, "it is too long for a record. Put each sample on a line of its own.");
  return lines;
}

export const isBlankLine = (line: string): boolean => line.trim() === "";

/** The first line from `start` on that is not blank, or the number of lines. */
export function skipBlanks(lines: readonly string[], start: number): number {
  let index = start;
  while (index < lines.length && isBlankLine(lines[index])) index++;
  return index;
}

/** The last line that holds anything: where a file that stops short is refused. */
export function lastLine(lines: readonly string[]): number {
  return lines.findLastIndex((line) => !isBlankLine(line));
}

/** Header text with single spaces, short enough for any pattern to search at once. */
export const tidy = (text: string): string => text.replace(/\s+/g, " ").trim().slice(0, 300);

/** A channel's name from those of its parts that the file has. */
export const joinName = (...parts: (string | undefined)[]): string =>
  parts
    .map((part) => tidy(part ?? ""))
    .filter(Boolean)
    .join(", ");

/** The header of one channel, searched by pattern and not by position, since agencies add and drop lines. */
export class Header {
  private readonly texts: string[];

  constructor(
    private readonly lines: readonly string[],
    readonly start: number,
    length: number,
  ) {
    this.texts = lines.slice(start, start + length).map(tidy);
  }

  /** The first line that matches, with the pattern's groups. */
  find(pattern: RegExp): { index: number; groups: string[] } | undefined {
    const at = this.texts.findIndex((text) => pattern.test(text));
    return at < 0 ? undefined : { index: this.start + at, groups: pattern.exec(this.texts[at])?.slice(1) ?? [] };
  }

  text(pattern: RegExp): string | undefined {
    return this.find(pattern)?.groups[0];
  }

  /** The same, for a line without which the channel cannot be read. */
  require(pattern: RegExp, what: string): { index: number; groups: string[] } {
    const found = this.find(pattern);
    if (found) return found;
    const end = lastLine(this.lines);
    if (end < this.start + this.texts.length) {
      throw refuseLine(end, `the file ends before its header gives ${what}. It is truncated: fetch it again.`);
    }
    throw refuseLine(this.start, `the header that starts here does not give ${what}.`);
  }
}
