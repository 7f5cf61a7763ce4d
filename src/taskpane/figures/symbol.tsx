import { splitSubscripts } from "../../tasks/format";

/** Text in which `_` begins a subscript, such as "K_AE". */
export function Subscripted({ text }: { text: string }) {
  return <>{splitSubscripts(text).map((run, i) => (i % 2 === 1 ? <sub key={i}>{run}</sub> : run))}</>;
}
