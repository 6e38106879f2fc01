// Describes the items that a collection lacks, each with the element that comes nearest to it.

import type { MessageParts, Print } from "../../internal/api/extend.ts";
import { type Comparison, nearestIndex } from "../../internal/api/compare.ts";
import { isIterable, isObject } from "../../internal/api/inspect.ts";
import {
  differenceDetails,
  inSentence,
  joinedDetails,
  listed,
  nearNameIndex,
  withInner,
} from "../../internal/api/message.ts";
import { indexesAmong } from "./items.ts";

/** With more missing items none gets a nearest element, since each search reads all elements. */
const MOST_NEAR_MISSES = 3;

export function missingReport(
  items: ArrayLike<unknown>,
  missing: readonly unknown[],
  comparison: Comparison,
  print: Print,
): MessageParts {
  const lineFor = (item: unknown): string => `missing: ${print(item)}`;
  if (missing.length > MOST_NEAR_MISSES) return { details: listed(missing, lineFor) };
  let focus: number[] | undefined;
  const details = missing.map((item) => {
    if (indexesAmong(items, [item], comparison, true).length > 0) {
      return [`${lineFor(item)} (it is there, but not as often as expected)`];
    }
    if (Array.isArray(item) && !Array.prototype.some.call(items, isIterable)) {
      return [`${lineFor(item)} (a list counts as one item: spread it)`];
    }
    const nearest = isObject(item)
      ? nearestIndex(items, item, comparison)
      : nearNameIndex(items, item, /\s/g);
    if (nearest < 0) return [lineFor(item)];
    focus ??= [nearest];
    if (!isObject(item)) {
      return [`${lineFor(item)} (nearest is [${nearest}]: ${print(items[nearest])})`];
    }
    const inner = differenceDetails(items[nearest], item, comparison, print);
    const head = `${lineFor(item)} (nearest is [${nearest}]`;
    return inner.length === 1
      ? inSentence(`${head}, with `, inner, ")")
      : withInner([`${head})`], inner);
  });
  return { details: joinedDetails(...details), focus };
}
