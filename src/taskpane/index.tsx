import { createRoot } from "react-dom/client";
import type { Workbook } from "../sheets/workbook";
import { App } from "./app";

/** Without a `theme` from the host, the pane follows the system's. */
export function mountPane(element: HTMLElement, host: { workbook: Workbook; theme?: "light" | "dark" }): void {
  createRoot(element).render(<App {...host} />);
}
