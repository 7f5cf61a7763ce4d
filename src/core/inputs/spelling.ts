import { closest, distance } from "fastest-levenshtein";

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
  return distance(a, b) <= (b.length >= 7 || transposed ? 2 : 1);
}
