/** The step to a member of an unordered collection, which only `*` and `**` match. */
export const ANY_MEMBER: unique symbol = Symbol("any member");

type Path = readonly string[];

/** The path, and what is left of it where each leading `**` stands for no step. */
function readingsOf(path: Path): Path[] {
  return path[0] === "**" ? [path, ...readingsOf(path.slice(1))] : [path];
}

/** A place in a value, as the `ignoring` paths see it: what is left of each from here on. */
export class IgnoreState {
  readonly isIgnored: boolean;
  readonly #paths: readonly Path[];
  readonly #named: ReadonlySet<string | undefined>;
  readonly #children = new Map<string, IgnoreState>();
  /** Places with the same paths left share a ignored, or `**` would never see a cycle close. */
  readonly #kin: Map<string, IgnoreState>;

  constructor(paths: readonly Path[], kin: Map<string, IgnoreState> = new Map()) {
    this.#paths = paths.flatMap(readingsOf);
    this.#named = new Set(this.#paths.map((path) => path[0]));
    this.#kin = kin;
    this.isIgnored = this.#named.has(undefined);
  }

  /** The ignored one key further in. Keys that no path names share one. */
  step(key: unknown): IgnoreState {
    if (this.#paths.length === 0 || this.isIgnored) return this;
    const isNamed = (typeof key === "string" || typeof key === "number") &&
      this.#named.has(String(key));
    const segment = isNamed ? String(key) : "*";
    let child = this.#children.get(segment);
    if (child === undefined) this.#children.set(segment, child = this.#after(segment));
    return child;
  }

  #after(segment: string): IgnoreState {
    const rest = new Map<string, Path>();
    for (const path of this.#paths) {
      const [first, ...others] = path;
      if (first === "**") rest.set(JSON.stringify(path), path);
      else if (first === segment || first === "*") rest.set(JSON.stringify(others), others);
    }
    if (rest.size === 0) return NOTHING_IGNORED;
    const name = [...rest.keys()].sort().join();
    const ignored = this.#kin.get(name) ?? new IgnoreState([...rest.values()], this.#kin);
    this.#kin.set(name, ignored);
    return ignored;
  }
}

/** The ignored in which nothing is ignored. */
export const NOTHING_IGNORED: IgnoreState = new IgnoreState([]);
