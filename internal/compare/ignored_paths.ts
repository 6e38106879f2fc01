import { isObject } from "../base/values.ts";
import type { Lens } from "./lens.ts";
import type { Entry } from "../inspect/shape.ts";

/** Whether an `ignoring` path leads to a field of any of `values`. */
export function reachesField(path: string, values: readonly unknown[], lens: Lens): boolean {
  let reached = new Set(values);
  for (const segment of path.split(".")) {
    const next = new Set<unknown>();
    const follow = (key: unknown, value: unknown): void => {
      const isNamed = (typeof key === "string" || typeof key === "number") &&
        String(key) === segment;
      if (isNamed || segment === "*") next.add(value);
    };
    for (const value of reached) {
      if (!isObject(value)) continue;
      const { fields, items, kind } = lens.shapeOf(value);
      fields.forEach((field, key) => follow(key, field));
      for (let index = 0; index < items.length; index++) {
        const item = items[index];
        if (kind === "entries") follow((item as Entry).key, (item as Entry).value);
        else follow(kind === "bag" ? undefined : index, item);
      }
    }
    reached = next;
  }
  return reached.size > 0;
}
