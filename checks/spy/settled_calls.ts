// The calls of a spy that returns promises.

import { isThenable } from "../../internal/api/inspect.ts";
import type { Call } from "./calls.ts";

export function isPromised({ ending, value }: Call): boolean {
  return ending === "returned" && isThenable(value);
}

/** The calls once their promises have settled, or as soon as one resolves with a wanted value. */
export function settled(
  calls: readonly Call[],
  isWanted: (value: unknown) => boolean,
): Promise<Call[]> {
  const known = [...calls];
  return new Promise((resolve, reject) => {
    const waits = calls.filter(isPromised).map((call) =>
      Promise.resolve(call.value).then((value) => {
        known[call.number - 1] = { ...call, ending: "resolved with", value };
        if (isWanted(value)) resolve(known);
      }, (value) => void (known[call.number - 1] = { ...call, ending: "rejected with", value }))
    );
    Promise.all(waits).then(() => resolve(known), reject);
  });
}
