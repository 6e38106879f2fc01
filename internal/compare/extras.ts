// When the extras of an instance with hidden state count: its toJSON(), toString() and the like.

import { Unordered } from "../inspect/matcher.ts";
import { ownVerdict } from "../inspect/own_equality.ts";
import type { Shape } from "../inspect/shape.ts";
import { LITERAL, type Rules } from "./rules.ts";

export interface LiteralJudge {
  readonly rules: Rules;
  areLiterallyEqual(actual: unknown, expected: unknown): boolean;
}

/** Makes fields of the extras of an instance that has nothing else to show. */
export function showIfBare(shape: Shape): void {
  const { kind, fields, state, extras } = shape;
  if (extras === undefined || kind !== "record" || fields.size > 0 || state !== undefined) return;
  Object.assign(shape, { fields: extras(), extras: () => new Map(), isComputed: true });
}

/**
 * Adds to the fields of two instances of one class. Extras mostly repeat the fields, and with them
 * what an option or a matcher lets pass. So they count only where the rest is the same to the letter.
 */
export function addExtras(
  [a, b]: readonly [Shape, Shape],
  values: readonly [object, object],
  judge: LiteralJudge,
): void {
  if (a.kind === "opaque" && a.info.base === "Object" && ownVerdict(a.info, ...values)) {
    for (const shape of [a, b]) Object.assign(shape, { kind: "record", fields: new Map() });
    return;
  }
  if (a.extras === undefined || b.extras === undefined) return;
  const ofA = a.extras(), ofB = b.extras();
  const isDenied = ownVerdict(a.info, ...values) === false;
  if (ofA.size + ofB.size === 0 && !isDenied) return;
  const areSame = (x: unknown, y: unknown): boolean =>
    judge.rules === LITERAL || judge.areLiterallyEqual(x, y);
  if (!areSame(partsOf(a), partsOf(b))) return;
  if (isDenied && areSame(ofA, ofB)) {
    ofA.set("equals(other)", false);
    ofB.set("equals(other)", true);
  }
  a.fields = new Map([...a.fields, ...ofA]);
  b.fields = new Map([...b.fields, ...ofB]);
}

function partsOf({ fields, items, kind }: Shape): unknown {
  return [fields, kind === "bag" || kind === "entries" ? new Unordered(items) : Array.from(items)];
}
