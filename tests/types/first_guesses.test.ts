// What a newcomer would write first. The functions here are type-checked, and never called.

import assert from "node:assert/strict";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { EventEmitter, on } from "node:events";
import type { Server } from "node:http";
import { test } from "node:test";
import { check, match } from "@checkthat/check";
import { beginCheck, type Context } from "@checkthat/check/extend";

interface Order {
  total: number;
  createdAt: Date;
  paidAt?: Date | null;
}

export async function anApi(response: Response, server: Server, order: Order): Promise<void> {
  check(response).hasHeader("location", match.pattern(/orders/)).and.hasHeader("type", /json/);
  check(response.status).isGreaterThan(199).and.isLessThan(400);
  await check(response.body).asText().asJson<Order>().whichMember("total").isGreaterThan(0);
  await check(response.body).whoseItems(2).hasSize(2);
  await check(server).dispatchesWithin("listening", 100).which.isEmpty();
  await check(on(server, "request")).whoseItems(2).hasSize(2);
  await check(new EventEmitter<{ done: [number] }>()).dispatchesWithin<[number]>("done", 100)
    .which.hasFirstElement().which.isGreaterThan(1);
  check(order.paidAt).isInRange(order.createdAt, new Date());
  check(order).isEqualTo({ total: match.closeTo(1, 0.1), createdAt: match.closeTo(new Date(), 5) });
  // @ts-expect-error: a header's value is text
  check(response).hasHeader("content-length", 12);
  // @ts-expect-error: a date is no number
  check(order).hasFieldsWithSameValues({ total: match.closeTo(new Date(), 5) });
  // @ts-expect-error: a stream has to be awaited
  check(response.body).asText().isEmpty().value;
}

export async function aCommand(
  output: Uint8Array,
  child: ChildProcessWithoutNullStreams,
): Promise<string> {
  check(child).hasFieldsWithSameValues({ killed: false }).and.containsKey("pid");
  await check(child).dispatchesWithin("exit", 100).which.containsExactly(0, null);
  await check(child.stdout).dispatchesWithin("close", 100);
  await check(child.stderr).asText().contains("usage");
  return check(output).asText().withoutAnsi().startsWith("usage").value;
}

export function numericCode(matrix: number[][], rows: Float32Array[], maybe?: number[]): void {
  check(matrix).isCloseTo([[1, 0], [0, 1]], 1e-9).and.isCloseTo(rows, { rel: 1e-6 });
  check(rows).hasFirstElement().which.isCloseTo([1, 2], 1e-6);
  check(maybe).isCloseTo(new Set([1]), 0.1);
  check([1n, 2n] as const).isCloseTo(new BigInt64Array(2), 1n);
  // @ts-expect-error: strings are no numbers
  check(["1"]).isCloseTo([1], 0.1);
  // @ts-expect-error: nor is a string a list of them
  check(matrix).isCloseTo(["1"], 0.1);
}

export function genericHelpers<T, N extends number>(
  list: T[],
  frozen: readonly T[],
  set: ReadonlySet<T>,
  numbers: N[],
  item: T,
): void {
  check(list).isEqualTo(frozen).and.isEquivalentTo(set);
  check(new Set(list)).isEqualTo(set);
  check([list]).contains(frozen);
  check({ list, item }).isEqualTo({ list: frozen, item }).and.hasFieldsWithSameValues({
    list: frozen,
  });
  check(numbers).isCloseTo([1], 0.1);
  // @ts-expect-error: a T need not be a string
  check(list).isEqualTo(["tea"]);
}

test("each new name yields to a custom check, with that check's types", () => {
  const own = (context: Context<unknown>, _: symbol) => beginCheck(context).navigateTo(7);
  const custom = check.extend({
    isGreaterThan: own,
    isLessThan: own,
    asText: own,
    withoutAnsi: own,
  });
  const mark = Symbol();
  const results: number[] = [
    custom(1).isGreaterThan(mark).isInteger().value,
    custom(1).isLessThan(mark).isInteger().value,
    custom(new Uint8Array()).asText(mark).isInteger().value,
    custom("tea").withoutAnsi(mark).isInteger().value,
    custom([7]).isCloseTo([7], 0).and.hasFirstElement().which.isInteger().value,
  ];
  assert.deepEqual(results, [7, 7, 7, 7, 7]);
  // @ts-expect-error: the built-in signature is gone
  custom(1).isGreaterThan(0);
});
