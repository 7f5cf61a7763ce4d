// Looks a file over before it is parsed, since the parser would be slow to refuse a huge one and would read half of a cut one.

import { strFromU8, unzipSync } from "fflate";
import { parseRange } from "../ranges";
import { limit, MOST, Refused } from "./limits";

const MEGABYTE = 1e6;
const SAVE_AGAIN = "Save it as .xlsx in a spreadsheet program.";
const SIGNATURES = { zip: "80,75", oldOrLocked: "208,207" };

/** What a file may hold and the preview does not, by the names of its parts. */
const UNSHOWN = {
  charts: /^xl\/charts\//,
  pictures: /^xl\/media\//,
  comments: /^xl\/(threadedC|c)omments/,
  "pivot tables": /^xl\/pivotTables\//,
  "table names": /^xl\/tables\//,
  "links to other workbooks": /^xl\/externalLinks\//,
  macros: /vbaProject/,
};

/** The same, by what its sheets and its text hold. Our own files have runs of text, with no format. */
const UNSHOWN_WITHIN = {
  hyperlinks: /<(\w+:)?hyperlink /,
  "formats within a cell's text": /<(\w+:)?rPr>/,
  "groups of rows or columns": / outlineLevel="[1-9]/,
  "page breaks": /<(\w+:)?brk [^>]*\bman="(1|true)"/,
};

function unshownIn(names: string[], parts: [name: string, xml: string][]): string[] {
  const contents = parts.flatMap(([name, xml]) => (/worksheets\/[^/]+$|sharedStrings/i.test(name) ? [xml] : []));
  const found = (kinds: Record<string, RegExp>, texts: string[]) =>
    Object.keys(kinds).filter((what) => texts.some((text) => kinds[what].test(text)));
  return [...found(UNSHOWN, names), ...found(UNSHOWN_WITHIN, contents)];
}

export const damaged = (cause: string) => new Refused(`It is damaged: ${cause}. Try another copy.`);

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

function namesOfParts(bytes: Uint8Array): string[] {
  const [names, signature] = [[] as string[], bytes.subarray(0, 2).join()];
  if (bytes.length === 0) throw new Refused("It is empty.");
  if (signature === SIGNATURES.oldOrLocked) {
    throw new Refused("It has a password, or is an old .xls workbook. Save it as .xlsx without a password.");
  }
  if (signature !== SIGNATURES.zip) throw new Refused(`It is not an .xlsx workbook. ${SAVE_AGAIN}`);
  let size = 0;
  unzipSync(bytes, { filter: ({ name, originalSize }) => (names.push(name), (size += originalSize), false) });
  limit(size / MEGABYTE, MOST.unpackedMegabytes, (count) => `it unpacks to ${count} MB`);
  if (!names.some((name) => /(^|\/)workbook\d*\.xml$/.test(name))) {
    const isCut = names.some((name) => /^xl\/worksheets\/.*\.xml$/.test(name));
    throw isCut ? damaged("its list of sheets is missing") : new Refused(`It is not an .xlsx workbook. ${SAVE_AGAIN}`);
  }
  return names;
}

/** The cells in the rectangle from A1 to the farthest row and column. */
function spanOf(sheet: string): number {
  let [rows, letters] = [0, "A"];
  for (const [, column, row] of sheet.matchAll(/<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"/g)) {
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters)) letters = column;
  }
  return rows * (parseRange(`${letters}1`).endColumn + 1);
}

export function checkSheets(parts: [name: string, xml: string][]): void {
  const sheets = parts.flatMap(([name, xml]) => (/worksheets\/[^/]+$/.test(name) ? [xml] : []));
  const total = (pattern: RegExp) => sheets.reduce((sum, xml) => sum + countOf(xml, pattern), 0);
  if (sheets.some((xml) => !/(<\/(\w+:)?worksheet>|<(\w+:)?worksheet[^<]*\/>)\s*$/.test(xml.slice(-2000)))) {
    throw damaged("a sheet is cut short");
  }
  if (!parts.some(([name]) => /sharedStrings/i.test(name)) && total(/ t="s"/g) > 0)
    throw damaged("its text is missing");
  limit(total(/<(\w+:)?c[ />]/g), MOST.cells, (count) => `it has ${count} cells`);
  limit(total(/<(\w+:)?f[ >]/g), MOST.formulas, (count) => `it has ${count} formulas`);
  for (const xml of sheets) limit(spanOf(xml), MOST.span, (count) => `a sheet spreads over ${count} cells`);
}

/** For each tab, whether it has cells. One that is a chart has none. */
function tabsOf(parts: [name: string, xml: string][]): boolean[] {
  const partOf = (pattern: RegExp) => parts.find(([name]) => pattern.test(name))?.[1] ?? "";
  const links = partOf(/workbook\d*\.xml\.rels$/).match(/<(\w+:)?Relationship [^>]*>/g) ?? [];
  const tabs = partOf(/(^|\/)workbook\d*\.xml$/).matchAll(/<(?:\w+:)?sheet [^>]*?:id=(["'].*?["'])/g);
  return [...tabs].map(
    ([, id]) => !links.some((link) => link.includes(id) && /\/(chart|dialog|xlMacro)sheet/.test(link)),
  );
}

export async function inspect(file: Blob): Promise<{ bytes: Uint8Array; tabs: boolean[]; unshown: string[] }> {
  limit(file.size / MEGABYTE, MOST.megabytes, (count) => `it takes ${count} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const names = namesOfParts(bytes);
  const unpacked = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const parts = Object.entries(unpacked).map(([name, data]): [string, string] => [name, strFromU8(data)]);
  checkSheets(parts);
  return { bytes, tabs: tabsOf(parts), unshown: unshownIn(names, parts) };
}
