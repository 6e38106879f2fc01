import { type Finding, type Node, type Rule, rule, type SourceFile } from "../ast/syntax.ts";
import { type Chain, chainOf } from "./chains.ts";
import { LEADING_ON, WITHOUT_ARGUMENTS } from "./names.ts";

type Problem = Omit<Finding, "node">;

const NOTHING: Problem = {
  message: "This chain checks nothing.",
  hint: "End it with a call of a check, such as .isEqualTo(…).",
};

function problemIn({ role, steps }: Chain, file: SourceFile): Problem | undefined {
  if (role === "all" || role === "poll" || role === "until") return undefined;
  const isCheck = steps.map(({ call, name }) => call !== undefined && !LEADING_ON.has(name));
  const last = steps.at(-1);
  if (last === undefined || last.call !== undefined) return isCheck.at(-1) ? undefined : NOTHING;
  if (steps.some(({ name }) => name === "value")) {
    return isCheck.includes(true) ? undefined : NOTHING;
  }

  const { name, member } = last;
  const end = member.range[1];
  if (name === "and" || name === "not" || name === "which") {
    const isSafe = name === "and" && isCheck.at(-2) === true;
    // Between the link and its `.and` there may be parentheses and comments.
    const start = member.object.range[1];
    const text = file.text.slice(start, end).replace(/\??\.\s*and$/, "");
    return {
      message: `No check follows .${name}.`,
      hint: `Add one, or remove .${name}.`,
      fix: isSafe
        ? { range: [start, end], text: text.includes("//") ? text : text.trimEnd() }
        : undefined,
    };
  }
  return {
    message: `${name} is not called, so it checks nothing.`,
    hint: `Write ${name}(${WITHOUT_ARGUMENTS.has(name) ? "" : "…"}).`,
    fix: WITHOUT_ARGUMENTS.has(name) ? { range: [end, end], text: "()" } : undefined,
  };
}

export const noUnfinishedChain: Rule = rule((file) => {
  const inspect = (node: Node, isExempt: (chain: Chain) => boolean): void => {
    const chain = chainOf(node.type === "AwaitExpression" ? node.argument : node, file);
    const problem = chain && !isExempt(chain) ? problemIn(chain, file) : undefined;
    if (problem !== undefined) file.report({ node, ...problem });
  };
  return {
    ExpressionStatement: ({ expression }) => inspect(expression, () => false),
    // An arrow may return a chain for its caller to finish. A check without `()` is still a mistake.
    ArrowFunctionExpression: ({ body }) =>
      inspect(body as Node, ({ steps }) => {
        const last = steps.at(-1);
        return last === undefined || last.call !== undefined ||
          /^(and|not|which|value)$/.test(last.name);
      }),
  };
});
