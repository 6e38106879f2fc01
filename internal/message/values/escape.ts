// Makes text safe and unambiguous to show: nothing in it is invisible, moves the cursor, or passes
// for another character.

import { count } from "../../base/values.ts";
import { characterStart } from "../diff/spans.ts";

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const PLAIN_ASCII = /^[ -~]*$/;

// Built on first use: parsing Unicode classes would be a good part of the time to import.
let patterns: ReturnType<typeof buildPatterns> | undefined;

function buildPatterns(): Record<"unseen" | "word" | "latin" | "twin" | "otherScript", RegExp> {
  const twins = "АВЕКМНОРСТХЅІЈаеорсухѕіјһԁԛԝӏΑΒΕΖΗΙΚΜΝΟΡΤΥΧνοϲϳ";
  const picture = "\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?";
  const regionFlag = "\\u{1f3f4}\\u{e0067}\\u{e0062}[\\u{e0061}-\\u{e007a}]{3}\\u{e007f}";
  const emoji = `${regionFlag}|[#*\\d]\\ufe0f\\u20e3|${picture}(?:\\u200d${picture}){0,3}`;
  return {
    // The selectors and joiners inside an emoji do show: they choose its picture.
    unseen: new RegExp(
      `(${emoji})|(?! )` +
        "[\\p{C}\\p{Z}\\p{Default_Ignorable_Code_Point}\\u2800\\u2010-\\u2012\\u2212\\u2024]",
      "gu",
    ),
    word: new RegExp("[\\p{L}\\p{Nd}\\p{Nl}]+", "gu"),
    latin: new RegExp("\\p{Script=Latin}", "u"),
    twin: new RegExp(`[${twins}]`, "gu"),
    otherScript: new RegExp(`(?![${twins}])[\\p{Script=Cyrillic}\\p{Script=Greek}]`, "u"),
  };
}

export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16);
  return SHORT_ESCAPES[character] ??
    (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`);
}

/** Escapes control and invisible characters. Doing so twice changes nothing more. */
export function visible(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  const { unseen } = patterns ??= buildPatterns();
  return text.replace(unseen, (found, emoji?: string) => emoji ?? escapeCharacter(found));
}

/** Text that is not in Unicode's composed form looks just like text that is. */
function escapeUncomposed(text: string): string {
  if (text.normalize() === text) return text;
  let previous = "";
  return Array.from(text, (character) => {
    const pair = previous + character;
    const changes = character.normalize() !== character ||
      pair.normalize() !== previous.normalize() + character;
    previous = changes ? pair.slice(-8) : character;
    return changes ? escapeCharacter(character) : character;
  }).join("");
}

/** Greek and Cyrillic letters that pass for Latin ones are left alone in their own languages. */
function escapeLookAlikes(text: string, context: string): string {
  const { word, latin, twin, otherScript } = patterns ??= buildPatterns();
  const isOtherLanguage = otherScript.test(context);
  return text.replace(word, (found) => {
    const unmasked = isOtherLanguage && !latin.test(found)
      ? found
      : found.replace(twin, escapeCharacter);
    // Full-width and mathematical letters and digits, ligatures, Roman numerals.
    return unmasked.replace(
      /[^\0-\u00ff]/gu,
      (letter) => PLAIN_ASCII.test(letter.normalize("NFKC")) ? escapeCharacter(letter) : letter,
    );
  });
}

/** Escapes what is invisible, and what passes for something else in the language of `context`. */
export function unmistakable(text: string, context = text): string {
  return PLAIN_ASCII.test(text) ? text : visible(escapeUncomposed(escapeLookAlikes(text, context)));
}

/** A string literal that evaluates to `text`. */
export function quote(text: string): string {
  return `"${unmistakable(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** Cuts `text` to about `length` characters, and says how many are left out. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = characterStart(text, length);
  return `${text.slice(0, end)}… ${text.length - end} more characters`;
}

/** Users' prose, such as a name or a reason, as one bounded line. */
export function prose(text: unknown, length = 200): string {
  return clip(visible(String(text)), length);
}

/** "… 3 more lines". */
export function leftOut(amount: number, noun: string): string {
  return `… ${count(amount, `more ${noun}`)}`;
}

/** A literal of the first `length` characters of `text`. */
export function quoteWindow(text: string, length: number): string {
  return textWindow(text, length, 0, quote, leftOut);
}

/** At most `length` characters around `centre`. `more` words what is left out at each end. */
export function textWindow(
  text: string,
  length: number,
  centre: number,
  write: (text: string) => string,
  more: typeof leftOut,
): string {
  if (text.length <= length) return write(text);
  const from = Math.max(0, Math.min(centre - Math.floor(length / 2), text.length - length));
  const start = characterStart(text, from), end = characterStart(text, from + length);
  const before = start > 0 ? `${more(start, "character")} ` : "";
  const after = end < text.length ? ` ${more(text.length - end, "character")}` : "";
  return before + write(text.slice(start, end)) + after;
}
