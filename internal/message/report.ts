// What a failed check has recorded. `compose` lays it out as the lines of a `Failure`.

/**
 * Flags that change a message's blocks. Join them with `|`.
 *
 * ```ts
 * import { check } from "@checkthat/check";
 * import { MessageOption } from "@checkthat/check/extend";
 * check(MessageOption.NoCheckedBlock | MessageOption.ForceType).hasFlag(MessageOption.ForceType);
 * ```
 */
export const MessageOption: {
  /** The usual message. */
  readonly None: 0;
  /** Leaves out the checked value. */
  readonly NoCheckedBlock: 1;
  /** Leaves out the expected value. */
  readonly NoExpectedBlock: 2;
  /** Adds each value's type. */
  readonly ForceType: 4;
  /** Adds a tag to objects that is the same for the same object in every message. */
  readonly WithHash: 8;
} = Object.freeze({ None: 0, NoCheckedBlock: 1, NoExpectedBlock: 2, ForceType: 4, WithHash: 8 });

/** Flags of {@linkcode MessageOption}, joined with `|`. */
export type MessageOption = number;

/** Writes a value as JavaScript on one short line. `focus` is the path to keep in view. */
export type Print = (value: unknown, focus?: readonly unknown[]) => string;

/** A line of detail. A marked one is a line of a diff: `-` checked, `+` expected. */
export type Detail = string | { readonly mark: "-" | "+"; readonly text: string };

/** What a message holds besides its sentence. */
export interface MessageParts {
  /** Flags of {@linkcode MessageOption}. */
  readonly flags?: MessageOption;
  /** Fills named placeholders. A string goes in as text, all else as JavaScript. */
  readonly values?: Readonly<Record<string, unknown>>;
  /** Text that follows the sentence. */
  readonly note?: string | undefined;
  /** Lines under the sentence. */
  readonly details?: readonly Detail[] | undefined;
  /** The keys and indexes that lead to the part of the checked value to keep in view. */
  readonly focus?: readonly unknown[] | undefined;
  /** The same for the expected value. */
  readonly expectedFocus?: readonly unknown[] | undefined;
  /** The error's `cause`. */
  readonly cause?: unknown;
}

/** Flags, parts, or a function that makes the parts only if the message is shown. */
export type MessageOptions = MessageOption | MessageParts | ((print: Print) => MessageParts);

/** The keys and indexes that lead to the part of a value that has to stay in view. */
export type Focus = readonly unknown[];

/** A value's name, or a function for one that needs printing, which a pass must not do. */
export type Name = string | (() => string);

/** The step that failed, and the value that it was about. */
export interface Statement {
  readonly template: string;
  readonly options: MessageOptions | undefined;
  readonly value: unknown;
  readonly name: Name | undefined;
}

export interface Expectation {
  readonly form: "value" | "values" | "type" | "given";
  readonly value: unknown;
  readonly comparison: string | undefined;
  readonly negatedComparison: string;
}

export interface Report {
  readonly statement: Statement;
  readonly expectation: Expectation | undefined;
  readonly isNegated: boolean;
  readonly focus: Focus | undefined;
  /** Only built-in checks get improved wording: authors test their own letter for letter. */
  readonly isBuiltIn: boolean;
  /** From `because`. */
  readonly reason: string | undefined;
}

export function nameText(name: Name): string {
  return typeof name === "function" ? name() : name;
}
