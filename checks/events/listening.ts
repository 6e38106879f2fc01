// Collects events from the moment that a check is called. In a chain, the check itself runs only
// once those before it have ended.

import { within } from "../../internal/api/chain.ts";
import { hasMethod } from "../../internal/api/inspect.ts";

/**
 * The part of an `EventTarget` that its checks use.
 * @internal
 */
export interface EventTargetLike {
  /** Starts to listen. */
  addEventListener(type: string, listener: (event: unknown) => void): void;
  /** Stops listening. */
  removeEventListener(type: string, listener: (event: unknown) => void): void;
}

export function isEventTarget(value: unknown): value is EventTargetLike {
  return hasMethod(value, "addEventListener") && hasMethod(value, "removeEventListener");
}

/**
 * The part of an `EventEmitter` that tells it from other objects.
 * @internal
 */
export interface EmitterLike {
  /** Starts to listen. */
  on(type: never, listener: never): unknown;
  /** Stops listening. */
  off(type: never, listener: never): unknown;
  /** Calls the listeners. */
  emit(...args: never): unknown;
}

export function isEmitter(value: unknown): value is EmitterLike {
  return hasMethod(value, "on") && hasMethod(value, "off") && hasMethod(value, "emit");
}

export type Dispatcher = EventTargetLike | EmitterLike;

export interface HeardEvent {
  readonly type: string | symbol;
  /** An EventTarget's event, or the list of an emitter's arguments. */
  readonly event: unknown;
  readonly step: number;
}

/** Orders the starts of listening and the events heard. */
let lastStep = 0;

/** The events that a chain's checks have found so far. Each check needs an event of its own. */
export class FoundEvents {
  constructor(readonly events: readonly HeardEvent[]) {}
}

export class Listening {
  readonly #heard: HeardEvent[] = [];
  readonly #start = ++lastStep;
  #wake: (() => void) | undefined;
  readonly stop: () => void;

  /** An object that is both an EventTarget and an emitter counts as the first. */
  constructor(source: Dispatcher, readonly type: string | symbol) {
    const isTarget = isEventTarget(source);
    const listener = (...args: unknown[]): void => {
      this.#heard.push({ type, event: isTarget ? args[0] : args, step: ++lastStep });
      this.#wake?.();
    };
    const call = (method: string): void =>
      void (source as unknown as Record<string, CallableFunction>)[method]!(type, listener);
    call(isTarget ? "addEventListener" : "on");
    this.stop = () => call(isTarget ? "removeEventListener" : "off");
  }

  /** The first event that is not among `found`. Leaves neither listener nor timer behind. */
  async next(
    milliseconds: number,
    found: readonly HeardEvent[] = [],
  ): Promise<HeardEvent | undefined> {
    // Earlier checks took the earliest events, so those that were heard here too come first.
    const taken = found.filter(({ type, step }) => type === this.type && step > this.#start).length;
    if (this.#heard.length <= taken) {
      await within(milliseconds, new Promise<void>((resolve) => this.#wake = resolve));
    }
    this.stop();
    return this.#heard[taken];
  }
}
