// The `ignoring` option. One matcher of its paths serves the comparison and the check for typos.

import { isNullish, isObject } from "../../base/values.ts";
import type { MapEntry, Shape } from "../../inspect/shape.ts";
import { PairTable } from "../pair_table.ts";

/** The step to a member of an unordered collection, which only `*` and `**` match. */
export const ANY_MEMBER: unique symbol = Symbol("any member");

/** What is left of a path is kept with a dot after each key, so "" is a path that has ended. */
type Rest = string;

function firstKeyOf(rest: Rest): string {
  return rest.slice(0, rest.indexOf("."));
}

/** The rest, and what is left of it where each leading `**` stands for no step. */
function readingsOf(rest: Rest): Rest[] {
  return rest.startsWith("**.") ? [rest, ...readingsOf(rest.slice(3))] : [rest];
}

/** A place in a value, as the `ignoring` paths see it: what is left of each from here on. */
export class IgnoreState {
  readonly isIgnored: boolean;
  /** The keys that the paths go on with, `*` and `**` too. */
  readonly nextKeys: ReadonlySet<string>;
  readonly #children = new Map<string, IgnoreState>();

  /** `known` holds all states of these paths. A cycle can only close on a state that repeats. */
  constructor(readonly rests: readonly Rest[], readonly known: Map<string, IgnoreState>) {
    this.isIgnored = rests.includes("");
    this.nextKeys = new Set(rests.map(firstKeyOf));
  }

  /** Whether a path goes on with this very key. */
  names(key: unknown): boolean {
    return (typeof key === "string" || typeof key === "number") && this.nextKeys.has(String(key));
  }

  /** The state one key further in. */
  step(key: unknown): IgnoreState {
    if (this === NOTHING_IGNORED || this.isIgnored) return this;
    const name = this.names(key) ? String(key) : "*";
    let child = this.#children.get(name);
    if (child === undefined) {
      const rests = this.rests.flatMap((rest) => {
        const first = firstKeyOf(rest);
        if (first === "**") return rest;
        return first === name || first === "*" ? rest.slice(first.length + 1) : [];
      });
      this.#children.set(name, child = stateOf(rests, this.known));
    }
    return child;
  }
}

export const NOTHING_IGNORED: IgnoreState = new IgnoreState([], new Map());

function stateOf(rests: readonly Rest[], known: Map<string, IgnoreState>): IgnoreState {
  if (rests.length === 0) return NOTHING_IGNORED;
  const readings = [...new Set(rests.flatMap(readingsOf))].sort(), name = JSON.stringify(readings);
  if (!known.has(name)) known.set(name, new IgnoreState(readings, known));
  return known.get(name)!;
}

/** The state at the root of a value. */
export function ignoring(paths: readonly string[]): IgnoreState {
  return paths.length === 0 ? NOTHING_IGNORED : stateOf(paths.map((path) => `${path}.`), new Map());
}

/**
 * Whether a path leads to a part of any of `values`, or ends early where nothing shows it to be
 * wrong: at an empty collection, or at a named field that holds null.
 */
export function reachesPart(
  path: string,
  values: readonly unknown[],
  shapeOf: (value: object) => Shape,
): boolean {
  const seen = new PairTable<true>(), root = ignoring([path]);
  const pending = values.map((value): [unknown, IgnoreState] => [value, root]);
  for (const [value, state] of pending) {
    if (!isObject(value) || state === NOTHING_IGNORED || seen.get(value, state)) continue;
    seen.set(value, state, true);
    const shape = shapeOf(value);
    if ([...state.nextKeys].some((key) => couldGain(shape, key))) return true;
    if (shape.kind === "bytes" && state.nextKeys.has("**")) shape.items = [];
    for (const [key, part] of partsOf(shape)) {
      const next = state.step(key);
      if (next.isIgnored || (isNullish(part) && state.names(key))) return true;
      if (isObject(part)) pending.push([part, next]);
    }
  }
  return false;
}

function* partsOf({ fields, items, kind }: Shape): Iterable<[key: unknown, part: unknown]> {
  yield* fields;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (kind === "entries") yield [(item as MapEntry).key, (item as MapEntry).value];
    else yield [kind === "bag" ? ANY_MEMBER : index, item];
  }
}

/** Whether the shape is empty, and `key` could name a part of it otherwise. */
function couldGain({ fields, items, kind }: Shape, key: string): boolean {
  if (fields.size + items.length > 0) return false;
  return key === "*" || kind === "entries" || (kind !== "record" && /^(\d+|\*\*)$/.test(key));
}
