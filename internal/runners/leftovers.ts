// Fails the run for what is left over when a test ends or, where the runner has no hook for
// that, when the file or the process does.

import { bunConcurrentHook, bunHook } from "./bun.ts";
import { exitHook, isExitHeard } from "./exit.ts";
import type { Hook } from "./hook.ts";
import { jestHook } from "./jest.ts";
import { mochaHook } from "./mocha.ts";
import { playwrightHook } from "./playwright.ts";
import { vitestHook } from "./vitest.ts";

export interface Watch {
  /** False where the report may reach nobody. */
  readonly isHeard: boolean;
  /** Says that the item is no longer left over. */
  end(): void;
}

type ErrorFor<Item> = (items: [Item, ...Item[]]) => Error;

const HOOKS = [vitestHook, jestHook, playwrightHook, mochaHook, bunHook, bunConcurrentHook];

const leftovers = new WeakMap<object, Set<unknown>>();

/** Has `item` reported at the end, unless its watch is ended first. */
export function atEndOfTest<Item>(item: Item, errorFor: ErrorFor<Item>): Watch {
  for (const find of HOOKS) {
    try {
      const hook = find();
      if (hook !== undefined) return { isHeard: true, end: enter(hook, item, errorFor) };
    } catch {
      // The runner refuses a hook here, or is of a version that has none.
    }
  }
  return { isHeard: isExitHeard(), end: enter(exitHook, item, errorFor) };
}

function enter<Item>({ owner, install }: Hook, item: Item, errorFor: ErrorFor<Item>): () => void {
  const known = leftovers.get(owner) as Set<Item> | undefined;
  const items = known ?? new Set<Item>();
  if (known === undefined) {
    install(() => {
      leftovers.delete(owner);
      const left = [...items];
      items.clear();
      if (left.length > 0) throw errorFor(left as [Item, ...Item[]]);
    });
    leftovers.set(owner, items);
  }
  items.add(item);
  return () => void items.delete(item);
}
