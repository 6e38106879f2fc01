import { refuse } from "../base/arguments.ts";
import type { Rules } from "../compare/options/rules.ts";
import { accessor } from "../message/diff/paths.ts";
import { Printer } from "../message/values/printer.ts";
import { type Name, nameText } from "../message/report.ts";
import type { Style } from "../message/values/style.ts";
import type { VerdictRecord } from "./verdict.ts";

/** What a check is given. Its type decides on which values the editor offers the check. */
export interface Context<T> {
  /** The checked value. */
  readonly value: T;
  // A running check always has these two. They are optional so that `{ value }` is still a Context.
  /**
   * Whether `not` stands before the check. The chain inverts the verdict, so the check must not.
   */
  readonly isNegated?: boolean;
  /** The name that the check was called by. */
  readonly checkName?: string;
}

/** What `check.configure` sets. */
export interface Settings {
  readonly rules: Rules;
  readonly style: Style;
  readonly isStrict: boolean;
  readonly polling: Readonly<Record<"timeout" | "interval" | "during", number>>;
}

/** A context with the members that only the library uses. */
export interface InternalContext<T = unknown> extends Context<T> {
  /** The name of the running check. */
  readonly checkName: string;
  readonly name: Name | undefined;
  /** What `because` gave. */
  readonly reason: string | undefined;
  readonly isNegated: boolean;
  /** Identifies the chain, whose checks share the items that they read from an iterator. */
  readonly reader: object;
  /** What earlier checks of the chain left for later ones on the same value. */
  readonly memo: unknown;
  readonly settings: Settings;
  /** Work such as listening for an event, begun at the call while earlier checks were pending. */
  readonly headStart: HeadStart | undefined;
  readonly isCustom: boolean;
  /** The verdict that the check began last. It links to those that it began before. */
  lastRecord: VerdictRecord | undefined;
  /**
   * This context, also from a copy of it. On the chain's `reader` it is that of the latest check,
   * which is how a matcher deep in a comparison finds the check that it serves.
   */
  readonly running: InternalContext;
  /** The failure of a body that the check ran. See `wrong_kind.ts`. */
  bodyFailure: Error | undefined;
  /** A doubt that counts only if the chain ends here. To go on, as with `.and`, settles it. */
  doubtIfLast: string | undefined;
  addDoubt(reason: string): void;
}

export interface HeadStart {
  stop(): void;
}

export function internalContextOf<T>(context: Context<T>): InternalContext<T> {
  return context as InternalContext<T>;
}

/** As `internalContextOf`, but refuses anything else that a user gave to the function `name`. */
export function requireContext<T>(name: string, context: Context<T>): InternalContext<T> {
  if (context?.checkName === undefined) {
    refuse(name, "the context that is the check's first parameter", context);
  }
  return internalContextOf(context);
}

/**
 * The name of a part in messages: its text, a function that gives the text only if it is shown, or
 * the key of a member, which adds to the path: `address.city`.
 */
export type Label = string | (() => string) | { readonly key: unknown };

/**
 * The whole name of a part. Where the checked value has a name, that gives "first element of lines"
 * or "address.city". Without a label, the part goes by the name of the checked value.
 */
export function nameFor(context: Context<unknown>, label: Label | undefined): Name | undefined {
  const { name, settings } = internalContextOf(context);
  if (label === undefined) return name;
  if (typeof label !== "object") {
    return name === undefined ? label : () => `${nameText(label)} of ${nameText(name)}`;
  }
  const { key } = label;
  return () => {
    const print = new Printer(settings.style).inline;
    if (name !== undefined) return nameText(name) + accessor(key, print);
    return typeof key === "string" ? key : print(key);
  };
}
