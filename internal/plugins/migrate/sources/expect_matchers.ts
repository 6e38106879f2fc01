// The matchers of `expect` that judge a value.

import { resolve } from "../../ast/bindings.ts";
import { lastNameOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { kindOf, stringOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { type Matcher, requireArguments, type Steps, taking } from "./shared/arguments.ts";
import {
  compareLoosely,
  equality,
  identity,
  keepSignOfZero,
  looseEquality,
  notANumber,
  signedEquality,
} from "./shared/comparisons.ts";
import { containment, inclusion, length, oneOfList, textCheck } from "./shared/contents.ts";
import { expectedText } from "./shared/expected_values.ts";
import { boolean, idiomatic, truthy } from "./shared/idioms.ts";
import { someFields } from "./shared/partial_objects.ts";

const toMatch = taking(1, (writer, expected) => {
  const kind = kindOf(expected) ??
    (/(regexp?|pattern|^re|_re)$/i.test(lastNameOf(expected)) ? "regexp" : undefined);
  if (kind === "regexp") return writer.step("matches", expected);
  if (kind === "string" && writer.dialect !== "std") return containment(writer, expected);
  return leave(
    "nothing shows whether its argument is a text or a pattern",
    "Use contains(text) or matches(pattern)",
  );
});

/** The distance that `toBeCloseTo` allows for a number of digits. */
function distanceFor(writer: Writer, digits: Node | undefined): string {
  const count = digits === undefined ? 2 : Number(writer.source(digits.range));
  if (!Number.isInteger(count)) return `10 ** -${writer.operand(digits!)} / 2`;
  const distance = Number(`5e${-count - 1}`);
  // A gap of exactly that distance fails in Jest but passes `isCloseTo`. From 0.5 up floats can
  // differ by exactly that much, so there the distance is made a little smaller.
  return String(count > 0 ? distance : distance * (1 - Number.EPSILON / 2));
}

function propertyStep(writer: Writer, path: Node): string {
  const name = stringOf(resolve(path));
  if (name !== undefined && !/[.[\]]|^length$/.test(name)) {
    const isPath = writer.subject.isUntyped && name !== "";
    return writer.call(isPath ? "hasNestedProperty" : "hasProperty", path);
  }
  if (kindOf(path) !== "array") return writer.call("hasNestedProperty", path);
  const steps = (partsOf(unwrap(path)) ?? [path]).map((key, index) => {
    const text = typeof key.value === "number" ? `${key.value}` : stringOf(key);
    if (text === undefined || text.includes('"')) leave("its path is not written out");
    if (/^(0|[1-9]\d*)$/.test(text)) return `[${text}]`;
    return /^[\w$-]+$/.test(text) ? `${index === 0 ? "" : "."}${text}` : `["${text}"]`;
  });
  return `hasNestedProperty(${writer.string(steps.join(""))})`;
}

const toHaveProperty: Matcher = (writer, args) => {
  const [path, value] = requireArguments(args, 1, 2), step = propertyStep(writer, path);
  // For `@std/expect`, a property that holds undefined counts as missing.
  if (value === undefined && writer.dialect !== "std") return writer.not(step);
  if (writer.isNegated) leaveNegated();
  writer.moveOn({ isUntyped: true });
  return `${step}.which.${value ? looseEquality(writer, value) : "isDefined()"}`;
};

const strictEquality: Steps = (writer, expected) =>
  (writer.dialect === "std" ? equality : signedEquality)(writer, expected);

const typeOf: Steps = (writer, name) =>
  (stringOf(name) ?? "object") === "object"
    ? leave("null is an object for it, and not for isOfType", "Use isOfType if it is not null")
    : writer.step("isOfType", name);

export const VALUE_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBe: taking(1, idiomatic(identity)),
  toEqual: taking(1, idiomatic(looseEquality)),
  toStrictEqual: taking(1, idiomatic(strictEquality)),
  toMatchObject: taking(1, (writer, fields) => {
    if (writer.dialect !== "std") keepSignOfZero(writer, [fields]);
    return someFields(writer, fields);
  }),
  toBeNull: taking(0, "isNull"),
  toBeUndefined: taking(0, "isUndefined"),
  toBeDefined: taking(0, "isDefined"),
  toBeNullable: taking(0, "hasNoValue"),
  toBeTruthy: taking(0, truthy),
  toBeFalsy: taking(0, (writer) => {
    writer.isNegated = !writer.isNegated;
    return truthy(writer);
  }),
  toBeNaN: taking(0, notANumber),
  toBeInstanceOf: taking(1, "isInstanceOf"),
  toBeTypeOf: taking(1, typeOf),
  toBeGreaterThan: taking(1, "isGreaterThan"),
  toBeGreaterThanOrEqual: taking(1, "isGreaterOrEqualTo"),
  toBeLessThan: taking(1, "isLessThan"),
  toBeLessThanOrEqual: taking(1, "isLessOrEqualTo"),
  toBeCloseTo: (writer, args) => {
    const [expected, digits] = requireArguments(args, 1, 2);
    return writer.step("isCloseTo", expected, distanceFor(writer, digits));
  },
  toBeOneOf: taking(1, (writer, list) => {
    compareLoosely(writer, [list]);
    return oneOfList(writer, list);
  }),
  toContain: taking(1, inclusion),
  toContainEqual: taking(1, (writer, item) => {
    compareLoosely(writer, [item]);
    return writer.step("contains", expectedText(writer, item));
  }),
  toMatch,
  toHaveLength: taking(1, length),
  toHaveProperty,
};

function ofType(name: string): Matcher {
  return taking(0, (writer) => writer.step("isOfType", writer.string(name)));
}

/** Those that only Bun has built in. Elsewhere a name such as these is the project's own. */
export const BUN_MATCHERS: Readonly<Record<string, Matcher>> = {
  toBeTrue: taking(0, boolean(true)),
  toBeFalse: taking(0, boolean(false)),
  toBeNil: taking(0, "hasNoValue"),
  toBeString: ofType("string"),
  toBeNumber: ofType("number"),
  toBeBoolean: ofType("boolean"),
  toBeSymbol: ofType("symbol"),
  toBeFunction: ofType("function"),
  toBeArray: taking(0, (writer) => writer.step("isInstanceOf", "Array")),
  toBeDate: taking(0, (writer) => writer.step("isInstanceOf", "Date")),
  toStartWith: taking(1, textCheck("startsWith")),
  toEndWith: taking(1, textCheck("endsWith")),
  toInclude: taking(1, textCheck("contains")),
};
