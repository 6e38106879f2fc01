import { requireAmount, requireNeedle } from "../internal/base/arguments.ts";
import { within } from "../internal/runners/clock.ts";
import { hasMethod, peek } from "../internal/base/values.ts";
import type { Finding, Link, Mode } from "../internal/chain/types.ts";
import { beginCheck } from "../internal/logic/builder.ts";
import type { Context } from "../internal/logic/context.ts";
import type { Verdict } from "../internal/logic/verdict.ts";
import { duration } from "../internal/message/duration.ts";
import { MessageOption, type MessageParts, type Print } from "../internal/message/report.ts";
import type { Family } from "./support/family.ts";

/** The part of an `EventTarget` that its checks use. */
export interface EventTargetLike {
  /** Starts to listen. */
  addEventListener(type: string, listener: (event: unknown) => void): void;
  /** Stops listening. */
  removeEventListener(type: string, listener: (event: unknown) => void): void;
}

/** The part of an `AbortSignal` that its checks use. */
export interface SignalLike extends EventTargetLike {
  /** Whether it is aborted. */
  readonly aborted: boolean;
  /** Why it is. */
  readonly reason: unknown;
}

/** The runtime's `Event`, where its types are loaded. */
export type PlatformEvent = typeof globalThis extends { Event: { prototype: infer Instance } }
  ? Instance
  : { readonly type: string };

/** The checks of an `EventTarget`. */
export interface EventTargetChecks<T, M extends Mode> {
  /**
   * Dispatches an event of that `type` within `milliseconds` from this call. `.which` goes on with
   * the event. Await the chain.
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

/** Listens from this call on, and leaves neither listener nor timer behind. */
async function nextEvent(
  target: EventTargetLike,
  type: string,
  milliseconds: number,
): Promise<{ event: unknown } | undefined> {
  let listener!: (event: unknown) => void;
  const heard = new Promise<{ event: unknown }>((resolve) =>
    listener = (event) => resolve({ event })
  );
  target.addEventListener(type, listener);
  try {
    return await within(milliseconds, heard);
  } finally {
    target.removeEventListener(type, listener);
  }
}

async function dispatchesWithin(
  context: Context<EventTargetLike>,
  type: string,
  milliseconds: number,
): Promise<Verdict> {
  requireNeedle("dispatchesWithin", type);
  requireAmount("dispatchesWithin", "a time", milliseconds);
  const heard = await nextEvent(context.value, type, milliseconds);
  const parts = (print: Print): MessageParts => ({
    flags,
    values: { type: print(type), time: duration(milliseconds) },
  });
  return beginCheck(context)
    .failWhen(
      () => heard === undefined,
      "The {checked} did not dispatch {type} within {time}.",
      parts,
    )
    .onNegate("The {checked} dispatched {type} within {time} whereas it should not.", parts)
    .endCheckWhich(heard?.event, `${type} event`);
}

function aborted(context: Context<SignalLike>, milliseconds?: number): Verdict {
  const parts = (print: Print): MessageParts => ({
    flags,
    values: {
      when: milliseconds === undefined ? "" : ` within ${duration(milliseconds)}`,
      reason: print(context.value.reason),
    },
  });
  return beginCheck(context)
    .failWhen((signal) => !signal.aborted, "The {checked} is not aborted{when}.", parts)
    .onNegate(
      "The {checked} is aborted{when} whereas it should not be. The reason is {reason}.",
      parts,
    )
    .endCheck();
}

async function isAbortedWithin(
  context: Context<SignalLike>,
  milliseconds: number,
): Promise<Verdict> {
  requireAmount("isAbortedWithin", "a time", milliseconds);
  if (!context.value.aborted) await nextEvent(context.value, "abort", milliseconds);
  return aborted(context, milliseconds);
}

function isTarget(value: unknown): boolean {
  return hasMethod(value, "addEventListener") && hasMethod(value, "removeEventListener");
}

export const eventChecks: readonly Family[] = [
  { kind: { words: "an EventTarget", accepts: isTarget }, checks: { dispatchesWithin } },
  {
    kind: {
      words: "an AbortSignal",
      accepts: (value) => isTarget(value) && typeof peek(value, "aborted") === "boolean",
    },
    checks: {
      isAborted: (context: Context<SignalLike>): Verdict => aborted(context),
      isAbortedWithin,
    },
  },
];
