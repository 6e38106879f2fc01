import { isWithin, memberOf, unwrap } from "../ast/nodes.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { chainOf } from "./chains.ts";

/** For each operator, the check that says so and the one that says the opposite. */
const CHECKS = new Map([
  ["===", ["isEqualTo", "isNotEqualTo"]],
  ["==", ["isEqualTo", "isNotEqualTo"]],
  ["!==", ["isNotEqualTo", "isEqualTo"]],
  ["!=", ["isNotEqualTo", "isEqualTo"]],
  [">", ["isStrictlyGreaterThan", "isLessOrEqualTo"]],
  [">=", ["isGreaterOrEqualTo", "isStrictlyLessThan"]],
  ["<", ["isStrictlyLessThan", "isGreaterOrEqualTo"]],
  ["<=", ["isLessOrEqualTo", "isStrictlyGreaterThan"]],
  ["instanceof", ["isInstanceOf", "isNotInstanceOf"]],
]);

/** Only beside a primitive do `===` and `isEqualTo` always agree. */
function isPrimitiveLiteral(node: Node): boolean {
  return node.type === "Literal" && !node.regex;
}

export const noBooleanComparison: Rule = rule((file) => ({
  CallExpression(node): void {
    const name = memberOf(node.callee);
    if (name !== "isTrue" && name !== "isFalse") return;
    const chain = chainOf(node, file);
    if (chain?.role !== "check" && chain?.role !== "assume") return;
    const before = chain.steps.slice(0, -1).map((step) => step.name);
    const [argument] = chain.head.arguments;
    if (argument === undefined || !before.every((step) => /^(not|as|because|inFull)$/.test(step))) {
      return;
    }
    const { type, operator, left, right } = unwrap(argument);
    const checks = type === "BinaryExpression" ? CHECKS.get(operator) : undefined;
    if (checks === undefined) return;

    const better = checks[(name === "isTrue") === before.includes("not") ? 1 : 0];
    const text = file.textOf;
    const isSafe = /^[=!]==$/.test(operator) && isPrimitiveLiteral(right) && before.length === 0 &&
      left.type !== "SequenceExpression" && node.parent?.type === "ExpressionStatement" &&
      !file.comments.some((comment) => isWithin(comment, node));
    const fixed = `${text(chain.head.callee)}(${text(left)}).${better}(${text(right)})`;
    file.report({
      node,
      message: "A failure of this check would show a boolean, not the values compared.",
      hint: `Use check(a).${better}(b).`,
      fix: isSafe ? { range: node.range, text: fixed } : undefined,
    });
  },
}));
