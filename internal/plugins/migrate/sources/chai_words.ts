// The words of chai that assert something about a value.

import { resolve } from "../../ast/bindings.ts";
import { isFunction, lastNameOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { isListWithLength, isUsedAsList } from "../analysis/usage.ts";
import { isPrimitive, kindOf, stringOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import {
  type Matcher,
  requireArguments,
  type Steps,
  taking,
  withMessage,
} from "./shared/arguments.ts";
import { compareLoosely, looseEquality, notANumber, tripleEquals } from "./shared/comparisons.ts";
import {
  allItems,
  arePrimitive,
  compareByIdentity,
  inclusion,
  length,
  lengthProperty,
  oneOfList,
  textCheck,
} from "./shared/contents.ts";
import { expectedText, itemsOf, spreadText, withParts } from "./shared/expected_values.ts";
import { boolean, idiomatic, truthy } from "./shared/idioms.ts";

function leaveFlag({ flags }: Writer, ...names: string[]): void {
  const name = names.find((it) => flags.has(it));
  if (name !== undefined) leave(`no check stands for ${name} here`);
}

const equal: Steps = (writer, expected) =>
  (writer.flags.has("deep") ? looseEquality : tripleEquals)(writer, expected);

const CLASSES = ["Array", "Error", "Date", "RegExp", "Map", "Set", "Promise"];

/** chai names a type by `Object.prototype.toString`. */
export function typeSteps(writer: Writer, name: string): string {
  if (name === "null") return writer.step("isNull");
  if (name === "undefined") return writer.step("isUndefined");
  const type = CLASSES.find((it) => it.toLowerCase() === name);
  if (type !== undefined) return writer.step("isInstanceOf", type);
  const step = `isOfType(${writer.string(name)})`;
  if (/^(string|number|bigint|boolean|symbol|function)$/.test(name)) return writer.not(step);
  if (name !== "object") leave("no check stands for this name of a type", "Use isInstanceOf");
  return writer.isNegated ? leaveNegated() : `${step}.and.isNotInstanceOf(Array)`;
}

/** `include({ … })` on an object compares each field as a whole: by `===`, or deeply. */
function includedFields(writer: Writer, fields: Node): string {
  const parts = partsOf(unwrap(fields)), isDeep = writer.flags.has("deep");
  if (!parts?.length || parts.some(({ type }) => type === "SpreadElement")) {
    leave("its fields are not written out", "Use hasFieldsWithSameValues");
  }
  if (isDeep) compareLoosely(writer, parts);
  const text = withParts(writer, fields, (part) => {
    if (isPrimitive(kindOf(part)) || isConstant(part)) return undefined;
    if (isDeep) return writer.match("exactly", expectedText(writer, part));
    if (/\b(await|yield)\b/.test(writer.source(part.range))) leave("its expected value is awaited");
    const value = writer.parameter("value");
    const same = `${writer.name("check")}(${value}).isSameReferenceAs(${writer.text(part)})`;
    return writer.match("that", `(${value}) => ${same}`);
  });
  return writer.step("hasFieldsWithSameValues", text);
}

/** A member of an enum, such as `Kind.NAME`. */
function isConstant(node: Node): boolean {
  return node.type === "MemberExpression" && !node.computed &&
    /^[A-Z]\w*\.[A-Z][A-Z\d_]*$/.test(`${node.object.name}.${node.property.name}`);
}

/** Depending on the values, it looks for a substring, an item of a list or fields of an object. */
const include = withMessage(1, (writer, part) => {
  leaveFlag(writer, "nested", "own");
  const { subject: { node }, flags } = writer, isDeep = flags.has("deep"), kind = kindOf(part);
  const isList = node !== undefined && isUsedAsList(node, writer.survey);
  // No list holds a new object by reference, so without `deep` a literal can only mean fields.
  const isLiteral = unwrap(part).type === "ObjectExpression";
  const isObject = node === undefined
    ? flags.has("throw")
    : /^(error|object)$/.test(writer.subject.kind ?? "") &&
        !/^(Set|Map)$/.test(resolve(node).callee?.name ?? "") ||
      /^(err|error)$|Error$/.test(lastNameOf(node));
  if (isLiteral && (isObject || (!isDeep && !isList))) return includedFields(writer, part);
  if (!isList && !isPrimitive(kind) && kind !== "function" && kind !== "class") {
    leave(
      "nothing shows whether it looks for an item of a list or for fields of an object",
      "Use contains or hasFieldsWithSameValues",
    );
  }
  if (!isDeep) return inclusion(writer, part);
  compareLoosely(writer, [part]);
  return textCheck("contains")(writer, part);
});

const property: Matcher = (writer, args) => {
  const [key, value, message] = requireArguments(args, 1, 3), { flags, subject } = writer;
  writer.because(message);
  leaveFlag(writer, "own");
  const name = stringOf(resolve(key));
  if (flags.has("nested") && name?.includes("\\")) leave("its path has an escape");
  // `hasProperty` refuses a string as the checked value, and `length` may be that of a string.
  const isPath = flags.has("nested") || (name === "length" && subject.kind !== "array");
  const step = writer.call(isPath ? "hasNestedProperty" : "hasProperty", key);
  if (value === undefined) return writer.not(step);
  if (writer.isNegated) leaveNegated();
  writer.moveOn({ isUntyped: true });
  return `${step}.which.${equal(writer, value)}`;
};

const keys: Matcher = (writer, args) => {
  const { flags, isNegated } = writer;
  const names = (args.length === 1 ? itemsOf(writer, args[0]!) : undefined) ?? args;
  if (names.length === 0 || !names.every((name) => kindOf(name) === "string")) {
    leave("its keys are not written out", "Use containsKey");
  }
  const isAny = flags.has("any"), isExact = !isAny && !flags.has("include");
  if (isNegated ? isExact || (!isAny && names.length > 1) : isAny && names.length > 1) {
    leave("it passes in several ways, and a chain says just one");
  }
  const steps = names.map((name) => writer.step("containsKey", name));
  return [...steps, ...isExact ? [`hasSize(${names.length})`] : []].join(".and.");
};

const members = withMessage(1, (writer, list) => {
  const { flags, isNegated } = writer, items = itemsOf(writer, list);
  if (isNegated) leaveNegated();
  (flags.has("deep") ? compareLoosely : compareByIdentity)(writer, items ?? [list]);
  if (flags.has("include") || writer.traits.has("ByIdentity")) leaveFlag(writer, "ordered");
  if (flags.has("include")) return allItems(writer, list);
  const text = expectedText(writer, list);
  if (flags.has("ordered") || items?.length === 0) return writer.call("isEqualTo", text);
  // A variable may hold an empty list, which the check would refuse as its arguments.
  return items || writer.traits.has("ByIdentity")
    ? `containsExactlyInAnyOrder(${spreadText(writer, list)})`
    : `isEqualTo(${writer.match("unordered", text)})`;
});

const oneOf = withMessage(1, (writer, list) => {
  leaveFlag(writer, "include");
  // The items are those of the list, so what the checked value holds does not matter.
  const items = itemsOf(writer, list) ?? [list];
  if (writer.flags.has("deep")) compareLoosely(writer, items);
  else if (!arePrimitive(items)) writer.traits.add("ByIdentity");
  return oneOfList(writer, list);
});

/** chai orders numbers and dates. After `lengthOf`, as in `lengthOf.above(2)`, it orders the size. */
function bounded(count: number, ofNumbers: string, ofDates?: string): Matcher {
  return withMessage(count, (writer, ...limits) => {
    const { node, kind } = writer.subject, kinds = [kind, ...limits.map((end) => kindOf(end))];
    const isSize = writer.flags.has("lengthOf");
    const name = isSize || kinds.includes("number") ? ofNumbers : kinds.includes("date") && ofDates;
    if (!name) {
      leave("nothing shows whether it compares numbers or dates", `Use ${ofNumbers} for numbers`);
    }
    if (!isSize) return writer.step(name, ...limits);
    // `whoseSize` takes no string.
    const isList = node && kind !== "string" && isListWithLength(node, writer.survey);
    return `${isList ? "whoseSize()" : lengthProperty(writer)}.${writer.step(name, ...limits)}`;
  });
}

/** chai tries a pattern on the text of any value, such as an error. */
const match = withMessage(1, (writer, regexp) => {
  const { node, kind = "string" } = writer.subject;
  if (writer.mayReplace && kind !== "string") writer.value = writer.call("String", node);
  return writer.step("matches", regexp);
});

/** For chai any truthy result will do. A check wants a boolean. */
const satisfy: Steps = (writer, predicate) => {
  const node = resolve(predicate), value = writer.parameter("value");
  const isBoolean = isFunction(node) && kindOf(node.body as Node) === "boolean";
  const text = isBoolean
    ? writer.text(predicate)
    : `(${value}) => Boolean(${writer.operand(predicate)}(${value}))`;
  return writer.step("satisfies", text);
};

/** The words that are not called, as in `to.be.true`. */
export const PROPERTIES: Readonly<Record<string, Matcher>> = {
  ok: taking(0, truthy),
  true: taking(0, boolean(true)),
  false: taking(0, boolean(false)),
  null: taking(0, "isNull"),
  undefined: taking(0, "isUndefined"),
  NaN: taking(0, notANumber),
  exist: taking(0, "hasAValue"),
  empty: taking(0, "isEmpty"),
  finite: taking(0, "isFinite"),
};

export const METHODS: Readonly<Record<string, Matcher>> = {
  equal: withMessage(1, idiomatic(equal)),
  eql: withMessage(1, idiomatic(looseEquality)),
  a: withMessage(1, (writer, name) => typeSteps(writer, stringOf(name)?.toLowerCase() ?? "")),
  instanceOf: withMessage(1, "isInstanceOf"),
  include,
  property,
  keys,
  members,
  oneOf,
  lengthOf: withMessage(1, length),
  match,
  string: withMessage(1, textCheck("contains")),
  above: bounded(1, "isGreaterThan", "isAfter"),
  least: bounded(1, "isGreaterOrEqualTo", "isAfterOrEqualTo"),
  below: bounded(1, "isLessThan", "isBefore"),
  most: bounded(1, "isLessOrEqualTo", "isBeforeOrEqualTo"),
  within: bounded(2, "isInRange"),
  closeTo: withMessage(2, "isCloseTo"),
  satisfy: withMessage(1, satisfy),
};
