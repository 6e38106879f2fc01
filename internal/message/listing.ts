import { leftOut } from "./escape.ts";

export const MOST_LISTED = 10;

/** A line for each of the first few items, and one for the count of the rest. */
export function listed<Item>(
  items: readonly Item[],
  line: (item: Item) => string,
  noun = "item",
  most = MOST_LISTED,
): string[] {
  const lines = items.slice(0, most).map((item) => line(item));
  return items.length > most ? [...lines, leftOut(items.length - most, noun)] : lines;
}
