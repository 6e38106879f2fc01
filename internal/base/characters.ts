// Splits text into what readers see as characters: a letter with its marks, an emoji with its
// modifiers, a flag. `Intl.Segmenter` would do more, but differs by runtime and is not linear.

const MARK = "[\\p{M}\\p{Emoji_Modifier}\\u1160-\\u11ff\\u{e0020}-\\u{e007f}]";
/** Without a limit, millions of marks would overflow the stack of the pattern. */
const CHARACTER = `\\p{RI}{2}|[^](?:${MARK}|\\u200d\\p{Extended_Pictographic}){0,10000}`;
const WORD = "[\\w\\u00c0-\\u024f\\u0300-\\u0dff]{1,500}";

// Built on first use: parsing Unicode classes would be a good part of the time to import.
let character: RegExp | undefined, wordOrCharacter: RegExp | undefined;

export function charactersOf(text: string): string[] {
  return text.match(character ??= new RegExp(CHARACTER, "gu")) ?? [];
}

/** The words of scripts that have spaces, and each other character by itself. */
export function wordsOf(text: string): string[] {
  return text.match(wordOrCharacter ??= new RegExp(`${WORD}|${CHARACTER}`, "gu")) ?? [];
}
