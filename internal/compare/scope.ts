/** The step to a member of an unordered collection, which only `*` matches. */
export const ANY_MEMBER: unique symbol = Symbol("any member");

/** A place in a value, as the `ignoring` paths see it: what is left of each from here on. */
export class Scope {
  readonly isIgnored: boolean;
  readonly #paths: readonly (readonly string[])[];
  readonly #named: ReadonlySet<string>;
  readonly #children = new Map<string, Scope>();

  constructor(paths: readonly (readonly string[])[]) {
    this.#paths = paths;
    this.#named = new Set(paths.map((path) => path[0]));
    this.isIgnored = paths.some((path) => path.length === 0);
  }

  /** The scope one key further in. Keys that no path names share one. */
  step(key: unknown): Scope {
    if (this.#paths.length === 0 || this.isIgnored) return this;
    const isNamed = (typeof key === "string" || typeof key === "number") &&
      this.#named.has(String(key));
    const segment = isNamed ? String(key) : "*";
    let child = this.#children.get(segment);
    if (child === undefined) {
      const rest = this.#paths
        .filter(([first]) => first === segment || first === "*")
        .map((path) => path.slice(1));
      child = rest.length === 0 ? EVERYTHING : new Scope(rest);
      this.#children.set(segment, child);
    }
    return child;
  }
}

/** The scope in which nothing is ignored. */
export const EVERYTHING: Scope = new Scope([]);
