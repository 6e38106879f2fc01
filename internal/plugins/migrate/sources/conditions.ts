// `assert(condition)`. A comparison in it becomes a check that shows both sides, where the two
// always agree.

import { unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { equality, identity, ORDERINGS, subjectOf } from "./comparisons.ts";
import { originOf } from "./libraries.ts";
import { kindOf, stringOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

export function truth(writer: Writer, condition: Node, isNegated = false): string {
  if (condition.type === "UnaryExpression" && condition.operator === "!") {
    return truth(writer, condition.argument, !isNegated);
  }
  const [subject, steps] = comparisonIn(writer, condition, isNegated) ??
    [condition, isNegated ? "isFalsy()" : "isTruthy()"];
  return writer.check(subject, steps);
}

function comparisonIn(writer: Writer, node: Node, isNegated: boolean): [Node, string] | undefined {
  if (node.type === "CallExpression") return stdEqualIn(writer, node, isNegated);
  if (node.type !== "BinaryExpression") return undefined;
  const { left, right, operator } = node, kind = kindOf(right);
  if (operator === "instanceof") {
    return [left, `${isNegated ? "isNotInstanceOf" : "isInstanceOf"}(${writer.text(right)})`];
  }
  if (ORDERINGS.has(operator)) {
    // NaN fails an ordering check with or without `not`.
    const isNumeric = kind === "number" && !isNegated;
    return isNumeric ? [left, `${ORDERINGS.get(operator)}(${writer.text(right)})`] : undefined;
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const differs = operator.startsWith("!") !== isNegated;
  // Null is an "object" for `typeof`, and only `typeof` may name a variable that does not exist.
  const isTypeName = /^(string|number|bigint|boolean|symbol|function)$/;
  if (left.operator === "typeof" && !differs && isTypeName.test(stringOf(right) ?? "")) {
    return [left.argument, `isOfType(${writer.text(right)})`];
  }
  if (operator.length === 2) {
    return kind === "nullish" ? [left, differs ? "hasAValue()" : "hasNoValue()"] : undefined;
  }
  const subject = subjectOf(left, differs);
  if (/^(object|array|function|class|error|regexp)$/.test(kind ?? "")) {
    return [left, identity(writer, subject, right)];
  }
  // NaN is equal to itself for a check, and not for `===`.
  const isNeverNaN = /^(string|boolean|nullish)$/.test(kind ?? "") ||
    (right.operator === "-" ? right.argument : unwrap(right)).type === "Literal";
  return isNeverNaN ? [left, equality(writer, subject, right)] : undefined;
}

function stdEqualIn(writer: Writer, call: Node, isNegated: boolean): [Node, string] | undefined {
  const origin = originOf(call.callee), [actual, expected] = call.arguments;
  if (origin?.library !== "std/assert" || origin.path.join() !== "equal") return undefined;
  if (expected === undefined || [actual!, expected].some(({ type }) => type === "SpreadElement")) {
    return undefined;
  }
  writer.replaced.push(call);
  return [actual!, equality(writer, subjectOf(actual!, isNegated), expected)];
}
