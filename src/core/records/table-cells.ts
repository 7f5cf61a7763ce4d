// A plain table's lines to columns of numbers: which lines are samples, and what parts their cells.

import Papa from "papaparse";
import { MAX_SAMPLES } from "../displacement/newmark-record";
import { show } from "../inputs/check";
import { count, refuseLine, type RecordError } from "./channel";
import { cutShort, endsMidNumber, isNumber, readSample, splitSpaced } from "./samples";
import { statesCount } from "./table-statements";
import { lastLine } from "./text";

const LONGEST_PREAMBLE = 1000;
const MOST_COLUMNS = 50;

/** What programs write for a sample that they lack. Passed over as a comment or a title, it would shift time. */
export const NO_VALUE = /^["\s]*(?:#(?:N\/A|NV|[A-Z/0]+[!?])|[+-]?(?:nan|inf(?:inity)?)|n\/?a|null)["\s,;]*$/i;
const COMMENT = /^["\s]*(?:[#%!]|\/\/)/;
const EMPTY = /^[\s,;|]*$|^(?:\s*""\s*[,;\t])+\s*(?:"")?\s*$/;
/** A time and a sample, and then a cell of text. */
const WITH_NOTE =
  /^"?(?:0|\d*\.\d+)"?, ?"?[+-]?\d*\.?\d[\de+-]*"?,|^"?(?:0|\d*[.,]\d+)"?[;\t] ?"?[+-]?\d*[.,]?\d[\de+-]*"?[;\t]/i;
const SEPARATORS = /[\s,;|"]+/;

/** A remark after the numbers. A spreadsheet's error value is not one. */
const withoutRemark = (line: string) => line.replace(/\s(?:#(?![A-Z/0]+[!?]|N\/A)|!|\/\/).*/, "");

function allNumbers(text: string): boolean {
  const parts = text.split(SEPARATORS).filter(Boolean);
  return parts.length > 0 && parts.every(isNumber);
}

/** Whether a line is a row of samples, sound or not. A date is not, nor is a title that opens with a number. */
function isRow(line: string): boolean {
  const text = withoutRemark(line);
  if (allNumbers(text) || allNumbers(text.replaceAll(",", "."))) return true;
  if (WITH_NOTE.test(text)) return true;
  return (
    NO_VALUE.test(line) ||
    (/^[\d\s.,;|"de+-]+$/i.test(text) &&
      /\d[de][+-]?\d|[.,]\d{3,9}[+-]|\.\d+[\s,;-]+\d*\.\d|\.\d{3,}\.\d\d/i.test(text))
  );
}

const isComment = (line: string) => COMMENT.test(line) && !NO_VALUE.test(line.split(/[,;\t]/, 1)[0]);

/** A closing remark is passed over, but not a last row that is damaged. */
const mayBeRow = (line: string) => /^["\s,;|]*(?:[+-]?[.,]?\d|[+-]?\.?$)/.test(line) || NO_VALUE.test(line);

const UNIT_IN_CELL = /(\d) ?(?:m?s|sec|g|gal|(?:[cm]?m|ft|in)\/s[^\s,;|"]{0,5})(?=$|[\s,;|"])/gi;

/** The refusal of lines among which is no row. Two together that would be rows but for their units show the cause. */
function withoutRows(head: readonly string[], start: number): RecordError {
  const wouldBeRow = head.map((line) => isRow(line.replace(UNIT_IN_CELL, "$1")));
  const first = wouldBeRow.findIndex((would, i) => would && wouldBeRow[i + 1]);
  return first < 0
    ? refuseLine(
        start,
        "this is not a record: it is in none of the known formats, and has no rows of time and acceleration.",
      )
    : refuseLine(start + first, "its numbers have units typed after them. Move the units to the header.");
}

export interface Body {
  /** The line of each row, from 0. */
  lineOf: number[];
  rows: string[];
  /** Where the header of another table starts, or the number of lines. */
  end: number;
}

/** The lines from the first of numbers to the last, or to a header that states another count, without comments and blank rows. */
export function findBody(lines: readonly string[], start: number): Body {
  const head = lines.slice(start, start + LONGEST_PREAMBLE);
  const offset = head.findIndex(isRow);
  if (offset < 0) throw withoutRows(head, start);
  const first = start + offset;
  let last = lastLine(lines);
  while (last > first && (EMPTY.test(lines[last]) || !mayBeRow(lines[last]))) last--;

  const body: Body = { lineOf: [], rows: [], end: lines.length };
  for (let index = first; index <= last; index++) {
    const line = lines[index];
    if (index > first && /[a-z]{2}/i.test(line) && !isRow(line) && statesCount(line)) {
      const kept = body.rows.findLastIndex(isRow) + 1;
      return { lineOf: body.lineOf.slice(0, kept), rows: body.rows.slice(0, kept), end: body.lineOf[kept - 1] + 1 };
    }
    if (EMPTY.test(line) || isComment(line)) continue;
    if (body.rows.length > MAX_SAMPLES) throw refuseLine(index, `the limit is ${count(MAX_SAMPLES)} samples.`);
    body.lineOf.push(index);
    body.rows.push(withoutRemark(line));
  }
  return body;
}

/** "3,25" may be one number or two. It is two where the left halves count up evenly, as times would. */
function commaPartsCells(rows: readonly string[]): boolean {
  if (rows.some((row) => /\.|,\s*["+-]|",|,\s|,[^,\s]*,|^\s*,/.test(row.replace(/"[^"]*"/g, '""')))) return true;
  if (rows.some((row) => /\d\s+[+-]?\d/.test(row)) || rows.length < 3) return false;
  const [first, second, ...rest] = rows.map((row) => (row.includes(",") ? parseInt(row) : NaN));
  return second > first && rest.every((value, i) => value === second + (i + 1) * (second - first));
}

/** What parts the cells, or " " for any run of spaces and tabs. The rows looked at are spread over the whole table. */
export function findDelimiter(rows: readonly string[]): string {
  const stride = Math.ceil(rows.length / 200);
  const looked = rows.filter((_, i) => i % stride === 0);
  const inMost = (pattern: RegExp) => looked.filter((row) => pattern.test(row)).length > looked.length / 2;
  if (inMost(/;/)) return ";";
  if (inMost(/\|/)) return "|";
  if (inMost(/,/) && commaPartsCells(looked) && !inMost(/\d\s+[+-]?[.,]?\d/)) return ",";
  return " ";
}

export function splitRows(rows: readonly string[], delimiter: string): string[][] {
  if (delimiter === " ") return rows.map((row) => splitSpaced(row.replaceAll('"', " ")));
  const { data } = Papa.parse<string[]>(rows.join("\n").replaceAll(`${delimiter} "`, `${delimiter}"`), {
    delimiter,
    newline: "\n",
  });
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

/** Leaves out columns of notes, to the right of two or more of numbers. */
export function withoutNotes(cells: string[][]): string[][] {
  const holdsNumber = (cell: string) => cell !== "" && isNumber(cell.replace(",", "."));
  let width = 0;
  for (const row of cells) if (row.length > width) width = Math.max(width, row.findLastIndex(holdsNumber) + 1);
  if (cells[0].filter(holdsNumber).length < 2) return cells;
  return cells.map((row) => (row.length > width ? row.slice(0, width) : row));
}

export interface Column {
  /** Its place among the cells of a row, which may include empty ones at either side. */
  place: number;
  values: number[];
}

export interface Grid {
  columns: Column[];
  /** The last row stops short. This is the refusal for it, unless the samples are wrapped across the rows. */
  short?: RecordError;
}

/**
 * The columns that hold anything. Every row but the last must fill each of them.
 * @param unended Whether the file stops at the last row with no line end, as one that was cut does.
 */
export function readColumns(cells: readonly string[][], lineOf: readonly number[], unended: boolean): Grid {
  const places = cells[0].flatMap((cell, place) => (cell === "" ? [] : [place]));
  if (places.length === 0) throw refuseLine(lineOf[0], "a sample is missing.");
  if (places.length > MOST_COLUMNS) throw refuseLine(lineOf[0], "a record goes down the page, one sample a line.");
  const columns = places.map((place) => ({ place, values: [] as number[], mark: "" }));
  const last = cells.length - 1;
  let short: RecordError | undefined;
  cells.forEach((row, i) => {
    const filled = countFilled(row);
    if (filled !== columns.length) {
      const odd = row.find((cell) => cell !== "" && !isNumber(cell.replace(",", ".")));
      if (odd) throw refuseLine(lineOf[i], `${show(odd)} is not a number.`);
      // Where the next two rows agree, the first is the odd one.
      const [at, other] = i === 1 && last > 1 && countFilled(cells[2]) === filled ? [0, 1] : [i, 0];
      const [here, there] = [at, other].map((index) => countFilled(cells[index]));
      const cut = unended && i === last ? " The file may be truncated." : "";
      const complaint = `it has ${here} number${here === 1 ? "" : "s"}, and line ${lineOf[other] + 1} has ${there}.`;
      short = refuseLine(lineOf[at], complaint + cut);
      if (i < last || filled === 0 || filled > columns.length || places.slice(0, filled).some((place) => !row[place]))
        throw short;
    }
    for (const column of short ? columns.slice(0, filled) : columns) {
      const cell = row[column.place] ?? "";
      const mark = cell.includes(",") ? "," : cell.includes(".") ? "." : column.mark;
      if (mark !== (column.mark ||= mark) || (mark === "," && cell.includes("."))) {
        throw refuseLine(lineOf[i], `${show(cell)} mixes decimal points and commas. Remove thousands separators.`);
      }
      column.values.push(readSample(mark === "," ? cell.replace(",", ".") : cell, lineOf[i]));
    }
  });

  const { place, values } = columns[countFilled(cells[last]) - 1];
  const tail = cells.slice(-6).map((row) => row[place].replace(",", "."));
  // Spreadsheets drop trailing zeros, so in a full row only a lost exponent shows a cut.
  if (unended && values.at(-1) !== 0 && (short || /[de]/i.test(tail[0])) && endsMidNumber(tail))
    throw cutShort(lineOf[last]);
  return { columns, short };
}

function countFilled(row: readonly string[]): number {
  let filled = 0;
  for (const cell of row) if (cell !== "") filled++;
  return filled;
}
