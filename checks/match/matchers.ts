// What each function of `match` accepts.

import {
  loopIndexIn,
  refuse,
  refuseSurplus,
  requireClass,
  requireFunction,
  requireItems,
  requirePattern,
} from "../../internal/base/arguments.ts";
import { misuse } from "../../internal/base/errors.ts";
import {
  type Class,
  count,
  isNullish,
  isObject,
  isThenable,
  search,
  silence,
} from "../../internal/base/values.ts";
import { type EntryPoint, onBehalfOf } from "../../internal/chain/call_site.ts";
import { Comparison } from "../../internal/compare/comparison.ts";
import {
  areClose,
  requireTolerance,
  type Tolerance,
} from "../../internal/compare/options/rules.ts";
import { isOfClass } from "../../internal/inspect/classes.ts";
import { isCollection } from "../../internal/inspect/items/size.ts";
import { type Inner, Matcher, Unordered } from "../../internal/inspect/matcher.ts";
import { sequenceOf } from "../../internal/inspect/items/sequence.ts";
import { BodyRun } from "../../internal/builder/body.ts";
import { failureSummary } from "../../internal/message/failure.ts";
import {
  type Issue,
  issueLine,
  requireSchema,
  type StandardSchema,
  validate,
} from "../schema/standard_schema.ts";
import { doubt } from "../../internal/builder/doubt.ts";
import { noteBodyFailure } from "../../internal/builder/wrong_kind.ts";
import { reportDoubt } from "../../internal/chain/report_doubt.ts";
import { USUAL_SETTINGS } from "../../internal/builder/settings.ts";
import type { InternalContext } from "../../internal/builder/context.ts";

interface Test {
  accepts?(value: unknown): boolean;
  whyNot?(value: unknown): string | undefined;
  readonly inner?: Inner;
}

const MOST_ISSUES = 3;

/** What those who give more arguments most likely mean. */
const ADVICE: Readonly<Record<string, string>> = {
  any: "For one of several classes, use isInstanceOfOneOf in match.that.",
  anything: "For any instance of a class, use match.any.",
  unordered: "Put the items in one array.",
};

class SharedMatcher extends Matcher {
  /** Jest and Vitest call this, so that these matchers work inside theirs. */
  asymmetricMatch(value: unknown): boolean {
    return new Comparison(this).equal(value, this);
  }
}

function any(type: Class): Test {
  requireClass("match.any", type);
  return { accepts: (value) => isOfClass(value, type) };
}

function anything(): Test {
  return { accepts: (value) => !isNullish(value) };
}

function closeTo(expected: number, tolerance: Tolerance): Test {
  if (typeof expected !== "number" || expected !== expected) {
    refuse("match.closeTo", "a number", expected);
  }
  requireTolerance("match.closeTo", tolerance);
  return { accepts: (value) => typeof value === "number" && areClose(value, expected, tolerance) };
}

function pattern(pattern: RegExp): Test {
  requirePattern("match.pattern", pattern);
  return { accepts: (value) => typeof value === "string" && search(pattern, value) !== null };
}

function that(body: (value: unknown) => unknown): Test {
  requireFunction("match.that", body);
  return {
    inner: {
      // In place of `accepts`, since only this is told which chain the comparison serves.
      sides(value, { reader }): [unknown, unknown] | undefined {
        const context = (reader as Partial<InternalContext>).running;
        const run = new BodyRun("match.that", body, [value]), failure = run.failure();
        if (failure !== undefined) return void (context && noteBodyFailure(context, failure));
        const reason = run.doubtAbout(run.result);
        if (context === undefined) reportDoubt(run.name, reason, USUAL_SETTINGS);
        else if (reason !== undefined) doubt(context, `in match.that, ${reason}`);
        return [value, value];
      },
    },
    whyNot(value): string | undefined {
      const failure = new BodyRun("match.that", body, [value]).failure();
      return failure && failureSummary(failure);
    },
  };
}

function fields(partial: unknown): Test {
  if (!isObject(partial)) refuse("match.fields", "an object", partial);
  if (new Comparison(partial).isVacuous(partial)) {
    misuse(
      "use match.fields",
      "with no field it verifies nothing. Give it at least one, or use match.any(Object).",
    );
  }
  return {
    inner: { mode: "fields", sides: (value) => isObject(value) ? [value, partial] : undefined },
  };
}

function exactly(expected: unknown): Test {
  return { inner: { mode: "equal", sides: (value) => [value, expected] } };
}

function containing(...items: unknown[]): Test {
  requireItems("match.containing", items);
  return {
    accepts(value): boolean {
      if (typeof value !== "string") return false;
      if (items.includes("")) misuse("use match.containing", 'every string contains "".');
      return items.every((item) => typeof item === "string" && value.includes(item));
    },
    inner: {
      mode: "equal",
      sides(value, judge): [Unordered, Unordered] | undefined {
        if (!isCollection(value)) return undefined;
        const missing = judge.missingFrom(sequenceOf(value, judge.reader).all(), items);
        return [new Unordered([]), new Unordered(missing)];
      },
    },
  };
}

function unordered(list: unknown): Test {
  if (!isCollection(list)) refuse("match.unordered", "an array or another iterable", list);
  const wanted = new Unordered(sequenceOf(list, {}).all());
  return {
    inner: {
      mode: "equal",
      sides(value, { reader }): [Unordered, Unordered] | undefined {
        if (!isCollection(value)) return undefined;
        const sequence = sequenceOf(value, reader);
        sequence.has(wanted.items.length);
        return [new Unordered(sequence.items), wanted];
      },
    },
  };
}

function optional(expected: unknown): Test {
  return {
    accepts: () => true,
    inner: { isOptional: true, sides: (value) => value === undefined ? value : [value, expected] },
  };
}

function schema(schema: StandardSchema): Test {
  requireSchema("match.schema", schema);
  const issuesOf = (value: unknown): Iterable<Issue> | undefined => {
    const validation = validate("match.schema", schema, value);
    if (!isThenable(validation)) return validation.issues;
    silence(validation);
    return misuse(
      "use match.schema",
      "the schema is asynchronous, and a matcher cannot wait. Await matchesSchema instead.",
    );
  };
  return {
    accepts: (value) => issuesOf(value) === undefined,
    whyNot(value): string {
      const issues = [...issuesOf(value) ?? []], more = issues.length - MOST_ISSUES;
      const print = (key: unknown): string => JSON.stringify(key) ?? String(key);
      const lines = issues.slice(0, MOST_ISSUES).map((issue) => issueLine(issue, print));
      return [...lines, ...more > 0 ? [`… ${count(more, "more issue")}`] : []].join("\n");
    },
  };
}

function maker(name: string, testFor: (...args: never[]) => Test): EntryPoint {
  return function entryPoint(this: unknown, ...given: unknown[]): Matcher {
    // `Array.from(classes, match.any)` adds an index, and calls the function without `match`.
    const isFromLoop = this === undefined && loopIndexIn(given) !== undefined;
    const most = testFor === containing ? given.length : testFor.length;
    const args = given.slice(0, most);
    const { accepts = () => false, whyNot, inner } = onBehalfOf(entryPoint, () => {
      if (!isFromLoop) refuseSurplus(`match.${name}`, given, most, ADVICE[name]);
      const test = testFor(...args as never[]);
      if (args.length < most) misuse(`use match.${name}`, "it needs a value, and got none.");
      return test;
    });
    return new SharedMatcher(accepts, [name, ...args], whyNot, inner);
  };
}

const TESTS = {
  any,
  anything,
  closeTo,
  pattern,
  that,
  fields,
  exactly,
  containing,
  unordered,
  optional,
  schema,
};

export const matchers: Readonly<Record<string, EntryPoint>> = Object.fromEntries(
  Object.entries(TESTS).map(([name, testFor]) => [name, maker(name, testFor)]),
);
