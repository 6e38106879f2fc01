// The state of built-ins that own keys don't show, each as one primitive. A reader throws for a
// value that has the prototype but not the state, such as a proxy that does not bind its methods.

import { type Fields, tryOrUndefined } from "../../base/values.ts";

type Reader = (value: never) => unknown;

function pick(value: Fields, keys: string): string {
  return JSON.stringify(
    Object.fromEntries(keys.split(" ").filter((key) => value[key]).map((key) => [key, value[key]])),
  );
}

const DURATION_UNITS =
  "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds";

/** Some polyfills give names as they were written, and in that order. */
function headerText(headers: Iterable<[string, unknown]>): string {
  const pairs = Array.from(headers, ([name, value]) => [name.toLowerCase(), value] as const);
  return JSON.stringify(pairs.sort(([a], [b]) => a < b ? -1 : a > b ? 1 : 0));
}

const READERS = new Map<string, Reader>(Object.entries({
  Date: (date: Date) => tryOrUndefined(() => Date.prototype.getTime.call(date)) ?? date.getTime(),
  RegExp: (pattern: RegExp) => JSON.stringify([pattern.source, pattern.flags, pattern.lastIndex]),
  Boolean: (box: object) => Boolean.prototype.valueOf.call(box),
  Number: (box: object) => Number.prototype.valueOf.call(box),
  String: (box: object) => String.prototype.valueOf.call(box),
  BigInt: (box: object) => BigInt.prototype.valueOf.call(box),
  Symbol: (box: object) => Symbol.prototype.valueOf.call(box),
  URL: (url: { href: string }) => url.href,
  URLSearchParams: (query: Iterable<unknown>) => JSON.stringify([...query]),
  Headers: headerText,
  URLPattern: (pattern: Fields) =>
    pick(pattern, "protocol username password hostname port pathname search hash"),
  "Temporal.Duration": (duration: Fields) => pick(duration, DURATION_UNITS),
  "Intl.Locale": (locale: object) => locale.toString(),
}));

const readTemporal: Reader = (value: { toJSON(): string }) => value.toJSON();
const readIntl: Reader = (value: { resolvedOptions(): object }) =>
  JSON.stringify(value.resolvedOptions());

/** The reader for a platform class, if its state can be read. */
export function stateReaderOf(base: string): Reader | undefined {
  return READERS.get(base) ??
    (base.startsWith("Temporal.") ? readTemporal : base.startsWith("Intl.") ? readIntl : undefined);
}
