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

export interface Heard {
  readonly type: string;
  readonly event: unknown;
}

/** The events that a chain's checks have found so far. Each check needs an event of its own. */
export class Found {
  constructor(readonly events: readonly Heard[]) {}
}

export class Listening {
  readonly #events: unknown[] = [];
  #wake: (() => void) | undefined;
  readonly #listener = (event: unknown): void => {
    this.#events.push(event);
    this.#wake?.();
  };

  constructor(readonly target: EventTargetLike, readonly type: string) {
    target.addEventListener(type, this.#listener);
  }

  stop(): void {
    this.target.removeEventListener(this.type, this.#listener);
  }

  /** The first event that is not among `found`. Leaves neither listener nor timer behind. */
  async next(milliseconds: number, found: readonly Heard[] = []): Promise<Heard | undefined> {
    const events = this.#events;
    for (const { type, event } of found) {
      if (type === this.type && events.includes(event)) events.splice(events.indexOf(event), 1);
    }
    if (events.length === 0) {
      await within(milliseconds, new Promise<void>((resolve) => this.#wake = resolve));
    }
    this.stop();
    return events.length === 0 ? undefined : { type: this.type, event: events[0] };
  }
}
