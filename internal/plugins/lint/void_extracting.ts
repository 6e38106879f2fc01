import { resolve } from "../ast/bindings.ts";
import { enclosing, isFunction } from "../ast/nodes.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { isStep } from "./chains.ts";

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
