// The checks for what a text or a list holds.

import { resolve } from "../../../ast/bindings.ts";
import { partsOf, unwrap } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { isPrimitive, kindOf, stringOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Writer } from "../../rewrite/writer.ts";
import { expectedText, itemsOf, spreadText } from "./expected_values.ts";
import { type Comparison, not, type Subject } from "./subject.ts";

/** Makes the chain look for objects by reference, unless either side is known to have none. */
export function compareByIdentity(writer: Writer, { node }: Subject, items: readonly Node[]): void {
  const arePrimitive = (values: readonly Node[] | undefined): boolean =>
    values?.every((value) => isPrimitive(kindOf(value))) ?? false;
  const holdsNone = node && (kindOf(node) === "string" || arePrimitive(partsOf(unwrap(node))));
  if (!holdsNone && !arePrimitive(items)) writer.traits.add("ByIdentity");
}

/** A text to look for. The checks refuse an empty one. */
function searchText(writer: Writer, text: Node): string {
  if (stringOf(resolve(text)) === "") leave("an empty string is part of every text", "Remove it");
  return writer.text(text);
}

/** `contains`, or a form that compiles for any type. */
export const containment: Comparison = (writer, subject, item) => {
  const { node, isUntyped, isNegated } = subject;
  const text = node && kindOf(node) === "array" ? writer.text(item) : searchText(writer, item);
  // What is called an error, and has text in it, is often typed as a string or an object.
  const mayBeUnion = writer.survey.isTyped && node && /^err(or)?$/.test(node.name) && !kindOf(node);
  return (isUntyped || mayBeUnion) && !isNegated
    ? `isEqualTo(${writer.name("match")}.containing(${text}))`
    : not(subject, `contains(${text})`);
};

/** As `includes`: a part of a string, or an item of a list by reference. */
export const inclusion: Comparison = (writer, subject, item) => {
  compareByIdentity(writer, subject, [item]);
  return containment(writer, subject, item);
};

/** As `assertArrayIncludes`: each item counts once, however often the list names it. */
export const allItems: Comparison = (writer, { node }, list) => {
  const items = itemsOf(writer, list), named = partsOf(resolve(list));
  if (named?.length === 0) leave("with no item it verifies nothing", "Remove it");
  const objects = (items ? [] : named ?? []).filter((item) => !isPrimitive(kindOf(item)));
  if (new Set(objects.map(writer.survey.textOf)).size < objects.length) {
    leave("its list repeats an object, which the check would want twice", "Name each one once");
  }
  if (items === undefined) return `isSupersetOf(new Set(${expectedText(writer, list)}))`;
  const texts = [...new Set(items.map((item) => expectedText(writer, item)))].join(", ");
  // Two names may stand for the same value.
  const mayRepeat = items.length > 1 &&
    items.some((item) => /^(Identifier|MemberExpression)$/.test(unwrap(item).type));
  if (mayRepeat) return `isSupersetOf(new Set([${texts}]))`;
  // `contains` would also find them as parts of a string.
  const mayBeText = !(node && kindOf(node) === "array") &&
    items.every((item) => (kindOf(item) ?? "string") === "string");
  return mayBeText ? `isSupersetOf([${texts}])` : `contains(${texts})`;
};

export const oneOfList: Comparison = (writer, subject, list) =>
  itemsOf(writer, list)?.length === 0
    ? leave("with no item it verifies nothing", "Remove it")
    : not(subject, `isOneOf(${spreadText(writer, list)})`);

/** For a check that looks for a text, such as `startsWith`. */
export function textCheck(name: string): Comparison {
  return (writer, subject, text) => not(subject, `${name}(${searchText(writer, text)})`);
}

export const pattern: Comparison = (writer, subject, regexp) =>
  not(subject, `matches(${writer.text(regexp)})`);

/** As Jest's `toHaveLength`. The size of an object is the count of its keys, not its `length`. */
export const length: Comparison = (writer, subject, expected) => {
  const { node, isNegated, isUntyped } = subject, kind = node && kindOf(node);
  const text = writer.text(expected);
  const isMember = isUntyped || kind === "function" || kind === "class" ||
    (kind === "object" && resolve(node!).type === "ObjectExpression");
  if (isMember) {
    return `hasNestedProperty(${writer.string("length")}).which.${
      not(subject, `isEqualTo(${text})`)
    }`;
  }
  if (expected.value !== 0) return not(subject, `hasSize(${text})`);
  if (isNegated) return "isNotEmpty()";
  // An API that wrongly gives `{}` for an empty list must still fail.
  const record = writer.survey.isTyped ? "{} as never" : "{}";
  return kind === undefined ? `isEmpty().and.isNotEqualTo(${record})` : "isEmpty()";
};
