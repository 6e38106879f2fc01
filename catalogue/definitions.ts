// Turns the families into one method for each name. Where several families offer a name, the value
// decides which check runs. A value that suits none fails, with or without `not`.

import type { Family, Kind } from "../checks/support/family.ts";
import { areFromLoop, refuseSurplus } from "../internal/base/arguments.ts";
import type { Context } from "../internal/builder/context.ts";
import { doubt } from "../internal/builder/doubt.ts";
import { wrongKind } from "../internal/builder/guards.ts";
import { isVerdictRecord } from "../internal/builder/verdict.ts";
import type { CheckDefinition } from "../internal/chain/apply.ts";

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
        // The index that `forEach` adds must not fill an optional parameter.
        const given = areFromLoop(args) ? Math.min(most, Math.max(arity, 1)) : most;
        const verdict = check(context, ...args.slice(0, given));
        // In other libraries, `hasProperty(key, undefined)` asks for that value.
        const isValueMeant = advice !== undefined && most === 1 && args[1] === undefined;
        if (isValueMeant && isVerdictRecord(verdict) && verdict.part?.value !== undefined) {
          doubt(context, `it ignores the undefined. ${advice} Or leave the undefined out.`);
        }
        return verdict;
      }
      // Spreading the arguments would double the time of a simple check.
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
  return Array.from(byName.values(), (offers) => {
    const first = offers[0]!;
    return first.kind === undefined ? first : { ...first, run: dispatcher(offers) };
  });
}

function dispatcher(offers: readonly Offer[]): CheckDefinition["run"] {
  return (context, args) => {
    for (let index = 0; index < offers.length; index++) {
      const { kind, run } = offers[index]!;
      if (kind!.accepts(context.value, context)) return run(context, args);
    }
    const words = [...new Set(offers.map(({ kind }) => kind!.words))], last = words.pop()!;
    return wrongKind(context, words.length === 0 ? last : `${words.join(", ")} or ${last}`);
  };
}
