export const MOST_LISTED = 10;

/** A line for each of the first few items, and one for the count of the rest. */
export function listed<Item>(items: readonly Item[], line: (item: Item) => string): string[] {
  const lines = items.slice(0, MOST_LISTED).map((item) => line(item));
  return items.length > lines.length ? [...lines, `… ${items.length - lines.length} more`] : lines;
}
