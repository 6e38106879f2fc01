// One time zone has several names, such as "UTC" and "Etc/UTC", and only Temporal knows them all.

import { tryOrUndefined } from "../base/values.ts";

interface Zoned {
  readonly timeZoneId: string;
  withTimeZone(id: string): Zoned;
  equals(other: Zoned): boolean;
}

/** Calls each zone by the first of its names that it meets. */
export class ZoneNames {
  readonly #first = new Map<string, string>();

  /** The `text` of a ZonedDateTime, with that name in it. */
  unify(value: object, text: string): string {
    const zoned = value as Zoned, id = zoned.timeZoneId;
    // A name from another implementation of Temporal may be unknown to this one, which then throws.
    const isSameZone = (name: string): unknown =>
      tryOrUndefined(() => zoned.withTimeZone(name).equals(zoned));
    const name = this.#first.get(id) ?? [...this.#first.values()].find(isSameZone) ?? id;
    this.#first.set(id, name);
    return text.replace(`[${id}]`, `[${name}]`);
  }
}
