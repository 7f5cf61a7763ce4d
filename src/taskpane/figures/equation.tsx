import katex from "katex";
import "katex/dist/katex.min.css";
import type { Analysis, WorkedLine } from "../../tasks/analyse";
import { equationOf, symbolTex } from "../../tasks/expression/tex";

/** KaTeX sets its type at 1.21 em. */
const TYPE_SIZE = 1.21;

/** A line's equation in symbols, and under it the same in numbers. It shrinks to fit rather than overflow. */
export function Equation({ line, analysis }: { line: WorkedLine; analysis: Analysis }) {
  const equation = equationOf(line, analysis);
  if (!equation) return null;
  const symbol = symbolTex(line.symbol || line.name);
  const forms = [
    { ...equation.symbols, lead: symbol.tex },
    { ...equation.numbers, lead: `\\phantom{${symbol.tex}}` },
  ];
  return (
    <div className="equation" style={{ containerType: "inline-size" }}>
      {forms.map(({ tex, widest, lead }) => (
        <div
          key={lead}
          style={{
            margin: "0.35em 0",
            fontSize: `min(0.92em, ${(100 / (TYPE_SIZE * (widest + symbol.width + 2))).toFixed(2)}cqw)`,
          }}
          // The TeX is built from the task's own symbols and from numbers, and never from the user's text.
          dangerouslySetInnerHTML={{
            __html: katex.renderToString(`\\displaystyle ${lead} = ${tex}`, { strict: "ignore" }),
          }}
        />
      ))}
    </div>
  );
}
