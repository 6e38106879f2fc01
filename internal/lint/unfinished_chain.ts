import { type Chain, chainOf } from "./chains.ts";
import { LEADING_ON, WITHOUT_ARGUMENTS } from "./names.ts";
import { type Fixer, type Node, type Rule, rule } from "./syntax.ts";

interface Problem {
  readonly message: string;
  readonly hint: string;
  fix?(fixer: Fixer): unknown;
}

const NOTHING: Problem = {
  message: "This chain checks nothing.",
  hint: "End it with a call of a check, such as .isEqualTo(…).",
};

function problemIn({ role, steps }: Chain): Problem | undefined {
  if (role === "all" || role === "poll") return undefined;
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
    return {
      message: `No check follows .${name}.`,
      hint: `Add one, or remove .${name}.`,
      fix: isSafe
        ? (fixer) => fixer.replaceTextRange([member.object.range[1], end], "")
        : undefined,
    };
  }
  return {
    message: `${name} is not called, so it checks nothing.`,
    hint: `Write ${name}(${WITHOUT_ARGUMENTS.has(name) ? "" : "…"}).`,
    fix: WITHOUT_ARGUMENTS.has(name)
      ? (fixer) => fixer.replaceTextRange([end, end], "()")
      : undefined,
  };
}

export const noUnfinishedChain: Rule = rule((context) => {
  const inspect = (node: Node, isOfUse: (chain: Chain) => boolean): void => {
    const chain = chainOf(node.type === "AwaitExpression" ? node.argument : node, context.filename);
    const problem = chain && !isOfUse(chain) ? problemIn(chain) : undefined;
    if (problem !== undefined) context.report({ node, ...problem });
  };
  return {
    ExpressionStatement: ({ expression }) => inspect(expression, () => false),
    // A function may hand on a chain for its caller to finish, but not a check that is not called.
    ArrowFunctionExpression: ({ body }) =>
      inspect(body as Node, ({ steps }) => {
        const last = steps.at(-1);
        return last === undefined || last.call !== undefined ||
          /^(and|not|which|value)$/.test(last.name);
      }),
  };
});
