import type { Chart } from "../../sheets/workbook";

function describe(sheet: Excel.Worksheet, chart: Excel.Chart, { title, x, y, series, place }: Chart): void {
  for (const line of series) {
    const added = chart.series.add(line.name);
    added.setXAxisValues(sheet.getRange(line.x));
    added.setValues(sheet.getRange(line.y));
  }
  chart.title.text = title;
  chart.legend.visible = series.length > 1;
  if (series.length > 1) chart.legend.position = "Bottom";

  // On a scatter chart the "category" axis is x.
  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.title.text = x.title;
  valueAxis.title.text = y.title;
  if (x.log) categoryAxis.scaleType = "Logarithmic";
  if (y.reversed) valueAxis.reversePlotOrder = true;
  // Axes cross at 0, or at 1 on a log scale, which would put their labels among the lines.
  categoryAxis.tickLabelPosition = "Low";
  valueAxis.tickLabelPosition = "Low";

  const [first, last = first] = place.split(":");
  chart.setPosition(first, last);
}

export async function drawCharts(sheet: Excel.Worksheet, charts: Chart[]): Promise<void> {
  if (charts.length === 0) return;
  // A chart needs a range to start from, and Excel guesses series from it. Those are counted, then replaced.
  const started = charts.map(({ series }) => {
    const chart = sheet.charts.add("XYScatterLinesNoMarkers", sheet.getRange(series[0].y), "Columns");
    return { chart, guessed: chart.series.getCount() };
  });
  await sheet.context.sync();
  started.forEach(({ chart, guessed }, index) => {
    // Ours go in first, so that the chart is never without axes.
    describe(sheet, chart, charts[index]);
    for (let last = guessed.value - 1; last >= 0; last--) chart.series.getItemAt(last).delete();
  });
  await sheet.context.sync();
}
