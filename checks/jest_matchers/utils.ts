// `this.utils` of a matcher. The names are those of `jest-matcher-utils`.

import { compareValues, type Context, type Print } from "../../internal/api/extend.ts";
import { type Equals, iterableEquality, subsetEquality, type Tester } from "./equals.ts";
import type { MatcherPrinter } from "./matcher_printer.ts";

/**
 * What `matcherHint` shows besides the matcher's name.
 * @internal
 */
export interface HintOptions {
  /** Adds `.not`. */
  readonly isNot?: boolean | undefined;
  /** Is ignored. */
  readonly promise?: string | undefined;
  /** The name of a second argument. */
  readonly secondArgument?: string | undefined;
  /** A comment after the call. */
  readonly comment?: string | undefined;
}

/**
 * The `utils` of a matcher.
 * @internal
 */
export type MatcherUtils =
  & Record<"stringify" | "printReceived" | "printExpected", (value: unknown) => string>
  & Record<
    | `${"EXPECTED" | "RECEIVED" | "INVERTED" | "DIM"}_COLOR`
    | "BOLD_WEIGHT"
    | "highlightTrailingWhitespace",
    (text: unknown) => string
  >
  & Record<
    `ensure${"NoExpected" | "ActualIsNumber" | `ExpectedIs${"Number" | "NonNegativeInteger"}`}`,
    (value: unknown, matcherName: string, options?: HintOptions) => void
  >
  & Record<"iterableEquality" | "subsetEquality", Tester>
  & {
    ensureNumbers(actual: unknown, expected: unknown, name: string, options?: HintOptions): void;
    matcherHint(name: string, received?: string, expected?: string, options?: HintOptions): string;
    matcherErrorMessage(hint: string, generic: string, specific?: string): string;
    printWithType<Value>(name: string, value: Value, print: (value: Value) => string): string;
    diff(expected: unknown, received: unknown, options?: object): string;
    printDiffOrStringify(
      expected: unknown,
      received: unknown,
      expectedLabel: string,
      receivedLabel: string,
      expand?: boolean,
    ): string;
    getLabelPrinter(...labels: string[]): (label: string) => string;
    pluralize(word: string, count: number): string;
  };

export function utilsFor(
  context: Context<unknown>,
  printer: MatcherPrinter,
  equals: Equals,
): MatcherUtils {
  const show = (value: unknown): string => printer.value(value);
  const diff = (expected: unknown, received: unknown, labels = ["Expected", "Received"]): string =>
    printer.text((print) =>
      differences(context, expected, received, print) ??
        `${labels[0]}: ${print(expected)}\n${labels[1]}: ${print(received)}`
    );
  const guard =
    (side: string, needed: string, fits: (value: unknown) => boolean) =>
    (value: unknown, name: string): void => {
      if (!fits(value)) {
        throw new Error(`${name} needs ${needed} as the ${side} value, and got ${show(value)}.`);
      }
    };
  const ensureActualIsNumber = guard("received", "a number or a bigint", isNumeric);
  const ensureExpectedIsNumber = guard("expected", "a number or a bigint", isNumeric);

  return {
    stringify: (value) => printer.readable(value),
    printReceived: show,
    printExpected: show,
    printWithType,
    diff: (expected, received) => diff(expected, received),
    printDiffOrStringify: (expected, received, ...labels) =>
      diff(expected, received, labels as string[]),
    matcherHint,
    matcherErrorMessage: (hint, generic, specific = "") =>
      `${hint}\n\n${generic}\n\n${specific}`.trimEnd(),
    getLabelPrinter: (...labels) => (label) =>
      `${label}: `.padEnd(Math.max(...labels.map(({ length }) => length)) + 2),
    pluralize: (word, count) => `${count} ${word}${count === 1 ? "" : "s"}`,
    EXPECTED_COLOR: String,
    RECEIVED_COLOR: String,
    INVERTED_COLOR: String,
    DIM_COLOR: String,
    BOLD_WEIGHT: String,
    highlightTrailingWhitespace: String,
    ensureNoExpected: guard("expected", "nothing", (value) => value === undefined),
    ensureActualIsNumber,
    ensureExpectedIsNumber,
    ensureExpectedIsNonNegativeInteger: guard("expected", "a whole number from 0 up", isCount),
    ensureNumbers(actual, expected, name): void {
      ensureActualIsNumber(actual, name);
      ensureExpectedIsNumber(expected, name);
    },
    iterableEquality,
    subsetEquality: subsetEquality.bind({ equals }),
  };
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Older matchers give the name as ".not.toBeEven", and newer ones as "toBeEven" with `isNot`. */
function matcherHint(
  name: string,
  received = "received",
  expected = "expected",
  { isNot, secondArgument, comment }: HintOptions = {},
): string {
  const steps = `${isNot ? ".not" : ""}${name.includes(".") ? "" : "."}${name}`;
  const args = expected && secondArgument ? `${expected}, ${secondArgument}` : expected;
  return `check(${received})${steps}(${args})${comment ? ` // ${comment}` : ""}`;
}

function printWithType<Value>(name: string, value: Value, print: (value: Value) => string): string {
  const type = Array.isArray(value) ? "array" : typeof value;
  const typeLine = value === null || value === undefined ? "" : `${name} has type:  ${type}\n`;
  return `${typeLine}${name} has value: ${print(value)}`;
}

/** The differences as `isEqualTo` lists them, unless it would only show the two values. */
function differences(
  context: Context<unknown>,
  expected: unknown,
  received: unknown,
  print: Print,
): string | undefined {
  const { note, details = [] } = compareValues(context, received, expected).explanation(print);
  const lines = details.map((line) =>
    typeof line === "string" ? line : `${line.mark} ${line.text}`
  );
  return lines.length === 0 ? undefined : [note ?? [], lines].flat().join("\n");
}
