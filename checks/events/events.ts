import { beginCheck, guard, MessageOption } from "../../internal/api/extend.ts";
import type { Context, MessageParts, Print, Verdict } from "../../internal/api/extend.ts";
import { endWithMemo, headStartOf, memoOf } from "../../internal/api/chain.ts";
import type { Finding, Link, Mode } from "../../internal/api/chain.ts";
import { peek } from "../../internal/api/inspect.ts";
import { duration } from "../../internal/api/message.ts";
import type { Family } from "../support/family.ts";
import { FoundEvents, isEmitter, isEventTarget, Listening } from "./listening.ts";
import type { Dispatcher, EventTargetLike } from "./listening.ts";

/**
 * The part of an `AbortSignal` that its checks use.
 * @internal
 */
export interface SignalLike extends EventTargetLike {
  /** Whether it is aborted. */
  readonly aborted: boolean;
  /** Why it is. */
  readonly reason: unknown;
}

/**
 * The runtime's `Event`, where its types are loaded.
 * @internal
 */
export type PlatformEvent = typeof globalThis extends { Event: { prototype: infer Instance } }
  ? Instance
  : { readonly type: string };

/** The checks of an `EventTarget`. */
export interface EventTargetChecks<T, M extends Mode> {
  /**
   * Dispatches an event of that `type` between this call and `milliseconds` after the checks before
   * it have ended. `.which` goes on with the event. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * const target = new EventTarget();
   * setTimeout(() => target.dispatchEvent(new Event("ready")));
   * await check(target).dispatchesWithin("ready", 5000).which.whichMember("type").isEqualTo("ready");
   * ```
   */
  dispatchesWithin<Event = PlatformEvent>(
    type: string,
    milliseconds: number,
  ): Finding<T, Event, M["later"]>;
}

/** The checks of an `EventEmitter`. */
export interface EmitterChecks<T, M extends Mode> {
  /**
   * Emits an event of that `type` between this call and `milliseconds` after the checks before it
   * have ended. `.which` goes on with the list of its arguments. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * import { EventEmitter } from "node:events";
   * const queue = new EventEmitter();
   * setTimeout(() => queue.emit("done", 7));
   * await check(queue).dispatchesWithin("done", 5000).which.containsExactly(7);
   * ```
   */
  dispatchesWithin<Args extends readonly unknown[] = unknown[]>(
    type: string | symbol,
    milliseconds: number,
  ): Finding<T, Args, M["later"]>;
}

/** The checks of an `AbortSignal`. */
export interface SignalChecks<T, M extends Mode> {
  /**
   * Is aborted.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * check(AbortSignal.abort()).isAborted();
   * ```
   */
  isAborted(): Link<T, M>;
  /**
   * Is aborted now or within `milliseconds`. Await the chain.
   *
   * ```ts
   * import { check } from "@checkthat/check";
   * await check(AbortSignal.timeout(1)).isAbortedWithin(5000);
   * ```
   */
  isAbortedWithin(milliseconds: number): Link<T, M["later"]>;
}

const flags = MessageOption.NoCheckedBlock;

/** Only an emitter takes a symbol as the type of an event. */
function isTypeFor(source: unknown, type: unknown): type is string | symbol {
  return typeof type === "symbol"
    ? !isEventTarget(source)
    : typeof type === "string" && type !== "";
}

function isDispatcher(value: unknown): value is Dispatcher {
  return isEventTarget(value) || isEmitter(value);
}

async function dispatchesWithin(
  context: Context<Dispatcher>,
  type: string | symbol,
  milliseconds: number,
): Promise<Verdict> {
  if (!isTypeFor(context.value, type)) guard.nonEmptyString(context, type);
  guard.amount(context, milliseconds, "a time");
  const headStart = headStartOf(context), memo = memoOf(context);
  const found = memo instanceof FoundEvents ? memo.events : [];
  const listening = headStart instanceof Listening ? headStart : new Listening(context.value, type);
  const heard = await listening.next(milliseconds, found);
  const parts = (print: Print): MessageParts => ({
    flags,
    values: { type: print(type), time: duration(milliseconds) },
  });
  const logic = beginCheck(context)
    .failWhen(
      () => heard === undefined,
      "The {checked} did not dispatch {type} within {time}.",
      parts,
    )
    .onNegate("The {checked} dispatched {type} within {time} whereas it should not have.", parts);
  if (heard !== undefined) endWithMemo(logic, new FoundEvents([...found, heard]));
  return logic.endCheckWhich(heard?.event, `${String(type)} event`);
}

function aborted(context: Context<SignalLike>, milliseconds?: number): Verdict {
  const parts = (print: Print): MessageParts => ({
    flags,
    values: { time: duration(milliseconds ?? 0), reason: print(context.value.reason) },
  });
  const isNow = milliseconds === undefined;
  return beginCheck(context)
    .failWhen(
      (signal) => !signal.aborted,
      isNow ? "The {checked} is not aborted." : "The {checked} was not aborted within {time}.",
      parts,
    )
    .onNegate(
      isNow
        ? "The {checked} is aborted whereas it should not be. The reason is {reason}."
        : "The {checked} was aborted within {time} whereas it should not have been. The reason is {reason}.",
      parts,
    )
    .endCheck();
}

async function isAbortedWithin(
  context: Context<SignalLike>,
  milliseconds: number,
): Promise<Verdict> {
  guard.amount(context, milliseconds, "a time");
  if (!context.value.aborted) await new Listening(context.value, "abort").next(milliseconds);
  return aborted(context, milliseconds);
}

export const eventChecks: readonly Family[] = [
  {
    kinds: [{ words: "an EventTarget or an EventEmitter", accepts: isDispatcher }],
    checks: { dispatchesWithin },
    surplusAdvice: { dispatchesWithin: "To check the event, go on with .which." },
    headStart: {
      dispatchesWithin: (target, [type]) =>
        isDispatcher(target) && isTypeFor(target, type) ? new Listening(target, type) : undefined,
    },
  },
  {
    kinds: [{
      words: "an AbortSignal",
      accepts: (value) => isEventTarget(value) && typeof peek(value, "aborted") === "boolean",
    }],
    checks: {
      isAborted: (context: Context<SignalLike>): Verdict => aborted(context),
      isAbortedWithin,
    },
    surplusAdvice: { isAborted: 'To check the reason, go on with .and.whichMember("reason").' },
  },
];
