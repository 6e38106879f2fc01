// Looks into the checked expression for a check that shows more when it fails: both sides of
// `a === b`, the list of `list.length`, the value of `typeof value`.

import { bindingOf, resolve } from "../../../ast/bindings.ts";
import { lastNameOf, memberOf } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { originOf } from "../../analysis/libraries.ts";
import { isListWithLength, isUsedAsList, isUsedAsPromise } from "../../analysis/usage.ts";
import { isPrimitive, kindOf, stringOf } from "../../analysis/visible_kind.ts";
import type { Writer } from "../../rewrite/writer.ts";
import type { Steps } from "./arguments.ts";
import {
  booleanEquality,
  byOperator,
  doubleEquals,
  equality,
  isTightened,
  ordering,
  tripleEquals,
} from "./comparisons.ts";
import { inclusion } from "./contents.ts";

/** The steps for a comparison of `node` with `expected`, or undefined if the idiom does not fit. */
type Idiom = (writer: Writer, node: Node, expected: Node) => string | undefined;

const typeName: Idiom = (writer, node, expected) => {
  if (node.operator !== "typeof" || writer.isNegated) return undefined;
  const { argument } = node, name = stringOf(expected) ?? "";
  // A global may not exist, and then only `typeof` can name it without throwing.
  if (argument.type === "Identifier" && bindingOf(argument) === undefined) return undefined;
  // `typeof null` is "object", but `isOfType("object")` fails for null.
  const isSame = name === "object"
    ? isTightened(writer) && !isUsedAsPromise(argument, writer.survey)
    : /^(string|number|bigint|boolean|symbol|function|undefined)$/.test(name);
  if (!isSame) return undefined;
  writer.value = argument;
  return name === "undefined" ? "isUndefined()" : writer.call("isOfType", expected);
};

const size: Idiom = (writer, whole, expected) => {
  const isOptional = whole.type === "ChainExpression" && expected.type === "Literal";
  const node = isOptional ? whole.expression : whole;
  const isCount = kindOf(expected) === "number" && !writer.source(expected.range).includes("(");
  if (memberOf(node) !== "length" || !isCount || writer.isNegated) return undefined;
  // `{}` has a size of 0 too, so that count needs better evidence.
  const isList = expected.value === 0 ? isUsedAsList : isListWithLength;
  if (!isList(node.object, writer.survey)) return undefined;
  writer.value = node.object;
  if (expected.value === 0 && kindOf(node.object)) return "isEmpty()";
  return writer.call("hasSize", expected);
};

const outcome: Idiom = (writer, node, { value }) =>
  typeof value === "boolean" ? condition(writer, node, writer.isNegated === value) : undefined;

/** Adds the idioms to a comparison that, on booleans, numbers and strings, is equality. */
export function idiomatic(comparison: Steps): Steps {
  return (writer, expected) => {
    for (const idiom of writer.mayReplace ? [typeName, size, outcome] : []) {
      const steps = idiom(writer, writer.subject.node!, expected);
      if (steps !== undefined) return steps;
    }
    return comparison(writer, expected);
  };
}

/** A Buffer has `includes` too, but `contains` would look for one of its bytes. */
function mayBeBytes({ survey }: Writer, value: Node): boolean {
  const text = `${lastNameOf(value)} ${survey.textOf(resolve(value)).slice(0, 40)}`;
  return kindOf(value) !== "string" && /buf|bytes|std(out|err)|Sync\(/i.test(text);
}

/** For a call such as `list.includes(item)`. */
function search(writer: Writer, call: Node, item: Node, isNegated: boolean): string | undefined {
  const { object } = call.callee, name = memberOf(call.callee)!;
  // With `?.` the call may give undefined, which is neither true nor false.
  const isOptional = writer.source(call.callee.range).includes("?.");
  if (isOptional || stringOf(resolve(item)) === "" || mayBeBytes(writer, object)) return undefined;
  const isAffix = name.endsWith("With");
  // Other classes have an `includes` of their own, such as a range of dates.
  const isKnown = isAffix || isPrimitive(kindOf(item)) || isUsedAsList(object, writer.survey);
  if (!isKnown) return undefined;
  writer.moveTo(object, isNegated);
  return isAffix ? writer.step(name, item) : inclusion(writer, item);
}

/** The one argument of a call of such a method. */
function argumentOf(call: Node, methods: RegExp): Node | undefined {
  const isCall = call.type === "CallExpression" && methods.test(memberOf(call.callee) ?? "");
  const [first, second] = isCall ? call.arguments : [];
  return second === undefined && first?.type !== "SpreadElement" ? first : undefined;
}

function operation(writer: Writer, node: Node, isNegated: boolean): string | undefined {
  const { left, right, operator } = node, text = writer.source(right.range);
  const sought = argumentOf(left, /^indexOf$/);
  const absent = /^(===? -1|< 0)$/, present = /^((!==?|>) -1|>= 0)$/, test = `${operator} ${text}`;
  if (sought && (absent.test(test) || present.test(test))) {
    const steps = search(writer, left, sought, isNegated !== absent.test(test));
    if (steps !== undefined) return steps;
  }
  if (!/^([=!]==?|[<>]=?|instanceof)$/.test(operator)) return undefined;
  writer.moveTo(left, operator.startsWith("!") !== isNegated);
  if (/^[=!]==$/.test(operator)) return idiomatic(tripleEquals)(writer, right);
  if (/^[=!]=$/.test(operator)) return idiomatic(doubleEquals)(writer, right);
  if (operator === "instanceof") {
    const isPromise = isUsedAsPromise(left, writer.survey);
    return isPromise ? byOperator(writer, operator, right) : writer.step("isInstanceOf", right);
  }
  // NaN fails an ordering check with or without `not`.
  return isNegated ? byOperator(writer, operator, right) : ordering(operator)(writer, right);
}

/** The steps for a boolean expression that must hold, or under `isNegated` must not. */
function condition(writer: Writer, node: Node, isNegated: boolean): string | undefined {
  if (node.type === "BinaryExpression") return operation(writer, node, isNegated);
  if (node.type !== "CallExpression") return undefined;
  const item = argumentOf(node, /^(includes|startsWith|endsWith)$/);
  if (item !== undefined) return search(writer, node, item, isNegated);
  const origin = originOf(node.callee, writer.survey), [actual, expected] = node.arguments;
  const isEqual = origin?.library === "std/assert" && origin.path.join() === "equal";
  const isSpread = node.arguments.some(({ type }) => type === "SpreadElement");
  if (!isEqual || !expected || isSpread) return undefined;
  writer.replaced.push(node);
  writer.moveTo(actual!, isNegated);
  return equality(writer, expected);
}

export function truthy(writer: Writer): string {
  const { subject: { node }, mayReplace, isNegated } = writer;
  if (mayReplace && node!.operator === "!") {
    writer.moveTo(node!.argument, !isNegated);
    return truthy(writer);
  }
  return (mayReplace && condition(writer, node!, isNegated)) || writer.step("isTruthy");
}

/** As `=== true` or `=== false`, for the libraries that have a word for each. */
export function boolean(value: boolean): Steps {
  return (writer) =>
    (writer.mayReplace && condition(writer, writer.subject.node!, writer.isNegated === value)) ||
    booleanEquality(writer, value);
}
