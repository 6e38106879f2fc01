// `checkCode(cart.clear)` calls the method without its object. It then throws a TypeError, which
// satisfies `throws()`.

import { bindingOf, resolve } from "../ast/bindings.ts";
import { enclosing, isFunction, memberOf, unwrap } from "../ast/nodes.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { chainOf } from "./chains.ts";

/** The functions that have a `this` of their own. */
function bindsThis(node: Node): boolean {
  return isFunction(node) && node.type !== "ArrowFunctionExpression";
}

/** What an object literal, a class or its instance has under `name`, if this file shows that. */
function definitionIn(holder: Node, name: string): Node | undefined {
  const type = holder.type === "NewExpression" ? resolve(holder.callee) : holder;
  const members = type.type === "ObjectExpression"
    ? type.properties
    : /^Class(Declaration|Expression)$/.test(type.type)
    ? (type.body as Node).body as Node[]
    : [];
  return members.find(({ key, computed }) => !computed && key?.name === name);
}

export const noUnboundMethod: Rule = rule((file) => {
  const usingThis = new Set<unknown>(), boundNames = new Set<unknown>();
  const assigned = new Map<Node | undefined, Node>(), targets = new Map<Node, boolean>();

  function losesItsObject([target, isAwaited]: [Node, boolean]): boolean {
    const name = memberOf(target)!, named = resolve(target.object);
    // A fixture is often declared with `let`, and made anew before each test.
    const holder = (named.type === "Identifier" && assigned.get(bindingOf(named)?.at)) || named;
    const definition = definitionIn(holder, name);
    if (boundNames.has(name)) return false;
    // If the class is in another file, a member that is awaited may be a promise, not a method.
    if (definition === undefined) return holder.type === "NewExpression" && !isAwaited;
    return definition.kind !== "get" && usingThis.has(definition.value);
  }

  return {
    ThisExpression: (node) => void usingThis.add(enclosing(node, bindsThis)),
    VariableDeclarator: (node) => void (node.init && assigned.set(node, unwrap(node.init))),
    AssignmentExpression({ left, right }): void {
      if (left.type === "Identifier") assigned.set(bindingOf(left)?.at, unwrap(right));
      else boundNames.add(memberOf(left));
    },
    CallExpression(call): void {
      if (!/^(throws|throwsExactly|rejects)$/.test(memberOf(call.callee) ?? "")) return;
      const chain = chainOf(call, file),
        [code] = chain?.role === "code" ? chain.head.arguments : [];
      if (code === undefined || memberOf(unwrap(code)) === undefined) return;
      const outer = enclosing(call, ({ type }) => !/^(Call|Member)Expression$/.test(type));
      targets.set(unwrap(code), /^(Await|Return)/.test(outer?.type ?? ""));
    },
    "Program:exit"(): void {
      for (const [node] of [...targets].filter(losesItsObject)) {
        file.report({
          node,
          message: "A method that is given like this is called without its object.",
          hint: `Write () => ${file.textOf(node)}().`,
        });
      }
    },
  };
});
