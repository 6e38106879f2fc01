// Reads JSON for `asJson` and `whoseJson`. The place of a fault is found here, since the runtimes
// word their errors differently and Bun's has no position.

import { beginCheck, type Context, doubt, type Verdict } from "../../internal/api/extend.ts";
import { clip, positionIn, quoteWindow } from "../../internal/api/message.ts";

/** Goes on with the value that `text` holds. `label` names the text if it is not the value. */
export function navigateToJson(context: Context<unknown>, text: string, label?: string): Verdict {
  const start = text.startsWith("\ufeff") ? 1 : 0;
  const whole = beginCheck(context);
  let value: unknown;
  try {
    value = JSON.parse(text.slice(start));
  } catch {
    const index = faultIn(text, start);
    const [found] = text.slice(index, index + 2);
    (label === undefined ? whole : whole.checkSutAttributes(() => text, label))
      .fail("The {checked} is not valid JSON: unexpected {found} at {where}.", {
        values: {
          found: found === undefined ? "end" : quoteWindow(found, 2),
          where: `${positionIn(text, index, true)} (index ${index})`,
        },
        focus: [index],
      });
  }
  const rounded = value === undefined ? undefined : roundedIntegerIn(text);
  if (rounded !== undefined) {
    doubt(
      context,
      `a number cannot hold ${clip(rounded, 40)}, which is read as ${Number(rounded)}. For the ` +
        "exact digits, check the text. For the rounded number, check JSON.parse(text).",
    );
  }
  return whole.navigateTo(value, "JSON");
}

/** The first integer in valid JSON that comes out as another. */
function roundedIntegerIn(json: string): string | undefined {
  if (!/(?<![\d."])\d{16}/.test(json)) return undefined;
  const outsideStrings = json.replace(/\\./g, "").replace(/"[^"]*"/g, "");
  return outsideStrings.match(/-?\d[\d.eE+-]*/g)?.find((digits) => {
    const number = Number(digits);
    if (!/^-?\d{16,}$/.test(digits) || String(number) === digits) return false;
    return !Number.isFinite(number) || BigInt(number) !== BigInt(digits);
  });
}

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The index of the first character that JSON does not allow where it stands. */
function faultIn(text: string, start: number): number {
  let index = start;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = index;
    const isThere = pattern.test(text);
    if (isThere) index = pattern.lastIndex;
    return isThere;
  };
  const take = (mark: string): boolean => skip(SPACE) && text[index] === mark && ++index > 0;
  const restOfString = (): boolean => {
    while (skip(STRING_PIECE));
    return text[index] === '"' && ++index > 0;
  };

  const closers: string[] = [];
  while (true) {
    if (closers.at(-1) === "}" && !(take('"') && restOfString() && take(":"))) return index;
    const closer = take("{") ? "}" : take("[") ? "]" : undefined;
    if (closer === undefined) {
      if (!(take('"') ? restOfString() : skip(SCALAR))) return index;
    } else if (!take(closer)) {
      closers.push(closer);
      continue;
    }
    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop();
    if (skip(SPACE) && (closers.length === 0 || !take(","))) return index;
  }
}
