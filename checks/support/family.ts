// A family is the checks for one kind of value. Several families may offer the same name; the
// value decides which runs, and one that suits none fails, with or without `not`.

import { refuseSurplus } from "../../internal/base/arguments.ts";
import { hasMethod, isNullish } from "../../internal/base/values.ts";
import type { CheckDefinition } from "../../internal/chain/apply.ts";
import { beginCheck } from "../../internal/builder/builder.ts";
import type { Context } from "../../internal/builder/context.ts";
import { isVerdictRecord, type Verdict } from "../../internal/builder/verdict.ts";
import { kindInWords } from "../../internal/message/nouns.ts";
import { MessageOption } from "../../internal/message/report.ts";
import { doubt } from "../../internal/builder/doubt.ts";

export interface Kind {
  /** "a string". */
  readonly words: string;
  accepts(value: unknown, context: Context<unknown>): boolean;
}

type Check = (context: Context<never>, ...args: never[]) => unknown;

export interface Family {
  /** Left out by the checks that suit every value. */
  readonly kind?: Kind;
  /** A parameter without a default is one that the user must give. */
  readonly checks: Readonly<Record<string, Check>>;
  /** The checks that take any number of arguments, and get them as one array. */
  readonly listChecks?: Readonly<Record<string, Check>>;
  /** How many optional parameters a check has. Arguments past those are a misuse. */
  readonly optional?: Readonly<Record<string, number>>;
  /** What to write instead, where other libraries give a surplus argument a meaning. */
  readonly surplusAdvice?: Readonly<Record<string, string>>;
  readonly suitsPromise?: Readonly<Record<string, CheckDefinition["suitsPromise"]>>;
  readonly headStart?: Readonly<Record<string, CheckDefinition["headStart"]>>;
}

/** One family's check for a name. */
interface Offer extends CheckDefinition {
  readonly kind: Kind | undefined;
}

function offersOf(family: Family): Offer[] {
  const { kind, checks, listChecks = {} } = family;
  return Object.entries({ ...checks, ...listChecks }).map(([name, definition]) => {
    const check = definition as (context: Context<unknown>, ...args: unknown[]) => unknown;
    const isList = name in listChecks;
    const arity = isList ? 0 : check.length - 1;
    const most = arity + (family.optional?.[name] ?? 0);
    const run: CheckDefinition["run"] = isList ? check : (context, args) => {
      if (args.length > most) {
        const advice = family.surplusAdvice?.[name];
        refuseSurplus(name, args, most, advice);
        const verdict = check(context, ...args.slice(0, most));
        // In other libraries, `hasProperty(key, undefined)` asks for that value.
        const isValueMeant = advice !== undefined && most === 1 && args[1] === undefined;
        if (isValueMeant && isVerdictRecord(verdict) && verdict.part?.value !== undefined) {
          doubt(context, `it ignores the undefined. ${advice} Or leave the undefined out.`);
        }
        return verdict;
      }
      // A spread costs as much as a simple check does.
      if (args.length === 0) return check(context);
      return args.length === 1 ? check(context, args[0]) : check(context, ...args);
    };
    const suitsPromise = family.suitsPromise?.[name], headStart = family.headStart?.[name];
    return { name, kind, run, arity, suitsPromise, headStart, isCustom: false };
  });
}

export function definitionsOf(families: readonly Family[]): CheckDefinition[] {
  const byName = new Map<string, Offer[]>();
  for (const offer of families.flatMap(offersOf)) {
    byName.set(offer.name, [...byName.get(offer.name) ?? [], offer]);
  }
  return Array.from(byName, ([name, offers]) => {
    const first = offers[0]!;
    return first.kind === undefined ? first : { ...first, run: dispatcher(name, offers) };
  });
}

function dispatcher(name: string, offers: readonly Offer[]): CheckDefinition["run"] {
  return (context, args) => {
    for (let index = 0; index < offers.length; index++) {
      const { kind, run } = offers[index]!;
      if (kind!.accepts(context.value, context)) return run(context, args);
    }
    return wrongKind(context, name, offers.map(({ kind }) => kind!));
  };
}

function wrongKind(context: Context<unknown>, name: string, kinds: readonly Kind[]): Verdict {
  const words = [...new Set(kinds.map((kind) => kind.words))];
  const needed = [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" or ");
  const isMissing = isNullish(context.value);
  return beginCheck(context)
    .failEitherWayWhen(
      () => true,
      isMissing
        ? "The {checked} is {got}, but {name} needs {needed}."
        : "The {checked} is of the wrong kind: {name} needs {needed}, and got {got}.",
      {
        flags: isMissing ? MessageOption.NoCheckedBlock : MessageOption.None,
        values: { name, needed, got: kindInWords(context.value) },
        note: hasMethod(context.value, Symbol.asyncIterator) && words.includes("an iterable")
          ? "Await whoseItems() first."
          : undefined,
      },
    )
    .endCheck();
}
