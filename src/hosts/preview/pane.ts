import { loadPane } from "../common/load-pane";
import type {} from "./bridge";

// Opened on its own, the pane has no spreadsheet to work on.
if (parent === window) location.replace("./");
else void parent.quakewall.then(({ workbook }) => loadPane({ workbook: inThisFrame(workbook) }));

/** An error made in the parent page is no `instanceof Error` here, so each rejection is made anew. */
function inThisFrame<T extends object>(target: T): T {
  const rethrow = (cause: Error) => Promise.reject(new Error(cause.message, { cause }));
  const entries = Object.entries(target).map(([key, member]) => [
    key,
    typeof member === "function" ? (...args: unknown[]) => member(...args).catch(rethrow) : member,
  ]);
  return Object.fromEntries(entries) as T;
}
