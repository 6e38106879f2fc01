// Result and option types. They are iterable so that `yield*` can unwrap them, which does not make
// them collections.

import { hasMethod, isIterable } from "../base/values.ts";
import { type ClassInfo, perClass } from "./classes.ts";
import { sourceOf } from "./source.ts";

const METHOD =
  /^(?:is(?:Ok|Err|Some|None|Just|Nothing|Left|Right)|unwrap(?:Or)?|mapErr|getOrElse)$/;
const EFFECT_BRAND = /effect\/(?:Effect|Option|Either|Result|Exit)\)?$/;
/** An iterator that hands over the instance itself, or its value as the result of `yield*`. */
const UNWRAPS = /\byield this\s*[;}]|SingleShotGen|\*[^{]*\{[^]*\breturn this\.#?[\w$]+\s*;?\s*\}$/;

const isResultClass: (info: ClassInfo) => boolean = perClass(({ members }) => {
  const names = Array.from(members.keys(), String);
  if (names.some((name) => METHOD.test(name) || EFFECT_BRAND.test(name))) return true;
  // A tree yields itself too, and then its children.
  const source = sourceOf(members.get(Symbol.iterator));
  return UNWRAPS.test(source) && !/yield\s*\*|\b(?:for|while)\b/.test(source);
});

export function isResult(value: object, info: ClassInfo): boolean {
  return isResultClass(info) && isIterable(value) && !hasMethod(value, "next");
}
