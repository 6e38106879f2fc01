// What each function of `match` accepts.

import { guard, misuse, wrongArgument } from "../../internal/api/extend.ts";
import type { Class, Context } from "../../internal/api/extend.ts";
import {
  areClose,
  bodyTest,
  Comparison,
  matcherMaker,
  requireTolerance,
  Unordered,
} from "../../internal/api/compare.ts";
import type { MatcherTest, Tolerance } from "../../internal/api/compare.ts";
import {
  isCollection,
  isNullish,
  isObject,
  isOfClass,
  isThenable,
  search,
  sequenceOf,
  silence,
} from "../../internal/api/inspect.ts";
import { count } from "../../internal/api/message.ts";
import { issueLine, requireSchema, validate } from "../schema/standard_schema.ts";
import type { Issue, StandardSchema } from "../schema/standard_schema.ts";
import { pointArgument, pointOf, toleranceOf } from "../time/time_point.ts";

type MatchCall = Context<unknown>;

const MOST_ISSUES = 3;

function any(context: MatchCall, type: Class): MatcherTest {
  guard.class(context, type);
  return { accepts: (value) => isOfClass(value, type) };
}

function anything(_: MatchCall): MatcherTest {
  return { accepts: (value) => !isNullish(value) };
}

function closeTo(context: MatchCall, expected: number, tolerance: Tolerance): MatcherTest {
  const scale = pointOf(expected)?.scale;
  if (scale !== undefined) {
    const centre = pointArgument(context, scale, expected), most = toleranceOf(context, tolerance);
    return {
      accepts(value): boolean {
        const { scale: own, nanoseconds: time } = pointOf(value) ?? {};
        return own === scale && time !== undefined && time >= centre - most &&
          time <= centre + most;
      },
    };
  }
  if (typeof expected !== "number" || expected !== expected) {
    wrongArgument(context, "a number or a date", expected);
  }
  requireTolerance("match.closeTo", tolerance);
  return { accepts: (value) => typeof value === "number" && areClose(value, expected, tolerance) };
}

function pattern(context: MatchCall, pattern: RegExp): MatcherTest {
  guard.pattern(context, pattern);
  return { accepts: (value) => typeof value === "string" && search(pattern, value) !== null };
}

function that(context: MatchCall, body: (value: unknown) => unknown): MatcherTest {
  guard.function(context, body);
  return bodyTest(body);
}

function fields(context: MatchCall, partial: unknown): MatcherTest {
  if (!isObject(partial)) wrongArgument(context, "an object", partial);
  if (new Comparison(partial).isVacuous(partial)) {
    misuse(
      context,
      "with no field it verifies nothing. Give it at least one, or use match.any(Object).",
    );
  }
  return {
    inner: { mode: "fields", sides: (value) => isObject(value) ? [value, partial] : undefined },
  };
}

function exactly(_: MatchCall, expected: unknown): MatcherTest {
  return { inner: { mode: "equal", sides: (value) => [value, expected] } };
}

function containing(context: MatchCall, ...items: unknown[]): MatcherTest {
  guard.nonEmptyList(context, items);
  return {
    accepts(value): boolean {
      if (typeof value !== "string") return false;
      if (items.includes("")) misuse(context, 'every string contains "".');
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

function unordered(context: MatchCall, list: unknown): MatcherTest {
  if (!isCollection(list)) wrongArgument(context, "an array or another iterable", list);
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

function optional(_: MatchCall, expected: unknown): MatcherTest {
  return {
    accepts: () => true,
    inner: { isOptional: true, sides: (value) => value === undefined ? value : [value, expected] },
  };
}

function schema(context: MatchCall, schema: StandardSchema): MatcherTest {
  requireSchema(context, schema);
  const issuesOf = (value: unknown): Iterable<Issue> | undefined => {
    const validation = validate(context, schema, value);
    if (!isThenable(validation)) return validation.issues;
    silence(validation);
    return misuse(
      context,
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

export const matchers = {
  any: matcherMaker("any", any, {
    surplusAdvice: "For one of several classes, use isInstanceOfOneOf in match.that.",
  }),
  anything: matcherMaker("anything", anything, {
    surplusAdvice: "For any instance of a class, use match.any.",
  }),
  closeTo: matcherMaker("closeTo", closeTo),
  pattern: matcherMaker("pattern", pattern),
  that: matcherMaker("that", that),
  fields: matcherMaker("fields", fields),
  exactly: matcherMaker("exactly", exactly),
  containing: matcherMaker("containing", containing, { takesList: true }),
  unordered: matcherMaker("unordered", unordered, { surplusAdvice: "Put the items in one array." }),
  optional: matcherMaker("optional", optional),
  schema: matcherMaker("schema", schema),
};
