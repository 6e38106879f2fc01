// The matchers of `expect` that judge a value.

import { resolve } from "../../ast/bindings.ts";
import { partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { counted } from "./assertion.ts";
import {
  equality,
  identity,
  loosen,
  mindSign,
  needle,
  not,
  ORDERINGS,
  pattern,
  type Subject,
} from "./comparisons.ts";
import { distanceFor, expectedText } from "./expected_values.ts";
import { someFields } from "./partial_objects.ts";
import { leave } from "../refusal.ts";
import { isPrimitive, kindOf, lastNameOf, stringOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

export interface Expectation extends Subject {
  /** Undefined after `resolves` and `rejects`. */
  readonly actual: Node | undefined;
}

export type Matcher = (writer: Writer, subject: Expectation, args: readonly Node[]) => string;

/** Makes the chain compare as `toEqual` does. */
export function asToEqual(writer: Writer, expected: readonly Node[]): void {
  loosen(writer, expected);
  if (writer.dialect !== "std") mindSign(writer, expected);
}

export function bare(step: string, negated = `not.${step}`): Matcher {
  return (_, { isNegated }, args) => (counted(args, 0), isNegated ? negated : step);
}

export function taking(
  steps: (writer: Writer, subject: Expectation, arg: Node) => string,
): Matcher {
  return (writer, subject, args) => steps(writer, subject, counted(args, 1)[0]);
}

export function renamed(name: string, negated = `not.${name}`): Matcher {
  return taking((writer, { isNegated }, arg) =>
    `${isNegated ? negated : name}(${writer.text(arg)})`
  );
}

export function leaveNegated(): never {
  return leave("under not it passes in several ways, and a chain says just one");
}

function ordering(operator: string): Matcher {
  return renamed(ORDERINGS.get(operator)!);
}

const toContain = taking((writer, subject, item) => {
  const { actual } = subject, items = actual && partsOf(resolve(actual));
  const isOfPrimitives = actual !== undefined &&
    (kindOf(actual) === "string" || items?.every((part) => isPrimitive(kindOf(part))));
  if (!isOfPrimitives && !isPrimitive(kindOf(item))) writer.traits.add("ByIdentity");
  const isList = actual !== undefined && kindOf(actual) === "array";
  return not(subject, `contains(${isList ? writer.text(item) : needle(writer, item)})`);
});

const toMatch = taking((writer, subject, expected) => {
  const kind = kindOf(expected) ??
    (/(regexp?|pattern|^re|_re)$/i.test(lastNameOf(expected)) ? "regexp" : undefined);
  if (kind === "regexp") return pattern(writer, subject, expected);
  return kind === "string" ? not(subject, `contains(${needle(writer, expected)})`) : leave(
    "nothing shows whether its argument is a text or a pattern",
    "Use contains(text) or matches(pattern)",
  );
});

const toHaveLength = taking((writer, subject, length) => {
  const kind = subject.actual && kindOf(subject.actual), text = writer.text(length);
  // The size of an object is not its `length`.
  const isMember = subject.isUntyped || kind === "function" || kind === "class" ||
    (kind === "object" && resolve(subject.actual!).type === "ObjectExpression");
  return isMember
    ? `hasNestedProperty(${writer.string("length")}).which.${not(subject, `isEqualTo(${text})`)}`
    : not(subject, `hasSize(${text})`);
});

function propertyStep(writer: Writer, { isUntyped }: Subject, path: Node): string {
  const name = stringOf(resolve(path));
  if (name !== undefined && !/[.[\]]|^length$/.test(name)) {
    const isPath = isUntyped && name !== "";
    return `${isPath ? "hasNestedProperty" : "hasProperty"}(${writer.text(path)})`;
  }
  if (kindOf(path) !== "array") return `hasNestedProperty(${writer.text(path)})`;
  const steps = (partsOf(unwrap(path)) ?? [path]).map((key, index) => {
    const text = typeof key.value === "number" ? `${key.value}` : stringOf(key);
    if (text === undefined || text.includes('"')) leave("its path is not written out");
    if (/^(0|[1-9]\d*)$/.test(text)) return `[${text}]`;
    return /^[\w$-]+$/.test(text) ? `${index === 0 ? "" : "."}${text}` : `["${text}"]`;
  });
  return `hasNestedProperty(${writer.string(steps.join(""))})`;
}

const toHaveProperty: Matcher = (writer, subject, args) => {
  const [path, value] = counted(args, 1, 2), step = propertyStep(writer, subject, path);
  // In `@std/expect`, a property that holds undefined is none.
  const needsValue = value !== undefined || writer.dialect === "std";
  if (!needsValue) return not(subject, step);
  if (subject.isNegated) leaveNegated();
  if (value === undefined) return `${step}.which.isDefined()`;
  asToEqual(writer, [value]);
  return `${step}.which.${equality(writer, { isNegated: false, isUntyped: true }, value)}`;
};

export const VALUE_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBe: taking(identity),
  toEqual: taking((writer, subject, expected) => {
    asToEqual(writer, [expected]);
    return equality(writer, subject, expected);
  }),
  toStrictEqual: taking((writer, subject, expected) => {
    if (writer.dialect !== "std") mindSign(writer, [expected]);
    return equality(writer, subject, expected);
  }),
  toMatchObject: taking((writer, subject, fields) => {
    if (writer.dialect !== "std") mindSign(writer, [fields]);
    return someFields(writer, subject, fields);
  }),
  toBeNull: bare("isNull()", "isNotNull()"),
  toBeUndefined: bare("isUndefined()", "isDefined()"),
  toBeDefined: bare("isDefined()", "isUndefined()"),
  toBeNullable: bare("hasNoValue()", "hasAValue()"),
  toBeTruthy: bare("isTruthy()", "isFalsy()"),
  toBeFalsy: bare("isFalsy()", "isTruthy()"),
  toBeNaN: bare("isNaN()", "isNotEqualTo(NaN)"),
  toBeInstanceOf: renamed("isInstanceOf", "isNotInstanceOf"),
  toBeTypeOf: taking((writer, subject, name) =>
    (stringOf(name) ?? "object") === "object"
      ? leave("null is an object for it, and not for isOfType", "Use isOfType if it is not null")
      : not(subject, `isOfType(${writer.text(name)})`)
  ),
  toBeGreaterThan: ordering(">"),
  toBeGreaterThanOrEqual: ordering(">="),
  toBeLessThan: ordering("<"),
  toBeLessThanOrEqual: ordering("<="),
  toBeCloseTo: (writer, subject, args) => {
    const [expected, digits] = counted(args, 1, 2);
    return not(subject, `isCloseTo(${writer.text(expected)}, ${distanceFor(writer, digits)})`);
  },
  toBeOneOf: taking((writer, subject, list) => {
    asToEqual(writer, [list]);
    return not(subject, `isOneOf(...${expectedText(writer, list)})`);
  }),
  toContain,
  toContainEqual: taking((writer, subject, item) => {
    asToEqual(writer, [item]);
    return not(subject, `contains(${expectedText(writer, item)})`);
  }),
  toMatch,
  toHaveLength,
  toHaveProperty,
};

function ofType(name: string): Matcher {
  return (writer, subject, args) => bare(`isOfType(${writer.string(name)})`)(writer, subject, args);
}

/** Those that only Bun has built in. Elsewhere a name such as these is the project's own. */
export const BUN_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBeTrue: bare("isTrue()", "isNotEqualTo(true)"),
  toBeFalse: bare("isFalse()", "isNotEqualTo(false)"),
  toBeNil: bare("hasNoValue()", "hasAValue()"),
  toBeString: ofType("string"),
  toBeNumber: ofType("number"),
  toBeBoolean: ofType("boolean"),
  toBeSymbol: ofType("symbol"),
  toBeFunction: ofType("function"),
  toBeArray: bare("isInstanceOf(Array)", "isNotInstanceOf(Array)"),
  toBeDate: bare("isInstanceOf(Date)", "isNotInstanceOf(Date)"),
  toStartWith: renamed("startsWith"),
  toEndWith: renamed("endsWith"),
  toInclude: renamed("contains"),
};
