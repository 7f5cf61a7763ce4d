import { address } from "./address";
import { BAD, GOOD, PRODUCT, SheetBuilder, STYLE } from "./builder";
import { PUBLISHED_EXAMPLES } from "./published-examples";
import type { Sheet } from "./workbook";

const WIDTHS = [26, 50, 11, 11, 10, 9];
const HEADINGS = ["Quantity", "Formula", "Expected", "Result", "Tolerance", "Check"];
const [EXPECTED, RESULT, TOLERANCE, CHECK] = [2, 3, 4, 5];

/** Four or five figures, whatever the size. */
const formatFor = (value: number) => (value >= 1000 ? "#,##0" : value >= 10 ? "0.00" : "0.0000");

/** Published examples, calculated by the add-in as it is installed, each with a pass or a fail. */
export function installationSheet(): Sheet {
  const sheet = new SheetBuilder(WIDTHS);
  const right = { ...STYLE.ruled, align: "right" as const };
  sheet.title("Check of this installation");
  sheet.paragraph(
    `${PRODUCT}. Each row calculates a published example, and compares it with the expected value.`,
    STYLE.aside,
  );
  const summary = sheet.add();
  sheet.add();
  sheet.add(
    HEADINGS.map((value, i) => ({ value, style: { ...STYLE.columnHeading, align: i < EXPECTED ? "left" : "right" } })),
  );

  const top = sheet.next;
  PUBLISHED_EXAMPLES.forEach(({ source, quantity, formula, published, corrected, tolerance, reason }, i) => {
    if (source !== PUBLISHED_EXAMPLES[i - 1]?.source) sheet.paragraph(source, STYLE.subheading);
    const [expected, result, limit] = [EXPECTED, RESULT, TOLERANCE].map((column) => address(sheet.next, column));
    sheet.add([
      sheet.text(quantity, STYLE.ruled, 1),
      sheet.text(`=${formula.replaceAll(";", "; ")}`, { ...STYLE.ruled, ...STYLE.aside }, 1, 1),
      { value: corrected ?? published, style: right },
      { formula: `=${formula}`, style: { ...right, format: formatFor(corrected ?? published) } },
      { value: tolerance, style: { ...right, format: "0.00%" } },
      { formula: `=IFERROR(IF(ABS(${result}/${expected}-1)<=${limit},"pass","FAIL"),"FAIL")`, style: right },
    ]);
    if (corrected !== undefined) sheet.paragraph(`Published as ${published}. ${reason}`, STYLE.aside);
  });

  const checks = address(top, CHECK, sheet.next - 1);
  const count = PUBLISHED_EXAMPLES.length;
  const [passed, failed] = [
    `All ${count} examples pass.`,
    "Some examples FAIL. Do not design with this installation: see Troubleshooting in the manual.",
  ];
  sheet.put(summary, 0, {
    formula: `=IF(COUNTIF(${checks},"pass")=${count},"${passed}","${failed}")`,
    style: { bold: true },
    span: WIDTHS.length,
  });
  sheet.highlight(address(summary, 0), passed, GOOD);
  sheet.highlight(address(summary, 0), failed, BAD);
  sheet.highlight(checks, "pass", GOOD);
  sheet.highlight(checks, "FAIL", BAD);
  return sheet.finish("Installation check");
}
