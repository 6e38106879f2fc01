// Turns the families into one method for each name. Where several families offer a name, the value
// decides which check runs. A value that suits none fails, with or without `not`.

import type { Family } from "../checks/support/family.ts";
import { areFromLoop, refuseSurplus } from "../internal/base/arguments.ts";
import type { Context } from "../internal/builder/context.ts";
import { doubt } from "../internal/builder/doubt.ts";
import { wrongKind } from "../internal/builder/guards.ts";
import { isVerdictRecord } from "../internal/builder/verdict.ts";
import type { CheckDefinition } from "../internal/chain/apply.ts";

type Check = (context: Context<unknown>, ...args: unknown[]) => unknown;
type Run = CheckDefinition["run"];

export function namesIn({ checks, listChecks = {} }: Family): string[] {
  return [...Object.keys(checks), ...Object.keys(listChecks)];
}

export function definitionOf(name: string, all: readonly Family[]): CheckDefinition {
  const families = all.filter((family) => namesIn(family).includes(name)), first = families[0]!;
  return {
    name,
    run: first.kinds === undefined ? runOf(first, name) : runByKind(families, name),
    arity: arityOf(first, name),
    suitsPromise: first.suitsPromise?.[name],
    headStart: first.headStart?.[name],
    isCustom: false,
  };
}

/** How many arguments a check needs after its context. One that takes a list needs none. */
function arityOf({ checks }: Family, name: string): number {
  return (checks[name]?.length ?? 1) - 1;
}

function runByKind(families: readonly Family[], name: string): Run {
  const choices = families.flatMap((family) => {
    const run = runOf(family, name);
    return family.kinds!.map((kind) => ({ kind, run }));
  });
  return (context, args) => {
    for (let index = 0; index < choices.length; index++) {
      const { kind, run } = choices[index]!;
      if (kind.accepts(context.value, context)) return run(context, args);
    }
    const words = [...new Set(choices.map(({ kind }) => kind.words))], last = words.pop()!;
    return wrongKind(context, words.length === 0 ? last : `${words.join(", ")} or ${last}`);
  };
}

/** Calls the family's check with the arguments that it takes, and refuses any others. */
function runOf(family: Family, name: string): Run {
  const check = family.checks[name] as Check | undefined;
  if (check === undefined) return family.listChecks![name] as Run;
  const arity = arityOf(family, name), most = arity + (family.optional?.[name] ?? 0);
  const advice = family.surplusAdvice?.[name];
  return (context, args) => {
    // Spreading the arguments would double the time of a simple check.
    if (args.length === 0) return check(context);
    if (args.length <= most) {
      return args.length === 1 ? check(context, args[0]) : check(context, ...args);
    }
    refuseSurplus(name, args, most, advice);
    // The index that `forEach` adds must not fill an optional parameter.
    const given = areFromLoop(args) ? Math.min(most, Math.max(arity, 1)) : most;
    const verdict = check(context, ...args.slice(0, given));
    // After the key of a part, as in `hasProperty(key, undefined)`, other libraries take its value.
    const isValueMeant = advice !== undefined && most === 1 && args[1] === undefined;
    if (isValueMeant && isVerdictRecord(verdict) && verdict.part?.value !== undefined) {
      doubt(context, `it ignores the undefined. ${advice} Or leave the undefined out.`);
    }
    return verdict;
  };
}
