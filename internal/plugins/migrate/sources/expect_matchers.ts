// The matchers of `expect` that judge a value.

import { resolve } from "../../ast/bindings.ts";
import { lastNameOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { kindOf, stringOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  bare,
  fixed,
  type Matcher,
  renamed,
  requireArguments,
  taking,
} from "./shared/arguments.ts";
import {
  compareLoosely,
  equality,
  identity,
  instance,
  keepSignOfZero,
  looseEquality,
  ORDERINGS,
  signedEquality,
} from "./shared/comparisons.ts";
import {
  containment,
  inclusion,
  length,
  oneOfList,
  pattern,
  textCheck,
} from "./shared/contents.ts";
import { expectedText } from "./shared/expected_values.ts";
import { boolean, idiomatic, truthy } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";
import { not, type Subject } from "./shared/subject.ts";

const toMatch = taking((writer, subject, expected) => {
  const kind = kindOf(expected) ??
    (/(regexp?|pattern|^re|_re)$/i.test(lastNameOf(expected)) ? "regexp" : undefined);
  if (kind === "regexp") return pattern(writer, subject, expected);
  return kind === "string" && writer.dialect !== "std"
    ? containment(writer, subject, expected)
    : leave(
      "nothing shows whether its argument is a text or a pattern",
      "Use contains(text) or matches(pattern)",
    );
});

/** The distance that `toBeCloseTo` allows for a number of digits. */
function distanceFor(writer: Writer, digits: Node | undefined): string {
  const count = digits === undefined ? 2 : Number(writer.source(digits.range));
  if (!Number.isInteger(count)) return `10 ** -${writer.operand(digits!)} / 2`;
  const distance = Number(`5e${-count - 1}`);
  // A gap of exactly that distance fails in Jest and passes here. Only halves can hit it exactly.
  return String(count > 0 ? distance : distance * (1 - Number.EPSILON / 2));
}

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
  const [path, value] = requireArguments(args, 1, 2), step = propertyStep(writer, subject, path);
  // In `@std/expect`, a property that holds undefined is none.
  const needsValue = value !== undefined || writer.dialect === "std";
  if (!needsValue) return not(subject, step);
  if (subject.isNegated) leaveNegated();
  if (value === undefined) return `${step}.which.isDefined()`;
  return `${step}.which.${looseEquality(writer, { isNegated: false, isUntyped: true }, value)}`;
};

export const VALUE_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBe: taking(idiomatic(identity)),
  toEqual: taking(idiomatic(looseEquality)),
  toStrictEqual: taking(
    idiomatic((writer, subject, expected) =>
      (writer.dialect === "std" ? equality : signedEquality)(writer, subject, expected)
    ),
  ),
  toMatchObject: taking((writer, subject, fields) => {
    if (writer.dialect !== "std") keepSignOfZero(writer, [fields]);
    return someFields(writer, subject, fields);
  }),
  toBeNull: fixed("isNull()", "isNotNull()"),
  toBeUndefined: fixed("isUndefined()", "isDefined()"),
  toBeDefined: fixed("isDefined()", "isUndefined()"),
  toBeNullable: fixed("hasNoValue()", "hasAValue()"),
  toBeTruthy: bare(truthy),
  toBeFalsy: bare((writer, subject) =>
    truthy(writer, { ...subject, isNegated: !subject.isNegated })
  ),
  toBeNaN: fixed("isNaN()", "isNotEqualTo(NaN)"),
  toBeInstanceOf: taking(instance),
  toBeTypeOf: taking((writer, subject, name) =>
    (stringOf(name) ?? "object") === "object"
      ? leave("null is an object for it, and not for isOfType", "Use isOfType if it is not null")
      : not(subject, `isOfType(${writer.text(name)})`)
  ),
  toBeGreaterThan: renamed(ORDERINGS[">"]!),
  toBeGreaterThanOrEqual: renamed(ORDERINGS[">="]!),
  toBeLessThan: renamed(ORDERINGS["<"]!),
  toBeLessThanOrEqual: renamed(ORDERINGS["<="]!),
  toBeCloseTo: (writer, subject, args) => {
    const [expected, digits] = requireArguments(args, 1, 2);
    return not(subject, `isCloseTo(${writer.text(expected)}, ${distanceFor(writer, digits)})`);
  },
  toBeOneOf: taking((writer, subject, list) => {
    compareLoosely(writer, subject, [list]);
    return oneOfList(writer, subject, list);
  }),
  toContain: taking(inclusion),
  toContainEqual: taking((writer, subject, item) => {
    compareLoosely(writer, subject, [item]);
    return not(subject, `contains(${expectedText(writer, item)})`);
  }),
  toMatch,
  toHaveLength: taking(length),
  toHaveProperty,
};

function ofType(name: string): Matcher {
  return bare((writer, subject) => not(subject, `isOfType(${writer.string(name)})`));
}

/** Those that only Bun has built in. Elsewhere a name such as these is the project's own. */
export const BUN_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBeTrue: bare((writer, subject) => boolean(writer, subject, true)),
  toBeFalse: bare((writer, subject) => boolean(writer, subject, false)),
  toBeNil: fixed("hasNoValue()", "hasAValue()"),
  toBeString: ofType("string"),
  toBeNumber: ofType("number"),
  toBeBoolean: ofType("boolean"),
  toBeSymbol: ofType("symbol"),
  toBeFunction: ofType("function"),
  toBeArray: fixed("isInstanceOf(Array)", "isNotInstanceOf(Array)"),
  toBeDate: fixed("isInstanceOf(Date)", "isNotInstanceOf(Date)"),
  toStartWith: taking(textCheck("startsWith")),
  toEndWith: taking(textCheck("endsWith")),
  toInclude: taking(textCheck("contains")),
};
