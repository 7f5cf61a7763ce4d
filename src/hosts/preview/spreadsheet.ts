import { IConfigService, type Injector, LocaleType, mergeLocales } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import {
  FormulaCalculationSessionService,
  SHEETS_PLUGIN_CONFIG_KEY,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationText from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { createUniver, type FUniver } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";

export type UniverBook = ReturnType<FUniver["createWorkbook"]>;
export type UniverSheet = ReturnType<UniverBook["getActiveSheet"]>;

export interface Spreadsheet {
  api: FUniver;
  book: UniverBook;
  injector: Injector;
  /** Resolves once every formula shows its result. */
  calculated(): Promise<void>;
}

/** Longer than the 10 ms for which Univer gathers edits before it calculates. */
const START_WAIT_MS = 30;

/** Starts Univer in `container`, on a workbook with one blank sheet. */
export async function startSpreadsheet(container: HTMLElement): Promise<Spreadsheet> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, formattingText, validationText) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  const injector = univer.__getInjector();
  const rendered = new Promise<void>((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve());
  });
  const book = api.createWorkbook({ name: "Quakewall preview" });
  await rendered;

  // A copy of a long sheet must be whole before it is edited, so Univer may not fill it in later.
  const whole = { largeSheetOperation: { largeSheetCellCountThreshold: Infinity } };
  injector.get(IConfigService).setConfig(SHEETS_PLUGIN_CONFIG_KEY, whole, { merge: true });

  const session = injector.get(FormulaCalculationSessionService);
  async function calculated(): Promise<void> {
    // A calculation that was already running may be followed by another, so wait for a pause.
    for (let id = -1; id !== session.state.id;) {
      if (session.state.started && !session.state.resultApplied) await session.waitForLatestApplied();
      id = session.state.id;
      await new Promise((resolve) => setTimeout(resolve, START_WAIT_MS));
    }
  }
  return { api, book, injector, calculated };
}
