import type { Print } from "../../internal/api/extend.ts";
import { classOf, ownKeys } from "../../internal/api/inspect.ts";
import { foldCase } from "../../internal/api/message.ts";

const LONGEST_KEY = 64;

/** Names the key that `wanted` is most likely a misspelling of, if there is one. */
export function nearestKeyNote(
  keys: Iterable<unknown>,
  wanted: unknown,
  print: Print,
): string | undefined {
  const textOf = (key: unknown): string | undefined =>
    typeof key === "string" || typeof key === "number"
      ? foldCase(String(key).normalize())
      : undefined;
  const target = textOf(wanted);
  if (target === undefined || target.length > LONGEST_KEY) return undefined;
  let nearest: unknown, best = Math.min(3, Math.floor(target.length / 3)) + 1;
  for (const key of keys) {
    const text = textOf(key);
    if (text === undefined || Math.abs(text.length - target.length) >= best) continue;
    const distance = editDistance(text, target);
    if (distance < best) [nearest, best] = [key, distance];
  }
  return nearest === undefined ? undefined : `The nearest is ${print(nearest)}.`;
}

export function nearestPropertyNote(
  holder: object,
  wanted: unknown,
  print: Print,
): string | undefined {
  return nearestKeyNote([...ownKeys(holder), ...classOf(holder).getters], wanted, print);
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [], previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let x = 1; x <= a.length; x++) {
    const row = [x];
    for (let y = 1; y <= b.length; y++) {
      const isSwap = x > 1 && y > 1 && a[x - 1] === b[y - 2] && a[x - 2] === b[y - 1];
      row.push(Math.min(
        previous[y]! + 1,
        row[y - 1]! + 1,
        previous[y - 1]! + (a[x - 1] === b[y - 1] ? 0 : 1),
        isSwap ? older[y - 2]! + 1 : Infinity,
      ));
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}
