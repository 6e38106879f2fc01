// Lists a spy's calls in a message.

import { MessageOption, type MessageParts, type Print } from "../../internal/api/extend.ts";
import { type Comparison, similarity } from "../../internal/api/compare.ts";
import { isObject, isThenable } from "../../internal/api/inspect.ts";
import { count, differenceDetails, listed, withInner } from "../../internal/api/message.ts";
import type { Call } from "./calls.ts";

type Report = (print: Print) => MessageParts;

const flags = MessageOption.NoCheckedBlock;

/** How many calls are listed when they are sorted by similarity. The less alike ones tell little. */
const MOST_RANKED = 5;

function callLine({ number, args }: Call, print: Print): string {
  return `call ${number}: (${print(args).slice(1, -1)})`;
}

function endingLine(call: Call, print: Print): string {
  const { ending, value } = call;
  return `${callLine(call, print)} ${ending ? `${ending} ${print(value)}` : "has not ended"}`;
}

/** "once", "3 times". */
export function timesInWords(times: number): string {
  return times === 1 ? "once" : count(times, "time");
}

/** Lists `calls`, and fills `{times}` with their number. */
export function callsReport(calls: readonly Call[]): Report {
  return (print) => ({
    flags,
    values: { times: timesInWords(calls.length) },
    details: listed(calls, (call) => callLine(call, print), "call"),
  });
}

/** Lists `calls`, each with what it gave or threw. */
export function endingsReport(calls: readonly Call[]): Report {
  return (print) => ({ flags, details: listed(calls, (call) => endingLine(call, print), "call") });
}

/** The highest scores first, and among equals the latest. */
function rankedBy(calls: readonly Call[], score: (call: Call) => number): Call[] {
  return calls.map((call) => ({ call, score: score(call) }))
    .sort((a, b) => b.score - a.score || b.call.number - a.call.number)
    .map(({ call }) => call);
}

/** Lists the calls with their endings, and how the nearest differs from `wanted`. */
export function resultsReport(
  calls: readonly Call[],
  ending: Call["ending"],
  wanted: unknown,
  comparison: Comparison,
): Report {
  return (print) => {
    const order = rankedBy(
      calls,
      (call) => call.ending === ending ? similarity(call.value, wanted, comparison) : -1,
    );
    const { ending: nearest, value } = order[0]!;
    let details = listed(order, (call) => endingLine(call, print), "call", MOST_RANKED);
    if (nearest === ending && isObject(value) && isObject(wanted) && !isThenable(value)) {
      details = withInner(details, differenceDetails(value, wanted, comparison, print));
    }
    return { flags, note: headingFor(calls, "nearest"), details };
  };
}

function headingFor(calls: readonly Call[], first: string): string {
  return calls.length === 1 ? "Its only call:" : `Its calls, ${first} first:`;
}

/** Equal arguments count in full, and others by how alike they are. */
function closeness({ args }: Call, wanted: readonly unknown[], comparison: Comparison): number {
  return wanted.reduce<number>(
    (sum, value, index) =>
      sum + (comparison.equal(args[index], value) ? 1 : similarity(args[index], value, comparison)),
    -Math.abs(args.length - wanted.length) / 2,
  );
}

/** Lists the calls, nearest or last first, and how that one differs from `wanted`. Needs a call. */
export function argumentsReport(
  calls: readonly Call[],
  wanted: readonly unknown[],
  comparison: Comparison,
  isLastFirst: boolean,
  print: Print,
): MessageParts {
  const order = rankedBy(calls, (call) => isLastFirst ? 0 : closeness(call, wanted, comparison));
  const details = withInner(
    listed(order, (call) => callLine(call, print), "call", MOST_RANKED),
    differenceDetails(order[0]!.args, wanted, comparison, print),
  );
  const note = sharedObjectNote(calls, wanted, comparison);
  return { flags, note: note + headingFor(calls, isLastFirst ? "last" : "nearest"), details };
}

/** A spy keeps no copies, so an object that two calls got shows its last state in both. */
function sharedObjectNote(
  calls: readonly Call[],
  wanted: readonly unknown[],
  comparison: Comparison,
): string {
  const firstWith = new Map<unknown, number>();
  for (const { number, args } of calls) {
    for (const [at, arg] of args.entries()) {
      if (typeof arg !== "object" || arg === null || comparison.equal(arg, wanted[at])) continue;
      const first = firstWith.get(arg) ?? number;
      if (first !== number) {
        return `Calls ${first} and ${number} got the same object, which may have changed since. `;
      }
      firstWith.set(arg, number);
    }
  }
  return "";
}
