import type { Workbook } from "../sheets/workbook";

export function mountPane(element: HTMLElement, host: { workbook: Workbook; theme?: "light" | "dark" }): void {
  element.textContent = host.workbook.hasCharts ? "Quakewall for Excel" : "Quakewall";
}
