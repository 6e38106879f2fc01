import { stopOf } from "../../internal/api/chain.ts";
import { isObject, peek } from "../../internal/api/inspect.ts";

/** Far more than real errors have; a getter could make causes for ever. */
const MOST_CAUSES = 1_000_000;

/**
 * What led to `error`, nearest first: its `cause`, both errors of a SuppressedError, and so on
 * down. It stops at the first that `isWanted`. `inLists` adds the errors of an AggregateError.
 */
export function causesOf(
  error: unknown,
  isWanted: (cause: unknown) => boolean,
  inLists = false,
): unknown[] {
  const seen = new Set<unknown>(), holders = [error];
  for (const holder of holders) {
    if (!isObject(holder) || seen.size >= MOST_CAUSES) continue;
    const list = inLists && peek(holder, "errors");
    const keys = peek(holder, "suppressed") === undefined ? [] : ["error", "suppressed"];
    const causes = [...keys, "cause"].map((key) => peek(holder, key));
    for (const cause of Array.isArray(list) ? causes.concat(list) : causes) {
      if (cause === undefined || seen.has(cause)) continue;
      holders.push(cause);
      seen.add(cause);
      if (isWanted(cause)) return [...seen];
    }
  }
  return [...seen];
}

/** Whether `error` is, or wraps, a failed or misused check of this library. */
export function isFromCheck(error: unknown): boolean {
  const isOurs = (one: unknown): boolean => stopOf(one) !== undefined;
  return isOurs(error) || isOurs(causesOf(error, isOurs, true).at(-1));
}
