// Looks in the other places where a value may hold what a check did not find, such as a Map's key for
// a property. A failure shows the advice as a hint, and a check of absence raises it as a doubt.

import { type Context, doubt } from "../../../internal/api/extend.ts";
import { comparisonFor } from "../../../internal/api/compare.ts";
import {
  baseOf,
  hasMethod,
  isDomNode,
  isIterable,
  isNullish,
  isObject,
  isThenable,
  peek,
  tryOrUndefined,
} from "../../../internal/api/inspect.ts";
import { indexesAmong } from "../../iterable/items.ts";
import { collectionContents, holdsKey } from "../../object/keyed_contents.ts";
import { followPath, keysOfPath } from "../../object/property_path.ts";
import { hasBytes, isAsWritten, isPlainRecord } from "./lax_reading.ts";

const ATTRIBUTE = "That is an attribute of the element. Check its hasAttribute(name).";

/** Raises a doubt if `advice` names another place. `asWritten` says how to mean the call literally. */
export function doubtPlace(
  context: Context<unknown>,
  advice: () => string | undefined,
  asWritten = "For the name as it is written, use not.satisfies((value) => name in value).",
): void {
  // A getter that throws on the way has no bearing on the verdict.
  const found = tryOrUndefined(advice);
  if (found) doubt(context, `what it seeks is in another place. ${found} ${asWritten}`);
}

export function elementsHave(list: unknown, key: unknown): boolean {
  return Array.isArray(list) && typeof key === "string" && !/^\d+$/.test(key) &&
    list.some((element) => isObject(element) && Object.hasOwn(element, key));
}

export function hasAttribute(holder: unknown, name: unknown): boolean {
  if (typeof name !== "string") return false;
  const dom = holder as Record<"hasAttribute" | "getNamedItem", (name: string) => unknown>;
  if (hasMethod(dom, "hasAttribute") && isDomNode(dom)) return Boolean(dom.hasAttribute(name));
  return hasMethod(dom, "getNamedItem") && isObject(dom.getNamedItem(name));
}

/** For a `key` that is no property of `holder`. */
export function adviceOnProperty(holder: unknown, key: unknown): string | undefined {
  if (holdsKey(holder, key)) return "That is a key of the collection. Use containsKey.";
  const isElement = Array.isArray(holder)
    ? typeof key === "string" && holder.includes(key)
    : baseOf(holder) === "Set" && Set.prototype.has.call(holder, key);
  if (isElement) return "That is an element of the collection. Use contains.";
  if (elementsHave(holder, key)) return "That is a property of its elements. Use allSatisfy.";
  return adviceOnKey(holder, key);
}

/** For a `key` that is none of the keys of `holder`. */
export function adviceOnKey(holder: unknown, key: unknown): string | undefined {
  if (hasAttribute(holder, key)) return ATTRIBUTE;
  const keys = typeof key === "string" && /[.[]/.test(key) ? keysOfPath(key) : undefined;
  if (keys !== undefined && followPath(holder, keys).missing === undefined) {
    return "That is a path to a nested property. Use hasNestedProperty.";
  }
  const isStored = (field: unknown): boolean =>
    holdsKey(field, key) || (isObject(field) && Object.hasOwn(field, key as string));
  const isStore = !isIterable(holder) && hasMethod(holder, "get") && hasMethod(holder, "has");
  return isStore && !isObject(key) && Object.values(holder as object).some(isStored)
    ? "It is not iterable, so only its own keys were read. Check its has(key)."
    : undefined;
}

/** For `values` that are none of the `items` of the checked collection. */
export function adviceOnItems(
  context: Context<unknown>,
  items: readonly unknown[],
  sought: readonly unknown[],
): string | undefined {
  const { value: holder } = context, values = sought.filter((value) => !isAsWritten(value));
  const isResult = (value: unknown): boolean => !isNullish(value) && !isThenable(value);
  if (isThenable(items[0]) && items.every(isThenable) && values.some(isResult)) {
    return "The elements are promises. Check await Promise.all(list).";
  }
  if (values.some((value) => isDescendant(value, holder, items))) {
    return "That is a descendant. Check element.contains(node).";
  }
  if (Array.isArray(holder)) return undefined;
  if (values.some((run) => hasBytes(holder, run))) {
    return "That is a run of its bytes. Use asText().";
  }
  if (values.some((value) => hasAttribute(holder, value))) return ATTRIBUTE;
  const singles = values.filter((value) => !(Array.isArray(value) && value.length === 2));
  const pairs = singles.length === 0 ? undefined : collectionContents(holder)?.pairs();
  if (pairs === undefined) return undefined;
  const isKey = (key: unknown): boolean => holdsKey(holder, key);
  const isAt = (side: 0 | 1): boolean =>
    indexesAmong(pairs.map((pair) => pair[side]), singles, comparisonFor(context), true).length > 0;
  if (singles.some(isKey) || isAt(0)) return "That is a key. Use containsKey.";
  if (isAt(1)) return "That is the value of a pair. Use containsValue.";
  const isEntry = singles.filter(isPlainRecord).flatMap(Object.keys).some(isKey);
  return isEntry ? "The elements are pairs. Use containsPair." : undefined;
}

function isDescendant(node: unknown, holder: unknown, items: readonly unknown[]): boolean {
  if (!isObject(node) || !isDomNode(node)) return false;
  const ancestors = new Set<unknown>();
  while (isObject(node = peek(node, "parentNode")) && !ancestors.has(node)) ancestors.add(node);
  return ancestors.has(holder) || items.some((item) => ancestors.has(item));
}
