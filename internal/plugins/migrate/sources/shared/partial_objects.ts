// `toMatchObject` and `assertObjectMatch`, which compare some fields at every depth.

import { resolve } from "../../../ast/bindings.ts";
import { lastNameOf, partsOf, unwrap } from "../../../ast/nodes.ts";
import type { Node } from "../../../ast/syntax.ts";
import { kindOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Writer } from "../../rewrite/writer.ts";
import { expectedText, isMatcher, itemsOf, withParts } from "./expected_values.ts";

function holdsCollection(value: Node, depth = 0): boolean {
  const node = resolve(value.type === "SpreadElement" ? value.argument : value);
  if (node.type === "NewExpression") return /^(Map|Set)$/.test(lastNameOf(node.callee));
  return kindOf(node) === "array" ||
    (depth < 5 && (partsOf(node) ?? []).some((part) => holdsCollection(part, depth + 1)));
}

/** `allowsMore` is for `assertObjectMatch`, under which a collection may have further items. */
function partText(writer: Writer, value: Node, allowsMore: boolean): string | undefined {
  const node = unwrap(value), parts = partsOf(node), isArray = node.type === "ArrayExpression";
  const inner = (part: Node): string | undefined => partText(writer, part, allowsMore);
  const isWrittenOut = isArray ? itemsOf(writer, node) : parts;
  if (allowsMore && !isWrittenOut && holdsCollection(value)) {
    leave(
      "assertObjectMatch lets a collection in it have more items, and the check does not",
      "Use hasFieldsWithSameValues if it is complete",
    );
  }
  if (parts === undefined) return undefined;
  if (isArray && !allowsMore) return withParts(writer, value, inner);
  if (parts.length === 0) return writer.match("any", isArray ? "Array" : "Object");
  if (!isArray) return withParts(writer, value, inner);
  const items = parts.map((part, index) =>
    `${index}: ${inner(part) ?? expectedText(writer, part)}`
  );
  return writer.match("fields", `{ ${items.join(", ")} }`);
}

export function someFields(writer: Writer, fields: Node, allowsMore = false): string {
  const node = resolve(fields);
  if (node.type === "ObjectExpression" && node.properties.length === 0) {
    leave("with no field it verifies nothing", "Name a field, or use isEmpty");
  }
  const text = partText(writer, fields, allowsMore) ?? expectedText(writer, fields);
  if (isMatcher(writer, fields)) return writer.not(`isEqualTo(${text})`);
  if (writer.subject.isUntyped) return writer.not(`isEqualTo(${writer.match("fields", text)})`);
  return writer.step("hasFieldsWithSameValues", text);
}
