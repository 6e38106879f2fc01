import { isNullish, isObject } from "../../base/values.ts";
import type { MapEntry, Shape } from "../../inspect/shape.ts";
import type { ComparisonView } from "../comparison_view.ts";

function* partsOf({ fields, items, kind }: Shape): Iterable<[key: unknown, part: unknown]> {
  yield* fields;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (kind === "entries") yield [(item as MapEntry).key, (item as MapEntry).value];
    else yield [kind === "bag" ? undefined : index, item];
  }
}

/** Whether `segment` could name a part of the shape if that were not empty. */
function isVacant({ fields, items, kind }: Shape, segment: string): boolean {
  if (fields.size + items.length > 0) return false;
  return segment === "*" || kind === "entries" ||
    (kind !== "record" && /^(\d+|\*\*)$/.test(segment));
}

/**
 * Whether an `ignoring` path leads to a field of any of `values`, or ends early where nothing shows
 * it to be wrong: at an empty collection, or at a named field that holds null.
 */
export function reachesField(
  path: string,
  values: readonly unknown[],
  view: ComparisonView,
): boolean {
  // Getters are run only if no own key is meant.
  return [false, true].some((isPublic) =>
    reaches(path, values, (at) => view.shapeOf(at, isPublic))
  );
}

function reaches(
  path: string,
  values: readonly unknown[],
  shapeOf: (at: object) => Shape,
): boolean {
  const segments = path.split(".");
  const seen = segments.map(() => new Set<object>());
  const pending = values.map((value): [unknown, number] => [value, 0]);
  for (const [value, step] of pending) {
    const segment = segments[step];
    if (segment === undefined) return true;
    if (segment === "**") pending.push([value, step + 1]);
    if (!isObject(value) || seen[step]!.has(value)) continue;
    seen[step]!.add(value);
    const shape = shapeOf(value);
    if (isVacant(shape, segment)) return true;
    if (segment === "**" && shape.kind === "bytes") continue;
    for (const [key, part] of partsOf(shape)) {
      const isNamed = (typeof key === "string" || typeof key === "number") &&
        String(key) === segment;
      if (isNamed && isNullish(part)) return true;
      if (segment === "**") pending.push([part, step]);
      else if (isNamed || segment === "*") pending.push([part, step + 1]);
    }
  }
  return false;
}
