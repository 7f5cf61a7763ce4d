import type { Preview } from "./bridge";
import { CellReader } from "./cells";
import type { Functions } from "./custom-functions";
import { showErrorMessages } from "./error-messages";
import { addExcelSyntax } from "./excel-syntax";
import { newBook, offerCommands } from "./files/commands";
import { Keeper } from "./files/keeper";
import { element, showKeeping } from "./files/messages";
import type { Fault, Kept, Storage } from "./files/storage";
import { registerFunctions } from "./formula-adapter";
import { offerHints } from "./hints";
import { startSpreadsheet } from "./spreadsheet";
import { previewWorkbook } from "./workbook";

/** Shows the kept workbook, or else a new one. `fault` is why none could be loaded. */
export async function startPreview(
  { metadata, implementations }: Functions,
  storage: Storage,
  kept: Kept = newBook(),
  fault?: Fault,
): Promise<Preview> {
  const spreadsheet = startSpreadsheet(element("sheet"));
  const { injector } = spreadsheet;
  let opened: Promise<void>;
  try {
    opened = spreadsheet.open(kept.data);
  } catch {
    [kept, fault] = [newBook(), "damaged"];
    opened = spreadsheet.open(kept.data);
  }
  // Univer's services exist once a workbook does, and it calculates nothing before the next task.
  registerFunctions(injector, metadata, implementations);
  addExcelSyntax(injector);
  showErrorMessages(spreadsheet);
  const { title, isOnlyCopy } = kept;
  const keeper = new Keeper(spreadsheet, storage, { title, isOnlyCopy }, fault, showKeeping);
  await opened;
  offerCommands(spreadsheet, keeper, [...implementations.keys()]);
  void offerHints(injector, metadata);
  const reader: Preview["reader"] = (sheet) => new CellReader(injector, sheet);
  return Object.assign(spreadsheet, { workbook: previewWorkbook(spreadsheet), reader });
}
