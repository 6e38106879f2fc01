import { isStep } from "./chains.ts";
import { returnsPromise } from "../ast/promises.ts";
import { type Rule, rule } from "../ast/syntax.ts";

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
