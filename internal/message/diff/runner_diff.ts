// Whether a runner's own diff of two values would show just the differences that the check found.

import { isObject } from "../../base/values.ts";
import type { Difference } from "../../compare/explain/differences.ts";
import { hasComparer, hasOnlyClassOptions } from "../../compare/options/rules.ts";
import { isForeignMatcher } from "../../inspect/libraries/foreign_matchers.ts";
import { isMatcher } from "../../inspect/matcher.ts";
import { ABSENT, DOM_NODE, MapEntry } from "../../inspect/shape.ts";

/** A runner sends the values to another process, and its diff can take quadratic time. */
const MOST_PARTS = 20_000;

/** A runner diffs printed text: it knows no option, matcher or private state, and order counts. */
export function isRunnersDiffTrue({ actual, expected, comparison }: Difference): boolean {
  const { rules, view } = comparison;
  if (!hasOnlyClassOptions(rules)) return false;
  const parts = [actual, expected];
  for (const part of parts) {
    if (hasComparer(rules, part) || isMatcher(part) || isForeignMatcher(part)) return false;
    if (MapEntry.is(part)) parts.push(part.key, part.value);
    else if (!isObject(part)) {
      // Two symbols can print alike, 0 and -0 do not, and JSON has no bigint.
      const isTricky = typeof part === "symbol" ? part !== ABSENT : typeof part === "bigint";
      if (isTricky || Object.is(part, -0)) return false;
    } else {
      const { kind, info: { base }, fields, items, hiding, library, type } = view.shapeOf(part);
      const isAsPrinted = kind === "record"
        ? /^(Object|Date|RegExp)$/.test(base)
        : base === "Array" || kind === "bytes" || (/^(Map|Set)$/.test(base) && items.length < 2);
      if (!isAsPrinted || hiding || library || type === DOM_NODE) return false;
      if (parts.length + fields.size + items.length > MOST_PARTS) return false;
      parts.push(...fields.values(), ...Array.from(items));
    }
  }
  return true;
}
