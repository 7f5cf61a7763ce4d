import { type ICellData, IUndoRedoService } from "@univerjs/core";
import { IEditorBridgeService } from "@univerjs/preset-sheets-core";
import { address } from "../../sheets/address";
import type { Workbook } from "../../sheets/workbook";
import { withinUsed } from "../common/address";
import { guarded, missingSheet, occupiedCell } from "../common/failures";
import { checkSheet, freeSheetName } from "../common/sheet-rules";
import { toContent } from "./book-data";
import { CellReader } from "./cells";
import { holdDrawing } from "./hold-drawing";
import type { Spreadsheet, UniverSheet } from "./spreadsheet";
import { writeSheet } from "./write-sheet";

const CLEARED: ICellData = { v: null, f: null, si: null, p: null, custom: null };

export function previewWorkbook(spreadsheet: Spreadsheet): Workbook {
  const { injector, calculated, settle } = spreadsheet;
  const sheetNames = () => spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());

  /** Shows the sheet that `add` makes, or else leaves the workbook as it was. */
  async function addSheet(add: () => Promise<UniverSheet> | UniverSheet): Promise<string> {
    await settle();
    const { book } = spreadsheet;
    const [previous, ids] = [book.getActiveSheet(), book.getSheets().map((sheet) => sheet.getSheetId())];
    const drawAgain = holdDrawing(injector, book.getId());
    try {
      const sheet = await add();
      // Shown only once it is calculated, the sheet is drawn once.
      await calculated();
      book.setActiveSheet(sheet);
      injector.get(IEditorBridgeService).refreshEditCellState();
      return sheet.getSheetName();
    } catch (error) {
      for (const sheet of book.getSheets()) if (!ids.includes(sheet.getSheetId())) book.deleteSheet(sheet);
      book.setActiveSheet(previous);
      throw error;
    } finally {
      drawAgain();
      // Undoing one step of many would leave half a sheet.
      injector.get(IUndoRedoService).clearUndoRedo(book.getId());
    }
  }

  return guarded({
    hasCharts: false,

    async insertSheet(sheet, onProgress) {
      checkSheet(sheet);
      const name = await addSheet(() =>
        writeSheet(spreadsheet, { ...sheet, name: freeSheetName(sheet.name, sheetNames()) }, onProgress),
      );
      onProgress?.(1);
      return name;
    },

    copySheet: (source, wish, edits) =>
      addSheet(() => {
        const { book } = spreadsheet;
        const original = book.getSheetByName(source);
        if (!original) throw missingSheet(source);
        const taken = sheetNames();
        book.duplicateSheet(original);
        const [copy] = book.getSheets().filter((sheet) => !taken.includes(sheet.getSheetName()));
        const cells: Record<number, Record<number, ICellData>> = {};
        for (const edit of edits) (cells[edit.row] ??= {})[edit.column] = { ...CLEARED, ...toContent(edit) };
        if (edits.length > 0) copy.getRange(0, 0).setValues(cells);
        return copy.setName(freeSheetName(wish, taken));
      }),

    async readActiveSheet() {
      await settle();
      return new CellReader(injector, spreadsheet.book.getActiveSheet()).whole();
    },

    async readSheet(name) {
      await settle();
      const sheet = spreadsheet.book.getSheetByName(name);
      return sheet ? new CellReader(injector, sheet).whole() : undefined;
    },

    async readSelection() {
      await settle();
      const sheet = spreadsheet.book.getActiveSheet();
      const [range = sheet.getRange(0, 0), ...others] = sheet.getSelection()?.getActiveRangeList() ?? [];
      if (others.length > 0) throw new Error("Select one block of cells, not several.");
      const [row, column] = [range.getRow(), range.getColumn()];
      const selection = { row, column, rowCount: range.getHeight(), columnCount: range.getWidth() };
      const reader = new CellReader(injector, sheet);
      return reader.block(withinUsed(selection, reader.used()));
    },

    async insertFormula(formula) {
      await settle();
      const sheet = spreadsheet.book.getActiveSheet();
      const { startRow: row = 0, startColumn: column = 0 } = sheet.getSelection()?.getCurrentCell() ?? {};
      const place = address(row, column);
      if (!new CellReader(injector, sheet).isEmpty(row, column)) throw occupiedCell(place);
      sheet.getRange(row, column).setFormula(formula);
      await calculated();
      return place;
    },
  });
}
