import { beginCheck, type Context, guard, type Verdict } from "../../internal/api/extend.ts";
import type { Link, Mode, On } from "../../internal/api/chain.ts";
import { charactersOf } from "../../internal/api/inspect.ts";
import {
  firstDifference,
  foldCase,
  LINE_END,
  soleDifference,
  withoutEscapes,
} from "../../internal/api/message.ts";
import { type Family, NULLISH, STRING } from "../support/family.ts";
import { is, type Predicate } from "../support/predicates.ts";
import { BY_PLACE, checksFor, endRelation } from "../support/relations.ts";
import { doubtTimestamps, orderInTime } from "../support/timestamps.ts";
import { navigateToJson } from "./json.ts";

/** The checks of a string as a whole. */
export interface StringContentChecks<T, M extends Mode> {
  /**
   * Is null, undefined, empty or only white space.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(" \t").isNullOrWhiteSpace();
   * ```
   */
  isNullOrWhiteSpace(): Link<T, M>;
  /**
   * Has a character other than white space.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(" tea ").hasContent();
   * ```
   */
  hasContent(): Link<T, M>;
  /**
   * Is equal to `expected` but for case, in any script and in no particular locale.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("Straße").isEqualIgnoringCase("STRASSE");
   * ```
   */
  isEqualIgnoringCase(expected: string): Link<T, M>;
  /**
   * Sorts before `other`, as `<` has it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("milk").isBefore("tea");
   * ```
   */
  isBefore(other: string): Link<T, M>;
  /**
   * Sorts after `other`, as `>` has it.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea").isAfter("milk");
   * ```
   */
  isAfter(other: string): Link<T, M>;
  /**
   * Is one letter of any script, with its marks.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("é").isALetter();
   * ```
   */
  isALetter(): Link<T, M>;
  /**
   * Is one decimal digit of any script.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("7").isADigit();
   * ```
   */
  isADigit(): Link<T, M>;
  /**
   * Is one punctuation mark of any script.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("¿").isAPunctuationMark();
   * ```
   */
  isAPunctuationMark(): Link<T, M>;
  /**
   * Goes on with the lines, split at LF, CRLF or CR. A final line end starts no new line.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("tea\r\nmilk\n").asLines().containsExactly("tea", "milk");
   * ```
   */
  asLines(): On<string[], M>;
  /**
   * Goes on with the text without terminal escapes, such as colours and links.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check("\x1b[31merror\x1b[39m: full").withoutAnsi().isEqualTo("error: full");
   * ```
   */
  withoutAnsi(): On<string, M>;
  /**
   * Goes on with the value that the string holds as JSON, which you may type as `Json`. A byte-
   * order mark is skipped.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check('{"id":7}').asJson().isEqualTo({ id: 7 });
   * ```
   */
  asJson<Json = unknown>(): On<Json, M>;
}

function isBlank(text: string | null | undefined): boolean {
  return /^[\s\u0085]*$/.test(text ?? "");
}

function oneCharacter(words: string, category: string): Predicate<string> {
  return is(
    words,
    (text: string) =>
      new RegExp(`^\\p{${category}}`, "u").test(text) && charactersOf(text).length === 1,
  );
}

function hasContent(context: Context<string>): Verdict {
  return beginCheck(context)
    .failWhen(isBlank, "The {checked} has no content: it is empty or only white space.")
    .onNegate("The {checked} has content whereas it should not.")
    .endCheck();
}

function isEqualIgnoringCase(context: Context<string>, expected: string): Verdict {
  guard.string(context, expected);
  const [a, b] = [foldCase(context.value), foldCase(expected)];
  return beginCheck(context)
    .failWhen(
      () => a !== b,
      "The {checked} is different from the {expected}, even ignoring case.",
      () => {
        const difference = soleDifference(a, b);
        const index = firstDifference(a, b);
        return {
          note: difference && `They also differ in ${difference}.`,
          focus: [index],
          expectedFocus: [index],
        };
      },
    )
    .defineExpectedValue(expected, "in any case")
    .onNegate("The {checked} is equal to the {expected}, ignoring case, whereas it should not be.")
    .endCheck();
}

function asLines(context: Context<string>): Verdict {
  const lines = context.value.split(LINE_END);
  if (lines.at(-1) === "") lines.pop();
  return beginCheck(context).navigateTo(lines, "lines");
}

function withoutAnsi(context: Context<string>): Verdict {
  return beginCheck(context).navigateTo(withoutEscapes(context.value), "plain text");
}

const isNullOrWhiteSpace = is("null or white space", isBlank);
const { isBefore, isAfter } = BY_PLACE;

export const stringContentChecks: readonly Family[] = [{
  kinds: [STRING],
  checks: {
    isNullOrWhiteSpace,
    hasContent,
    isEqualIgnoringCase,
    ...checksFor(
      { isBefore, isAfter },
      (relation) => (context: Context<string>, other: string): Verdict => {
        guard.string(context, other);
        const order = orderInTime(context.value, other);
        if (!isNaN(order) && relation.holds(order, 0) !== relation.holds(context.value, other)) {
          doubtTimestamps(context, "use satisfies");
        }
        return endRelation(beginCheck(context), relation, [context.value, other], other);
      },
    ),
    isALetter: oneCharacter("a letter", "L"),
    isADigit: oneCharacter("a digit", "Nd"),
    isAPunctuationMark: oneCharacter("a punctuation mark", "P"),
    asLines,
    withoutAnsi,
    asJson: (context: Context<string>): Verdict => navigateToJson(context, context.value),
  },
}, { kinds: [NULLISH], checks: { isNullOrWhiteSpace } }];
