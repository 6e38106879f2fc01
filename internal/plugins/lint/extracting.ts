// The function of `extracting` must give, at once, the value that the next check is about.

import { resolve } from "../ast/bindings.ts";
import { enclosing, isFunction } from "../ast/nodes.ts";
import { returnsPromise } from "../ast/promises.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { isStep } from "./chains.ts";

export const noAsyncExtracting: Rule = rule((file) => ({
  CallExpression(call): void {
    const [pick] = call.arguments;
    if (pick === undefined || !isStep(call, /^extracting$/, file) || !returnsPromise(pick)) return;
    file.report({
      node: pick,
      message: "extracting does not wait, so the next check would see promises.",
      hint: "Write check(await Promise.all(items.map(…))).",
    });
  },
}));

export const noVoidExtracting: Rule = rule((file) => {
  const returning = new Set<Node | undefined>(), given: Node[] = [];
  return {
    ReturnStatement(statement): void {
      if (statement.argument) returning.add(enclosing(statement, isFunction));
    },
    CallExpression(call): void {
      if (call.arguments[0] && isStep(call, /^extracting$/, file)) given.push(call.arguments[0]);
    },
    "Program:exit"(): void {
      for (const node of given) {
        const pick = resolve(node);
        if (!isFunction(pick) || pick.async || pick.generator || returning.has(pick)) continue;
        if ((pick.body as Node).type !== "BlockStatement") continue;
        file.report({
          node,
          message: "This function returns nothing, so the next check would see only undefined.",
          hint: "Add return, or remove the braces.",
        });
      }
    },
  };
});
