// Makes text safe and unambiguous to show: nothing in it is invisible, moves the cursor, or passes
// for another character.

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const PLAIN_ASCII = /^[ -~]*$/;

// Built on first use: parsing Unicode classes would be a good part of the time to import.
let patterns: ReturnType<typeof buildPatterns> | undefined;

function buildPatterns(): Record<"unseen" | "word" | "latin" | "twin" | "otherScript", RegExp> {
  const twins = "АВЕКМНОРСТХЅІЈаеорсухѕіјһԁԛԝӏΑΒΕΖΗΙΚΜΝΟΡΤΥΧνοϲϳ";
  return {
    unseen: new RegExp(
      "(?! )[\\p{C}\\p{Z}\\p{Default_Ignorable_Code_Point}\\u2800\\u2010-\\u2012\\u2212\\u2024]",
      "gu",
    ),
    word: new RegExp("[\\p{L}\\p{Nd}\\p{Nl}]+", "gu"),
    latin: new RegExp("\\p{Script=Latin}", "u"),
    twin: new RegExp(`[${twins}]`, "gu"),
    otherScript: new RegExp(`(?![${twins}])[\\p{Script=Cyrillic}\\p{Script=Greek}]`, "u"),
  };
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16);
  return SHORT_ESCAPES[character] ??
    (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`);
}

/** Escapes control and invisible characters. Doing so twice changes nothing more. */
export function visible(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace((patterns ??= buildPatterns()).unseen, escapeCharacter);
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
function escapeLookAlikes(text: string): string {
  const { word, latin, twin, otherScript } = patterns ??= buildPatterns();
  const isOtherLanguage = otherScript.test(text);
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

/** Escapes what is invisible, and what passes for something else. */
export function unmistakable(text: string): string {
  return PLAIN_ASCII.test(text) ? text : visible(escapeUncomposed(escapeLookAlikes(text)));
}

/** A string literal that evaluates to `text`. */
export function quote(text: string): string {
  return `"${unmistakable(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** Moves `index` back if it lies between the halves of a surrogate pair. */
export function characterStart(text: string, index: number): number {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff ? index - 1 : index;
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

/** A literal of at most `length` characters of `text`, round `centre`. */
export function quoteWindow(text: string, length: number, centre = 0): string {
  return windowIn(text, length, centre, quote);
}

/** The same without quotes. */
export function plainWindow(text: string, length: number, centre = 0): string {
  return windowIn(text, length, centre, unmistakable);
}

function windowIn(text: string, length: number, centre: number, write: typeof quote): string {
  if (text.length <= length) return write(text);
  const from = Math.max(0, Math.min(centre - Math.floor(length / 2), text.length - length));
  const start = characterStart(text, from), end = characterStart(text, from + length);
  const before = start > 0 ? `… ${start} more ` : "";
  const after = end < text.length ? ` … ${text.length - end} more` : "";
  return before + write(text.slice(start, end)) + after;
}
