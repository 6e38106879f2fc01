// Where an assertion stands among the tests of its file.

import { cached } from "../../ast/cached.ts";
import { enclosing, isFunction, memberOf, rootOf } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { within } from "./ranges.ts";
import { isNamedIn, type Survey } from "./survey.ts";

export function isTest(node: Node): boolean {
  if (node.type !== "CallExpression" || node.arguments.length === 0) return false;
  const { name } = rootOf(node.callee);
  return /^([fx]?it|x?test|specify)$/.test(name) || memberOf(node.callee) === "step" ||
    (name === "Deno" &&
      [node.callee, node.callee.object].some((part) => memberOf(part) === "test"));
}

export function testAround(node: Node): Node | undefined {
  return enclosing(node, isTest);
}

/** Whether a runner calls the function, as a test or a hook, and so reads nothing from it. */
export function isRunnersCallback(callback: Node): boolean {
  const holder = callback.parent!;
  const call = holder.type === "Property" ? holder.parent!.parent! : holder;
  return isTest(call) ||
    (call.type === "CallExpression" && /^(before|after|describe)/.test(rootOf(call).name ?? ""));
}

/** The test or group of tests to which a call such as `expect.assertions` applies. */
export function scopeOfSetting(call: Node, { program }: Survey): Node {
  const hook = enclosing(call, isFunction);
  return testAround(call) ?? (hook && enclosing(hook, isFunction)) ?? program;
}

const hasSharedZero = cached(({ negativeZeros }: Survey) =>
  negativeZeros.some((zero) => testAround(zero) === undefined)
);

/** Whether NaN is named in the test around the call, or anywhere if the call is in a helper. */
export function namesNaN(call: Node, survey: Survey): boolean {
  return isNamedIn("NaN", testAround(call) ?? survey.program, survey);
}

/** Whether -0 is named in the test around the call, or in data that the tests share. */
export function namesNegativeZero(call: Node, survey: Survey): boolean {
  const { negativeZeros } = survey;
  if (negativeZeros.length === 0) return false;
  let test = testAround(call);
  if (test === undefined || hasSharedZero(survey)) return true;
  // A step may take its data from the test around it.
  for (let outer = testAround(test); outer; outer = testAround(outer)) test = outer;
  return !within(negativeZeros, test.range).next().done;
}
