import { IUndoRedoService } from "@univerjs/core";
import { messageOf } from "../../core/errors";
import type { Preview } from "./bridge";
import { CellReader } from "./cells";
import { loadFunctions } from "./custom-functions";
import { dockPane } from "./dock";
import { showErrorMessages } from "./error-messages";
import { EXAMPLES } from "./examples";
import { addExcelSyntax } from "./excel-syntax";
import { registerFunctions } from "./formula-adapter";
import { startSpreadsheet } from "./spreadsheet";
import { previewWorkbook } from "./workbook";
import "./preview.css";

const element = (id: string) => document.getElementById(id) as HTMLElement;

async function start(): Promise<Preview> {
  const [{ metadata, implementations }, spreadsheet] = await Promise.all([
    loadFunctions(),
    startSpreadsheet(element("sheet")),
  ]);
  const { book, injector } = spreadsheet;
  registerFunctions(injector, metadata, implementations);
  addExcelSyntax(injector);
  showErrorMessages(spreadsheet);

  const workbook = previewWorkbook(spreadsheet);
  const blank = book.getActiveSheet();
  await workbook.insertSheet(EXAMPLES);
  // The blank sheet stays, after the examples, for the user's own work.
  book.moveSheet(blank, 1);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  return { ...spreadsheet, workbook, reader: (sheet) => new CellReader(injector, sheet) };
}

window.quakewall = start();
window.quakewall.catch((error: unknown) => {
  element("sheet").textContent = `The preview did not start. ${messageOf(error)}`;
});

// The pane looks for `quakewall` as it loads, so its frame is filled only now.
const frame = element("pane") as HTMLIFrameElement;
dockPane(frame, element("handle"));
frame.src = "pane.html";
