// The methods of arrays give their callback an index too. The checks give only the value.

import { bindingOf } from "../ast/bindings.ts";
import { isFunction, unwrap } from "../ast/nodes.ts";
import { roleOf } from "../ast/origin.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { isStep } from "./chains.ts";

const TAKES_CALLBACK =
  /^(satisfies|allSatisfy|containsOnlyElementsThatMatch|hasElementThatMatches|extracting)$/;

/** Whether `node` reads a variable, where others name a member or a key. */
function isRead(node: Node): boolean {
  const { type, computed, shorthand, property, key } = node.parent!;
  if (type === "MemberExpression") return computed || property !== node;
  return type !== "Property" || computed || shorthand === true || key !== node;
}

export const noIndexParameter: Rule = rule((file) => {
  /** The second parameters of the functions that are written in a call of a check. */
  const watched = new Map<string, Set<Node>>();
  return {
    CallExpression(call): void {
      const callback = call.arguments[0] && unwrap(call.arguments[0]);
      const second = isFunction(callback) ? callback!.params![1] : undefined;
      if (second?.type !== "Identifier" || second.optional) return;
      if (!isStep(call, TAKES_CALLBACK, file) && roleOf(call.callee, file) !== "that") return;
      watched.set(second.name, (watched.get(second.name) ?? new Set<Node>()).add(second));
    },
    Identifier(node): void {
      const parameters = watched.get(node.name), at = parameters && bindingOf(node)?.at;
      if (at === undefined || at === node || !isRead(node) || !parameters!.delete(at)) return;
      file.report({
        node: at,
        message: "This function is given only the value, so its second parameter is undefined.",
        hint: "For an index, check list.entries() with ([index, element]) => ….",
      });
    },
  };
});
