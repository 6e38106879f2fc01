// The spy assertions of `@std/testing/mock`.

import { keyOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { isPrimitive, isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import { subjectOf, type Writer } from "../rewrite/writer.ts";
import { callNumber, type Conversion, requireArguments } from "./shared/arguments.ts";
import { equality } from "./shared/comparisons.ts";
import { spreadText } from "./shared/expected_values.ts";
import { messagePart } from "./shared/thrown_errors.ts";
import { errorSteps } from "./std_assert.ts";

function callAt(writer: Writer, index: Node): string {
  return `whoseCalls().hasElementAt(${writer.text(index)})`;
}

function calledWith(writer: Writer, index: Node, list: Node): string {
  return writer.call("wasNthCalledWith", callNumber(writer, index, 1), spreadText(writer, list));
}

/** The spy's own record of a call, which has more than the arguments. */
function recordOf(writer: Writer, spy: Node, index: Node): string {
  const text = `${writer.operand(spy)}.calls[${writer.source(index.range)}]`;
  if (/\(|\+\+|--/.test(text)) {
    leave(
      "its spy or index would be computed twice",
      "Put it in a constant, and run the fix again",
    );
  }
  return text;
}

function fieldsOf(literal: Node | undefined, known: RegExp): Map<string, Node> {
  const node = literal && unwrap(literal), properties = node?.properties ?? [];
  const isKnown = properties.every((property) => known.test(keyOf(property) ?? ""));
  if (node !== undefined && (node.type !== "ObjectExpression" || !isKnown)) {
    leave("what it expects is not written out", "Write it in place, and run the fix again");
  }
  return new Map(properties.map((property) => [keyOf(property)!, property.value as Node]));
}

function spyCall(isAsync: boolean): Conversion {
  return (writer, args) => {
    const [spy, index, expected] = requireArguments(args, 2, 3);
    const fields = fieldsOf(expected, /^(args|self|returned|error)$/);
    const [list, self, returned, error] = ["args", "self", "returned", "error"]
      .map((key) => fields.get(key));
    if (returned && error) leave("it expects both a result and an error", "Remove one");
    const thrown = fieldsOf(error, /^(Class|msgIncludes)$/);
    const type = thrown.get("Class"), part = thrown.get("msgIncludes");
    const record = (): string => recordOf(writer, spy, index!);

    const chains: string[] = [];
    // A check of how the call ended fails anyway if there was no such call.
    const isCallImplied = (isAsync || returned || error) && !self;
    if (list || !isCallImplied) {
      const steps = list ? calledWith(writer, index!, list) : callAt(writer, index!);
      chains.push(writer.check(spy, steps));
    }
    if (self) {
      writer.subject = subjectOf(spy);
      chains.push(writer.check(`${record()}?.self`, equality(writer, self)));
    }
    if (!isAsync) {
      const result = `hasProperty(${writer.string("returned")}).which.isEqualTo`;
      if (returned) chains.push(writer.check(record(), writer.call(result, returned)));
      if (error) chains.push(writer.check(`${record()}?.error`, errorSteps(writer, type, part)));
      return { chains };
    }
    const promise = `${record()}?.returned`;
    if (!returned && !error) {
      return { chains: [...chains, writer.check(promise, "isInstanceOf(Promise)")] };
    }
    const steps = returned
      ? `not.rejects().and.whichResult().isEqualTo(${awaited(writer, returned)})`
      : writer.call("rejects", type ?? "Error") + messagePart(writer, part);
    return { chains: [...chains, writer.checkCode(`() => ${promise}`, steps)], gives: "promise" };
  };
}

/** What is expected of a promise may be a promise too. */
function awaited(writer: Writer, value: Node): string {
  const isSettled = isPrimitive(kindOf(value)) || /^(Object|Array)Expression$/.test(value.type);
  if (isSettled) return writer.text(value);
  if (!writer.place.isAwaited) leave("nothing awaits it", "Await it, and run the fix again");
  return `await ${writer.operand(value)}`;
}

export const STD_MOCK: Readonly<Record<string, Conversion>> = {
  assertSpyCalls: (writer, args) => {
    const [spy, times] = requireArguments(args, 2);
    return writer.check(spy, writer.call("wasCalledTimes", times));
  },
  assertSpyCall: spyCall(false),
  assertSpyCallAsync: spyCall(true),
  assertSpyCallArg: (writer, args) => {
    const [spy, index, position, expected] = requireArguments(args, 4);
    // For std, an argument that was left out is undefined.
    const argument = isUndefined(expected!)
      ? `extracting((args) => args[${writer.text(position!)}]).hasElementAt(${writer.text(index!)})`
      : `hasElementAt(${writer.text(index!)}).which.hasElementAt(${writer.text(position!)})`;
    const steps = `whoseCalls().${argument}.which.isEqualTo(${writer.text(expected!)})`;
    return { chains: [writer.check(spy, steps)], gives: "value" };
  },
  assertSpyCallArgs: (writer, args) => {
    const [spy, index, ...rest] = requireArguments(args, 3, 5);
    const list = rest.pop()!;
    if (rest.length === 0 && !writer.place.isValueUsed) {
      return writer.check(spy, calledWith(writer, index!, list));
    }
    const equalTo = writer.call("isEqualTo", list);
    const bounds = rest.map((bound) => writer.text(bound)).join(", ");
    const chain = bounds === ""
      ? writer.check(spy, `${callAt(writer, index!)}.which.${equalTo}`)
      : writer.check(`${recordOf(writer, spy, index!)}?.args.slice(${bounds})`, equalTo);
    return { chains: [chain], gives: "value" };
  },
};
