// The words of chai that assert something about a value.

import { resolve } from "../../ast/bindings.ts";
import { isFunction, lastNameOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { isListWithLength, isUsedAsList } from "../analysis/usage.ts";
import { isPrimitive, kindOf, stringOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { bare, fixed, type Matcher, requireArguments, useMessage } from "./shared/arguments.ts";
import {
  compareLoosely,
  instance,
  looseEquality,
  ORDERINGS,
  tripleEquals,
} from "./shared/comparisons.ts";
import {
  allItems,
  compareByIdentity,
  inclusion,
  length,
  oneOfList,
  pattern,
  textCheck,
} from "./shared/contents.ts";
import { expectedText, itemsOf, spreadText, withParts } from "./shared/expected_values.ts";
import { boolean, idiomatic, truthy } from "./shared/idioms.ts";
import { type Comparison, not, type Subject } from "./shared/subject.ts";

/** With the words before it, such as `deep`. In chai each of those lasts to the end of the chain. */
export interface ChaiSubject extends Subject {
  readonly flags: ReadonlySet<string>;
}

export type Word = (writer: Writer, subject: ChaiSubject, args: readonly Node[]) => string;

/** A method with `count` arguments, and then perhaps a message. */
function method(
  count: number,
  steps: (writer: Writer, subject: ChaiSubject, ...args: Node[]) => string,
): Word {
  return (writer, subject, args) => {
    useMessage(writer, requireArguments(args, count, count + 1)[count]);
    return steps(writer, subject, ...args.slice(0, count));
  };
}

function leaveFlag({ flags }: ChaiSubject, ...names: string[]): void {
  const name = names.find((it) => flags.has(it));
  if (name !== undefined) leave(`no check stands for ${name} here`);
}

/** Makes the chain compare items as chai does, with or without `deep`. */
function compareItems(writer: Writer, subject: ChaiSubject, items: readonly Node[]): void {
  (subject.flags.has("deep") ? compareLoosely : compareByIdentity)(writer, subject, items);
}

const equal = method(
  1,
  (writer, subject, expected) =>
    idiomatic(subject.flags.has("deep") ? looseEquality : tripleEquals)(writer, subject, expected),
);

const CLASSES = /^(array|error|date|regexp|map|set|promise)$/;

/** chai names a type by `Object.prototype.toString`. */
export function typeSteps(writer: Writer, subject: Subject, name: string): string {
  const { isNegated } = subject;
  if (name === "null") return isNegated ? "isNotNull()" : "isNull()";
  if (name === "undefined") return isNegated ? "isDefined()" : "isUndefined()";
  if (CLASSES.test(name)) {
    const type = name === "regexp" ? "RegExp" : name[0]!.toUpperCase() + name.slice(1);
    return `${isNegated ? "isNotInstanceOf" : "isInstanceOf"}(${type})`;
  }
  const step = `isOfType(${writer.string(name)})`;
  if (/^(string|number|bigint|boolean|symbol|function)$/.test(name)) return not(subject, step);
  if (name !== "object") leave("no check stands for this name of a type", "Use isInstanceOf");
  return isNegated ? leaveNegated() : `${step}.and.isNotInstanceOf(Array)`;
}

/** `include({ … })` on an object compares each field as a whole: by `===`, or deeply. */
function includedFields(writer: Writer, subject: ChaiSubject, fields: Node): string {
  const parts = partsOf(unwrap(fields)), isDeep = subject.flags.has("deep");
  if (!parts?.length || parts.some(({ type }) => type === "SpreadElement")) {
    leave("its fields are not written out", "Use hasFieldsWithSameValues");
  }
  if (isDeep) compareLoosely(writer, subject, parts);
  const text = withParts(writer, fields, (part) => {
    if (isPrimitive(kindOf(part)) || isConstant(part)) return undefined;
    const match = writer.name("match"), value = writer.parameter("value");
    if (isDeep) return `${match}.exactly(${expectedText(writer, part)})`;
    if (/\b(await|yield)\b/.test(writer.source(part.range))) leave("its expected value is awaited");
    const same = `${writer.name("check")}(${value}).isSameReferenceAs(${writer.text(part)})`;
    return `${match}.that((${value}) => ${same})`;
  });
  return not(subject, `hasFieldsWithSameValues(${text})`);
}

/** A member of an enum, such as `Kind.NAME`. */
function isConstant(node: Node): boolean {
  return node.type === "MemberExpression" && !node.computed &&
    /^[A-Z]\w*\.[A-Z][A-Z\d_]*$/.test(`${node.object.name}.${node.property.name}`);
}

/** It looks for a part of a string, an item of a list or fields of an object, by what it is given. */
const include = method(1, (writer, subject, part) => {
  leaveFlag(subject, "nested", "own");
  const { node, flags } = subject, isDeep = flags.has("deep"), kind = kindOf(part);
  const isList = node !== undefined && isUsedAsList(node, writer.survey);
  // No list holds a new object by reference, so without `deep` a literal can only mean fields.
  const isLiteral = unwrap(part).type === "ObjectExpression";
  const isObject = node === undefined
    ? flags.has("throw")
    : /^(error|object)$/.test(kindOf(node) ?? "") &&
        !/^(Set|Map)$/.test(resolve(node).callee?.name ?? "") ||
      /^(err|error)$|Error$/.test(lastNameOf(node));
  if (isLiteral && (isObject || (!isDeep && !isList))) return includedFields(writer, subject, part);
  if (!isList && !isPrimitive(kind) && kind !== "function" && kind !== "class") {
    leave(
      "nothing shows whether it looks for an item of a list or for fields of an object",
      "Use contains or hasFieldsWithSameValues",
    );
  }
  if (!isDeep) return inclusion(writer, subject, part);
  compareLoosely(writer, subject, [part]);
  return textCheck("contains")(writer, subject, part);
});

const property: Word = (writer, subject, args) => {
  const [key, value, message] = requireArguments(args, 1, 3), { flags, node } = subject;
  useMessage(writer, message);
  leaveFlag(subject, "own");
  const name = stringOf(resolve(key));
  if (flags.has("nested") && name?.includes("\\")) leave("its path has an escape");
  // Only the nested check takes a string, as in `property("length")`.
  const isPath = flags.has("nested") || (name === "length" && !(node && kindOf(node) === "array"));
  const step = `${isPath ? "hasNestedProperty" : "hasProperty"}(${writer.text(key)})`;
  if (value === undefined) return not(subject, step);
  if (subject.isNegated) leaveNegated();
  const compare = flags.has("deep") ? looseEquality : tripleEquals;
  return `${step}.which.${compare(writer, { isNegated: false, isUntyped: true }, value)}`;
};

const keys: Word = (writer, subject, args) => {
  const { flags, isNegated } = subject;
  const names = (args.length === 1 ? itemsOf(writer, args[0]!) : undefined) ?? args;
  if (names.length === 0 || !names.every((name) => kindOf(name) === "string")) {
    leave("its keys are not written out", "Use containsKey");
  }
  const isAny = flags.has("any"), isExact = !isAny && !flags.has("include");
  if (isNegated ? isExact || (!isAny && names.length > 1) : isAny && names.length > 1) {
    leave("it passes in several ways, and a chain says just one");
  }
  const steps = names.map((name) => not(subject, `containsKey(${writer.text(name)})`));
  return [...steps, ...isExact ? [`hasSize(${names.length})`] : []].join(".and.");
};

const members = method(1, (writer, subject, list) => {
  const { flags, isNegated } = subject, items = itemsOf(writer, list);
  if (isNegated) leaveNegated();
  compareItems(writer, subject, items ?? [list]);
  if (flags.has("include") || writer.traits.has("ByIdentity")) leaveFlag(subject, "ordered");
  if (flags.has("include")) return allItems(writer, subject, list);
  const text = expectedText(writer, list);
  if (flags.has("ordered") || items?.length === 0) return `isEqualTo(${text})`;
  // A variable may hold an empty list, which the check would refuse as its arguments.
  return items || writer.traits.has("ByIdentity")
    ? `containsExactlyInAnyOrder(${spreadText(writer, list)})`
    : `isEqualTo(${writer.name("match")}.unordered(${text}))`;
});

const oneOf = method(1, (writer, subject, list) => {
  leaveFlag(subject, "include");
  compareItems(writer, { ...subject, node: undefined }, itemsOf(writer, list) ?? [list]);
  return oneOfList(writer, subject, list);
});

/** chai orders numbers and dates. After `lengthOf`, as in `lengthOf.above(2)`, it orders the size. */
function bounded(count: number, ofNumbers: string, ofDates?: string): Word {
  return method(count, (writer, subject, ...limits) => {
    const kinds = [...limits, subject.node].map((side) => side && kindOf(side));
    const isSize = subject.flags.has("lengthOf"),
      text = limits.map((end) => writer.text(end)).join(", ");
    const name = isSize || kinds.includes("number")
      ? ofNumbers
      : kinds.includes("date")
      ? ofDates
      : undefined;
    if (name === undefined) {
      leave("nothing shows whether it compares numbers or dates", `Use ${ofNumbers} for numbers`);
    }
    if (!isSize) return not(subject, `${name}(${text})`);
    // `whoseSize` takes no string.
    const { node } = subject;
    const isList = node && kindOf(node) !== "string" && isListWithLength(node, writer.survey);
    const size = isList ? "whoseSize()" : `hasNestedProperty(${writer.string("length")}).which`;
    return `${size}.${not(subject, `${name}(${text})`)}`;
  });
}

/** chai tries a pattern on the text of any value, such as an error. */
const match = method(1, (writer, subject, regexp) => {
  const { node, replace } = subject;
  if (replace && (kindOf(node!) ?? "string") !== "string") replace(`String(${writer.text(node!)})`);
  return pattern(writer, subject, regexp);
});

/** For chai any truthy result will do. A check wants a boolean. */
const satisfy: Comparison = (writer, subject, predicate) => {
  const node = resolve(predicate), value = writer.parameter("value");
  const isBoolean = isFunction(node) && kindOf(node.body as Node) === "boolean";
  const text = isBoolean
    ? writer.text(predicate)
    : `(${value}) => Boolean(${writer.operand(predicate)}(${value}))`;
  return not(subject, `satisfies(${text})`);
};

/** The words that are not called, as in `to.be.true`. */
export const PROPERTIES: Readonly<Record<string, Matcher>> = {
  ok: bare(truthy),
  true: bare((writer, subject) => boolean(writer, subject, true)),
  false: bare((writer, subject) => boolean(writer, subject, false)),
  null: fixed("isNull()", "isNotNull()"),
  undefined: fixed("isUndefined()", "isDefined()"),
  NaN: fixed("isNaN()", "isNotEqualTo(NaN)"),
  exist: fixed("hasAValue()", "hasNoValue()"),
  empty: fixed("isEmpty()", "isNotEmpty()"),
  finite: fixed("isFinite()"),
};

export const METHODS: Readonly<Record<string, Word>> = {
  equal,
  eql: method(1, idiomatic(looseEquality)),
  a: method(
    1,
    (writer, subject, name) => typeSteps(writer, subject, stringOf(name)?.toLowerCase() ?? ""),
  ),
  instanceOf: method(1, instance),
  include,
  property,
  keys,
  members,
  oneOf,
  lengthOf: method(1, length),
  match,
  string: method(1, textCheck("contains")),
  above: bounded(1, ORDERINGS[">"]!, "isAfter"),
  least: bounded(1, ORDERINGS[">="]!, "isAfterOrEqualTo"),
  below: bounded(1, ORDERINGS["<"]!, "isBefore"),
  most: bounded(1, ORDERINGS["<="]!, "isBeforeOrEqualTo"),
  within: bounded(2, "isInRange"),
  closeTo: method(
    2,
    (writer, subject, expected, distance) =>
      not(subject, `isCloseTo(${writer.text(expected)}, ${writer.text(distance)})`),
  ),
  satisfy: method(1, satisfy),
};
