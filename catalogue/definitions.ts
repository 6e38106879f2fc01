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

type Check = (context: Context<unknown>, ...args: unknown[]) => unknown;

function offerOf(family: Family, name: string): Offer {
  const { kind, checks, listChecks } = family;
  const check = (checks[name] ?? listChecks![name]) as Check;
  const isList = !(name in checks);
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
}

export function namesIn(families: readonly Family[]): Set<string> {
  const names = new Set<string>();
  for (const { checks, listChecks } of families) {
    for (const name in checks) names.add(name);
    for (const name in listChecks) names.add(name);
  }
  return names;
}

export function definitionOf(name: string, families: readonly Family[]): CheckDefinition {
  const offers = families.filter(({ checks, listChecks = {} }) =>
    name in checks || name in listChecks
  )
    .map((family) => offerOf(family, name));
  const first = offers[0]!;
  return first.kind === undefined ? first : { ...first, run: dispatcher(offers) };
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
