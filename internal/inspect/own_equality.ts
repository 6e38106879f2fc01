// A class's own method for equality. It is asked only about state that is out of sight.

import { type ClassInfo, perClass } from "./classes.ts";
import { sourceOf } from "./source.ts";

type Equals = (this: object, other: object) => unknown;

const NAMES = ["equals", "~effect/Equal", Symbol.for("effect/Equal")];
/** In a query builder, `equals` adds a condition. */
const IS_FLUENT = /\breturn (?:[^;]*,\s*)?this\s*[;}]/;

export const equalsOf: (info: ClassInfo) => Equals | undefined = perClass(({ members }) =>
  NAMES.map((name) => members.get(name)).find((method): method is Equals =>
    typeof method === "function" && method.length === 1 && !IS_FLUENT.test(sourceOf(method))
  )
);

/** What two instances of one class say of each other, if they say anything. */
export function ownVerdict(info: ClassInfo, value: object, other: object): boolean | undefined {
  try {
    const verdict = equalsOf(info)?.call(value, other);
    return typeof verdict === "boolean" ? verdict : undefined;
  } catch {
    return undefined;
  }
}
