import { resolve } from "../ast/bindings.ts";
import { memberOf, partsOf, unwrap } from "../ast/nodes.ts";
import { roleOf } from "../ast/origin.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { isStep } from "./chains.ts";

function emptyObjectsIn(node: Node): Node[] {
  return (partsOf(node) ?? []).map(unwrap).flatMap((part) =>
    part.type === "ObjectExpression" && part.properties.length === 0 ? [part] : emptyObjectsIn(part)
  );
}

export const noEmptyFields: Rule = rule((file) => ({
  CallExpression(call): void {
    const { callee, arguments: [partial] } = call;
    const isPartial = isStep(call, /^hasFieldsWithSameValues$/, file) ||
      (memberOf(callee) === "fields" && roleOf(callee.object, file) === "match");
    if (!isPartial || partial === undefined) return;
    for (const node of emptyObjectsIn(resolve(partial))) {
      file.report({
        node,
        message: "Among fields, {} stands for any object, not for an empty one.",
        hint: "Write match.that((part) => check(part).isEmpty()), or match.any(Object).",
      });
    }
  },
}));
