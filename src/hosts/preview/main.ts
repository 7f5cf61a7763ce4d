// The page's first script. It is small, so that the formulas and the kept workbook load while the browser parses Univer.

import { messageOf } from "../../core/errors";
import type { Preview } from "./bridge";
import { loadFunctions } from "./custom-functions";
import { dockPane } from "./dock";
import { element } from "./files/messages";
import { type Fault, faultOf, Storage } from "./files/storage";
import "./preview.css";

async function start(): Promise<Preview> {
  element("waiting").textContent = "Starting the spreadsheet…";
  const storage = new Storage();
  let fault: Fault | undefined;
  const [{ startPreview }, functions, kept] = await Promise.all([
    // React makes Errors as it loads. Beneath Univer's script, their stacks may have Chrome parse all of that again.
    import("react-dom/client").then(() => import("./start")),
    loadFunctions(),
    storage.load().catch((error: unknown) => void (fault = faultOf(error))),
  ]);
  element("waiting").remove();
  return startPreview(functions, storage, kept, fault);
}

window.quakewall = start();
window.quakewall.catch((error: unknown) => {
  element("sheet").textContent = `The preview did not start. ${messageOf(error)}`;
});

dockPane(element("pane"), element("handle"));
