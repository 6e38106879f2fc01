// Rewrites two unequal strings for their diff, which must not show what an option lets pass.

import { type Rules, withLineFeeds } from "../options/rules.ts";
import { align } from "./align.ts";

/** The checked string keeps its lines and columns, so that a place in the diff is true of it. */
export function textsToDiff(actual: string, expected: string, rules: Rules): [string, string] {
  if (!rules.ignoringLineEnds && !rules.ignoringWhiteSpace) return [actual, expected];
  const a = withLineFeeds(actual), b = withLineFeeds(expected);
  const texts: [string, string] = [a, rules.ignoringWhiteSpace ? spacedLike(a, b) : b];
  // A comparer of strings may refuse what the options let pass.
  return texts[0] === texts[1] ? [actual, expected] : texts;
}

/** Where in `text` the character lies that has this `index` in its normalized form. */
export function indexBeforeNormalizing(text: string, index: number, rules: Rules): number {
  const { ignoringWhiteSpace, ignoringLineEnds } = rules;
  if (!ignoringWhiteSpace && !ignoringLineEnds) return index;
  if (ignoringWhiteSpace) index += text.length - text.trimStart().length;
  for (const run of text.matchAll(ignoringWhiteSpace ? /(?<=\S)\s+/g : /\r\n/g)) {
    if (run.index >= index) break;
    index += run[0].length - 1;
  }
  return index;
}

/** `text`, with the white space that `model` has at its ends and before the corresponding words. */
function spacedLike(model: string, text: string): string {
  const [modelWords, modelSpaces] = wordsAndSpaces(model), [words, spaces] = wordsAndSpaces(text);
  const gaps = align(modelWords.length, words.length, (x, y) => modelWords[x] === words[y]);
  let result = "", x = 0, next = 0;
  for (const [y, word] of words.entries()) {
    if (gaps[next]?.bEnd === y) x = gaps[next++]!.aEnd;
    // A word that the model lacks keeps its own space.
    const partner = x < (gaps[next]?.aEnd ?? Infinity) ? x++ : 0;
    result += y === 0 ? word : (modelSpaces[partner - 1] ?? spaces[y - 1]) + word;
  }
  const start = model.length - model.trimStart().length;
  return model.slice(0, start) + result + model.slice(Math.max(start, model.trimEnd().length));
}

/** The words of a text, and the white space between them. */
function wordsAndSpaces(text: string): [string[], string[]] {
  return [text.match(/\S+/g) ?? [], text.trim().match(/\s+/g) ?? []];
}
