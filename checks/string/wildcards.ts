import { charactersOf } from "../../internal/api/inspect.ts";

/**
 * Whether all of `text` fits `pattern`. The stretches between stars are found leftmost first,
 * which never needs to go back, so the time is linear in the text.
 */
export function fitsWildcards(text: string, pattern: string): boolean {
  const characters = charactersOf(text);
  const [head = [], ...middle] = pattern.split("*").map(charactersOf);
  const tail = middle.pop();
  const standsAt = (stretch: readonly string[], start: number): boolean =>
    stretch.every((wanted, index) => wanted === "?" || wanted === characters[start + index]);
  if (tail === undefined) return characters.length === head.length && standsAt(head, 0);

  const end = characters.length - tail.length;
  if (end < head.length || !standsAt(head, 0) || !standsAt(tail, end)) return false;
  let position = head.length;
  for (const stretch of middle) {
    if (stretch.length > 0) position = endOfFirst(stretch, characters, position, end);
    if (position < 0) return false;
  }
  return true;
}

/** Shift-and search: bit `n` is set while the last `n + 1` characters fit the stretch's first. */
function endOfFirst(stretch: string[], characters: string[], from: number, to: number): number {
  const words = Math.ceil(stretch.length / 32);
  const forAny = new Int32Array(words);
  const masks = new Map<string, Int32Array>([["?", forAny]]);
  stretch.forEach((wanted, index) => {
    if (!masks.has(wanted)) masks.set(wanted, new Int32Array(words));
    masks.get(wanted)![index >> 5]! |= 1 << index;
  });
  const state = new Int32Array(words);
  for (let position = from; position < to; position++) {
    const mask = masks.get(characters[position]!) ?? forAny;
    for (let word = 0, carry = 1; word < words; word++) {
      const before = state[word]!;
      state[word] = (before << 1 | carry) & (mask[word]! | forAny[word]!);
      carry = before >>> 31;
    }
    if (state[words - 1]! & 1 << stretch.length - 1) return position + 1;
  }
  return -1;
}
