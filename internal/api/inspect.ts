// What the built-in checks need to know of a value: its kind, its class and what it holds. These
// work across realms, and leave the value as it is.

import { type Context, internalContextOf } from "../builder/context.ts";
import { type Sequence, sequenceOf } from "../inspect/items/sequence.ts";

export { charactersOf } from "../base/characters.ts";
export { isBun, isDeno } from "../base/runtime.ts";
export {
  type Fields,
  hasMethod,
  isBuiltInIterator,
  isClass,
  isIterable,
  isNullish,
  isObject,
  isSameValue,
  isThenable,
  peek,
  search,
  silence,
  tryOrUndefined,
} from "../base/values.ts";
export { baseOf, classOf, classOfPrototype, isInstance, isOfClass } from "../inspect/classes.ts";
export { pairsOf } from "../inspect/items/collections.ts";
export {
  isIterator,
  ITEM_LIMIT,
  refuseEndlessIterator,
  statedSizeOf,
} from "../inspect/items/iteration.ts";
export {
  containerSizeOf,
  isCollection,
  isRecord,
  looksLikeContainer,
} from "../inspect/items/size.ts";
export { libraryTimeOf } from "../inspect/libraries/dates.ts";
export { isJasmineSpy, isSinonSpy, isSpy, recordedCallsOf } from "../inspect/libraries/spies.ts";
export { areSameBytes, bytesOf, firstMismatch } from "../inspect/platform/binary.ts";
export { isDomNode } from "../inspect/platform/dom_nodes.ts";
export { ownKeys } from "../inspect/shape.ts";
export { type Sequence, sequenceOf };

/** The items of the checked value, or of `list`. All the checks of a chain get the same ones. */
export function itemsOf(context: Context<unknown>, list: unknown = context.value): Sequence {
  return sequenceOf(list as Iterable<unknown>, internalContextOf(context).reader);
}
