import { closest, distance } from "fastest-levenshtein";
import { max } from "../math";

/** Names match regardless of case, spaces and underscores. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_]/g, "");
}

/** The known name that `typed` is most like. */
export function nearest(typed: string, names: readonly string[]): string {
  const folded = names.map(fold);
  return names[folded.indexOf(closest(fold(typed), folded))];
}

/** Whether `typed` is a slip of the fingers away from `name`, rather than another word. */
export function nearlyMatches(typed: string, name: string): boolean {
  const [a, b] = [fold(typed), fold(name)];
  const transposed = a.length === b.length && [...a].sort().join() === [...b].sort().join();
  const slips = distance(a, b);
  // One letter in place of another, as "A" is for "H", leaves nothing of the name.
  return slips <= (b.length >= 7 || transposed ? 2 : 1) && slips < max(a.length, b.length);
}

/** Whether `typed` is the last word of several names, as "Foundation" is, and so names their group. */
export function namesGroup(typed: string, names: readonly string[]): boolean {
  const stem = fold(typed).replace(/s?:?$/, "");
  return names.filter((name) => /[A-Z][a-z]+$/.exec(name)?.[0].toLowerCase() === stem).length > 1;
}
