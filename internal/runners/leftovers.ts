// Reports unfinished work, such as a check that was never awaited, when its test ends. If the runner
// has no hook for that, it reports when the file or the process ends.

import { avaHook } from "./ava.ts";
import { bunConcurrentHook, bunHook } from "./bun.ts";
import { exitHook, isExitHeard } from "./exit.ts";
import type { Hook } from "./hook.ts";
import { jasmineHook } from "./jasmine.ts";
import { jestHook } from "./jest.ts";
import { mochaHook } from "./mocha.ts";
import { playwrightHook } from "./playwright.ts";
import { rstestHook } from "./rstest.ts";
import { vitestHook } from "./vitest.ts";

export interface Watch {
  /** False if nobody may see the report, as in a browser. */
  readonly isHeard: boolean;
  /** Marks the item as finished, so that it is not reported. */
  end(): void;
}

type ErrorFor<Item> = (items: [Item, ...Item[]]) => Error;

/** Each gives a hook only under its own runner. */
const HOOKS = [
  vitestHook,
  jestHook,
  rstestHook,
  playwrightHook,
  mochaHook,
  jasmineHook,
  avaHook,
  bunHook,
  bunConcurrentHook,
];

const leftovers = new WeakMap<object, Set<unknown>>();

/** Reports `item` at the end of the test, unless `end` is called first. */
export function atEndOfTest<Item>(item: Item, errorFor: ErrorFor<Item>): Watch {
  for (const find of HOOKS) {
    try {
      const hook = find();
      if (hook !== undefined) return { isHeard: true, end: watch(hook, item, errorFor) };
    } catch {
      // The runner accepts no hook at this point, or this version of it has none.
    }
  }
  return { isHeard: isExitHeard(), end: watch(exitHook, item, errorFor) };
}

/** Adds `item` to those of the hook's owner, and gives the function that takes it out again. */
function watch<Item>({ owner, install }: Hook, item: Item, errorFor: ErrorFor<Item>): () => void {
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
