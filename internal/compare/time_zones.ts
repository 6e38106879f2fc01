// One time zone has several names, such as "UTC" and "Etc/UTC", and only Temporal knows them all.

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
    let name = this.#first.get(id);
    if (name === undefined) {
      name = [...this.#first.values()].find((known) => isAlsoCalled(zoned, known)) ?? id;
      this.#first.set(id, name);
    }
    return text.replace(`[${id}]`, `[${name}]`);
  }
}

function isAlsoCalled(zoned: Zoned, name: string): boolean {
  try {
    return zoned.withTimeZone(name).equals(zoned);
  } catch {
    // The name came from another implementation, which knows other zones.
    return false;
  }
}
