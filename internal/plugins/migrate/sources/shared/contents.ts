// The checks for what a text or a list holds.

import { resolve } from "../../../ast/bindings.ts";
import { partsOf, unwrap } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { isPrimitive, kindOf, stringOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Writer } from "../../rewrite/writer.ts";
import type { Steps } from "./arguments.ts";
import { expectedText, itemsOf, spreadText } from "./expected_values.ts";

export function arePrimitive(values: readonly Node[] | undefined): boolean {
  return values?.every((value) => isPrimitive(kindOf(value))) ?? false;
}

/** Makes the chain look for objects by reference, unless either side is known to have none. */
export function compareByIdentity(writer: Writer, items: readonly Node[]): void {
  const { node, kind } = writer.subject;
  const holdsNone = kind === "string" || (node && arePrimitive(partsOf(unwrap(node))));
  if (!holdsNone && !arePrimitive(items)) writer.traits.add("ByIdentity");
}

/** A text to look for. The checks refuse an empty one. */
function searchText(writer: Writer, text: Node): string {
  if (stringOf(resolve(text)) === "") leave("an empty string is part of every text", "Remove it");
  return writer.text(text);
}

/** `contains`, or a form that compiles for any type. */
export const containment: Steps = (writer, item) => {
  const { node, kind, isUntyped } = writer.subject;
  const text = kind === "array" ? writer.text(item) : searchText(writer, item);
  // A variable named `error` is often typed as "string or object", which has no `contains`.
  const mayBeUnion = writer.survey.isTyped && node && /^err(or)?$/.test(node.name) && !kind;
  return (isUntyped || mayBeUnion) && !writer.isNegated
    ? `isEqualTo(${writer.match("containing", text)})`
    : writer.step("contains", text);
};

/** As `includes`: a part of a string, or an item of a list by reference. */
export const inclusion: Steps = (writer, item) => {
  compareByIdentity(writer, [item]);
  return containment(writer, item);
};

/** As `assertArrayIncludes`: each item counts once, however often the list names it. */
export const allItems: Steps = (writer, list) => {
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
  const mayBeText = writer.subject.kind !== "array" &&
    items.every((item) => (kindOf(item) ?? "string") === "string");
  return mayBeText ? `isSupersetOf([${texts}])` : `contains(${texts})`;
};

export const oneOfList: Steps = (writer, list) =>
  itemsOf(writer, list)?.length === 0
    ? leave("with no item it verifies nothing", "Remove it")
    : writer.step("isOneOf", spreadText(writer, list));

/** For a check that looks for a text, such as `startsWith`. */
export function textCheck(name: string): Steps {
  return (writer, text) => writer.step(name, searchText(writer, text));
}

/** Moves the chain on to the `length` of any value, a string too. */
export function lengthProperty(writer: Writer): string {
  return `hasNestedProperty(${writer.string("length")}).which`;
}

/** As Jest's `toHaveLength`. The size of an object is the count of its keys, not its `length`. */
export const length: Steps = (writer, expected) => {
  const { node, kind, isUntyped } = writer.subject;
  const isMember = isUntyped || kind === "function" || kind === "class" ||
    (kind === "object" && resolve(node!).type === "ObjectExpression");
  if (isMember) {
    return `${lengthProperty(writer)}.${writer.not(writer.call("isEqualTo", expected))}`;
  }
  if (expected.value !== 0) return writer.step("hasSize", expected);
  if (writer.isNegated) return "isNotEmpty()";
  // An API that wrongly gives `{}` for an empty list must still fail.
  const record = writer.survey.isTyped ? "{} as never" : "{}";
  return kind === undefined ? `isEmpty().and.isNotEqualTo(${record})` : "isEmpty()";
};
