import {
  DEFAULT_STYLES,
  IConfigService,
  type Injector,
  IUndoRedoService,
  LocaleType,
  mergeLocales,
} from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import {
  BuiltInUIPart,
  CalculationMode,
  FormulaCalculationSessionService,
  FormulaCalculationTriggerService,
  IUIPartsService,
  SHEETS_PLUGIN_CONFIG_KEY,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationText from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { createUniver, type FUniver } from "@univerjs/presets";
import { type BookData, FONT } from "./book-data";
import { holdDrawing } from "./hold-drawing";
import { fitRows } from "./row-heights";
import { fromSnapshot, toSnapshot } from "./snapshot";

export type UniverBook = ReturnType<FUniver["createWorkbook"]>;
export type UniverSheet = ReturnType<UniverBook["getActiveSheet"]>;

export interface Spreadsheet {
  api: FUniver;
  /** The workbook that is open. `open` changes it. */
  readonly book: UniverBook;
  injector: Injector;
  /** Resolves once every formula shows its result. */
  calculated(): Promise<void>;
  /** Takes in what the user is still typing, and waits for its results. */
  settle(): Promise<void>;
  /** Shows a workbook in place of any that is open, and calculates it. If it throws, the open one stays. */
  open(data: BookData): Promise<void>;
  /** A copy of the open workbook. */
  data(): BookData;
}

/** Longer than the 10 ms for which Univer gathers edits before it calculates. */
const START_WAIT_MS = 15;
/** A workbook is first drawn with its results, unless they take longer than this. */
const BLANK_LIMIT_MS = 300;
const TOOLBAR_WAIT_MS = 100;

/** Starts Univer in `container`. It shows nothing until a workbook is opened. */
export function startSpreadsheet(container: HTMLElement): Spreadsheet {
  // A default style on each sheet would do the same, but has every empty cell in view styled and measured.
  Object.assign(DEFAULT_STYLES, { ff: FONT.name, fs: FONT.size });
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, formattingText, validationText) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: { initialFormulaComputing: CalculationMode.FORCED },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  const injector = univer.__getInjector();
  const rendered = new Promise<void>((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve());
  });
  // The toolbar takes a quarter of the start, so it follows the sheet.
  const showToolbar = (visible: boolean) => injector.get(IUIPartsService).setUIVisible(BuiltInUIPart.TOOLBAR, visible);
  showToolbar(false);
  let book: UniverBook;

  async function calculated(): Promise<void> {
    const session = injector.get(FormulaCalculationSessionService);
    // Univer has no public way to say that a calculation is about to start.
    const trigger = injector.get(FormulaCalculationTriggerService);
    const isDue = () =>
      ["_timer", "_hasPendingCalculation", "_executionInProgress"].some((key) => Reflect.get(trigger, key));
    // A calculation that was already running may be followed by another, so wait for a pause.
    for (let id = -1; id !== session.state.id || isDue();) {
      if (session.state.started && !session.state.resultApplied) await session.waitForLatestApplied();
      id = session.state.id;
      await new Promise((resolve) => setTimeout(resolve, START_WAIT_MS));
    }
  }

  async function shown(): Promise<void> {
    await rendered;
    const drawAgain = holdDrawing(injector, book.getId());
    const limit = setTimeout(drawAgain, BLANK_LIMIT_MS);
    const results = injector.get(FormulaCalculationSessionService).resultApplied$.subscribe(drawAgain);
    await calculated();
    clearTimeout(limit);
    results.unsubscribe();
    drawAgain();
    setTimeout(showToolbar, TOOLBAR_WAIT_MS, true);
  }

  function open(data: BookData): Promise<void> {
    const previous: UniverBook | undefined = book;
    book = api.createWorkbook(toSnapshot(data));
    if (previous) api.disposeUnit(previous.getId());
    // A first workbook is not drawn yet, and has no commands to run. A later one already shows its first sheet.
    const active = book.getSheetBySheetId(data.active);
    if (active && previous) book.setActiveSheet(active);
    else if (active) book.getWorkbook().setActiveSheet(active.getSheet());
    // A copy of a long sheet must be whole before it is edited, so Univer may not fill it in later.
    const whole = { largeSheetOperation: { largeSheetCellCountThreshold: Infinity } };
    injector.get(IConfigService).setConfig(SHEETS_PLUGIN_CONFIG_KEY, whole, { merge: true });
    return shown().then(() => {
      // A file gives no height for a row that fits itself. A kept workbook has them all.
      if (previous) for (const { grid } of data.sheets) fitRows(injector, book.getId(), grid, data.styles);
      injector.get(IUndoRedoService).clearUndoRedo(book.getId());
    });
  }

  return {
    api,
    injector,
    get book() {
      return book;
    },
    calculated,
    async settle() {
      if (book.isCellEditing()) await book.endEditingAsync(true);
      await calculated();
    },
    open,
    data: () => fromSnapshot(book.save(), book.getActiveSheet().getSheetId()),
  };
}
