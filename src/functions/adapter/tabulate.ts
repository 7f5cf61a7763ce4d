import { InputError } from "../../core/errors";
import type { Finding, Method } from "../../core/inputs/method";
import type { Signature } from "../../core/inputs/quantity";
import { CaseReader } from "./case-reader";
import { answer, checkSize, toCell, toGrid, type Cells } from "./cells";
import { readOneCase } from "./layout";
import { partArguments, type Arguments } from "./sweep";

/** A method's table: one object a row, and at least one row. The keys of the first are the header. */
type Table = readonly Readonly<Record<string, Finding>>[];

function toCells(table: Table): Cells {
  const header = Object.keys(table[0]);
  checkSize(table.length, header.length);
  return [header, ...table.map((row) => header.map((key) => toCell(row[key])))];
}

/** Spills a method's table under a header row. */
export function tabulate<S extends Signature>({ signature, compute }: Method<S, Table>, given: Arguments<S>): Cells {
  return answer(() => {
    const { ranges, fixed } = partArguments(signature, given);
    if (ranges.length > 0) {
      throw new InputError(`${ranges[0].name} is a range: this function returns a table, so it takes single values.`);
    }
    return toCells(compute(new CaseReader(signature, [], fixed).checked()));
  });
}

/** The same, for a method whose inputs come in a block of one case. `tables` holds any that are separate arguments. */
export function tabulateBlock<S extends Signature>(
  { signature, compute }: Method<S, Table>,
  inputs: unknown,
  tables: Partial<Arguments<S>> = {},
): Cells {
  return answer(() => {
    const named = Object.fromEntries(Object.entries(signature).filter(([name]) => !(name in tables)));
    const fixed = readOneCase(named, toGrid(inputs));
    for (const [name, range] of Object.entries(tables)) fixed[name] = toGrid(range);
    return toCells(compute(new CaseReader(signature, [], fixed).checked()));
  });
}
