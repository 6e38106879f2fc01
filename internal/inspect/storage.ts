// Tells a container's storage from its fields. Two queues with the same items may keep them at
// other offsets, and two trees in other nodes, while a playlist's title is part of its value.

import { type Fields, isObject } from "../base/values.ts";
import { type ClassInfo, classOf, perClass } from "./classes.ts";
import { isHeap } from "./collections.ts";
import { looksInternal, trace } from "./source.ts";

const ADDERS = /^(?:add|push|set|insert|enqueue|enq|put|offer|append|unshift)(?:[A-Z]|$)/;
const REMOVERS = /^(?:delete|remove|pop|shift|dequeue|deq|poll|erase|clear)(?:[A-Z]|$)/;
const POSITION = /^(?:offset|start|front|rear|back|first|last|head|tail|root|forward|backward)/;
const NODE = /head|tail|root|first|last|^..?$/i;
const INDEX = /^(?:items|index|lookup|table|buckets|nodes|deleted|free|pointers)/;

interface Usage {
  /** The keys that iteration uses. */
  readonly walked: ReadonlySet<PropertyKey>;
  /** The keys that adding and removing use. */
  readonly changed: ReadonlySet<PropertyKey>;
}

const usageOf: (info: ClassInfo) => Usage | undefined = perClass(({ members }) => {
  const walker = [Symbol.iterator, "toArray"].find((key) => members.has(key));
  const names = [...members.keys()].filter((key) => typeof key === "string");
  const adders = names.filter((name) => ADDERS.test(name));
  const removers = names.filter((name) => REMOVERS.test(name));
  if (walker === undefined || adders.length === 0 || removers.length === 0) return undefined;
  return {
    walked: trace(members, [walker]).keys,
    changed: trace(members, [...adders, ...removers]).keys,
  };
});

/** Whether the class has the methods of a container: to add, to remove and to list. */
export function isContainer(info: ClassInfo): boolean {
  return usageOf(info) !== undefined;
}

export function hasAdder({ members }: ClassInfo): boolean {
  return [...members.keys()].some((key) =>
    typeof key === "string" && /^(?:add|push|insert|enqueue|append)$/.test(key)
  );
}

function isBookkeeping(key: PropertyKey): boolean {
  return looksInternal(key) || POSITION.test(key as string);
}

/** An index or a link, as opposed to a plain list or table of the items. */
function isPosition(key: PropertyKey, field: unknown): boolean {
  if (!isBookkeeping(key) || /size|length|count/i.test(String(key))) return false;
  if (!isObject(field)) return typeof field === "number" || NODE.test(String(key));
  const { base, identity } = classOf(field);
  return base === "Object" && (identity !== "Object" || NODE.test(String(key)));
}

/** Those of the own `keys` that are storage, if its layout depends on the container's history. */
export function storageOf(
  value: object,
  info: ClassInfo,
  keys: readonly PropertyKey[],
): PropertyKey[] | undefined {
  const usage = usageOf(info);
  if (usage === undefined) return undefined;
  const { walked, changed } = usage;
  const hasLayout = isHeap(info) ||
    keys.some((key) => {
      const field = (value as Fields)[key];
      return typeof field === "function"
        ? looksInternal(key)
        : walked.has(key) && isPosition(key, field);
    });
  if (!hasLayout) return undefined;
  return keys.filter((key) =>
    walked.has(key) || /^(?:size|length|\d+)$/.test(String(key)) ||
    (changed.has(key) && (isBookkeeping(key) || INDEX.test(key as string))) ||
    // Each instance may have its own closures and marks.
    /function|symbol/.test(typeof (value as Fields)[key])
  );
}
