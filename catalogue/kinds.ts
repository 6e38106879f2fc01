// Which built-in checks the editor offers for which type.

import type { AsyncIterableChecks } from "../checks/streams/async_iterable.ts";
import type { BooleanChecks } from "../checks/boolean.ts";
import type { BlobLike, BytesChecks, StreamLike } from "../checks/streams/bytes.ts";
import type { ErrorChecks } from "../checks/code/error.ts";
import type {
  EmitterChecks,
  EventTargetChecks,
  SignalChecks,
  SignalLike,
} from "../checks/events/events.ts";
import type { EmitterLike, EventTargetLike } from "../checks/events/listening.ts";
import type { ElementChecks } from "../checks/iterable/elements.ts";
import type { EveryChecks } from "../checks/iterable/every.ts";
import type { MembershipChecks } from "../checks/iterable/membership.ts";
import type { OrderChecks } from "../checks/iterable/order.ts";
import type { KeyedChecks, KeyedCollection } from "../checks/object/keyed.ts";
import type { NumberChecks } from "../checks/number/number.ts";
import type { NumberList, NumberListChecks } from "../checks/number/number_list.ts";
import type { ClassChecks, ObjectChecks } from "../checks/object/object.ts";
import type { OrderingChecks } from "../checks/number/ordering.ts";
import type {
  HttpMessageChecks,
  HttpMessageLike,
  ResponseChecks,
  ResponseLike,
} from "../checks/http/http.ts";
import type { ElementOf } from "../checks/support/expected_types.ts";
import type { SizeChecks } from "../checks/size.ts";
import type { RunnerMock, StdSpy } from "../checks/spy/calls.ts";
import type { SpyChecks } from "../checks/spy/spy.ts";
import type { StringContentChecks } from "../checks/string/content.ts";
import type { StringSearchChecks } from "../checks/string/search.ts";
import type { CalendarChecks } from "../checks/time/calendar.ts";
import type { LibraryDate } from "../checks/time/library_dates.ts";
import type { Duration, ExactTime, PlainTime } from "../checks/time/time_point.ts";
import type { InstantChecks, TimelineChecks } from "../checks/time/timeline.ts";
import type { IfKnown, Mode } from "../internal/chain/types.ts";

/** The checks of a string. */
export interface StringChecks<T, M extends Mode>
  extends SizeChecks<T, M>, StringSearchChecks<T, M>, StringContentChecks<T, M> {}

/** The checks of an array, a Set or any other iterable. */
export interface IterableChecks<T, M extends Mode>
  extends
    SizeChecks<T, M>,
    MembershipChecks<T, M>,
    EveryChecks<T, M>,
    ElementChecks<T, M>,
    OrderChecks<T, M>,
    ObjectChecks<T, M> {}

/** The checks of a Date, a Temporal date or time, or a date of Luxon, Day.js or Moment. */
export interface DateChecks<T, M extends Mode>
  extends TimelineChecks<T, M>, InstantChecks<T, M>, CalendarChecks<T, M>, ObjectChecks<T, M> {}

/**
 * The checks for each kind of type.
 * @internal
 */
export interface ChecksByKind<T, M extends Mode> {
  /** `any` and `never` have them all. */
  any:
    & StringChecks<T, M>
    & IterableChecks<T, M>
    & NumberChecks<T, number | bigint, M>
    & NumberListChecks<T, M>
    & BooleanChecks<T, M>
    & KeyedChecks<T, T, T, M>
    & ClassChecks<T, M>
    & DateChecks<T, M>
    & ErrorChecks<T, M>
    & BytesChecks<T, M>
    & AsyncIterableChecks<T, M>
    & ResponseChecks<T, M>
    & SignalChecks<T, M>
    & EventTargetChecks<T, M>
    & SpyChecks<T, M>;
  /** Symbols and promises have only the universal ones. */
  none: unknown;
  /** `unknown` has those that find out what it holds. */
  unknown: Pick<ObjectChecks<T, M>, "hasFieldsWithSameValues" | "hasProperty">;
  /** A variable that the compiler has narrowed to null or undefined. */
  nullish: Pick<StringChecks<T, M>, "isNullOrEmpty" | "isNullOrWhiteSpace">;
  /** A string. */
  string: StringChecks<T, M>;
  /** A number or a bigint. */
  number: NumberChecks<T, NumberLike<T>, M>;
  /** A boolean. */
  boolean: BooleanChecks<T, M>;
  /** A Map, or another collection with keys, such as Headers. */
  map: IterableChecks<T, M> & KeyedChecks<T, KeyIn<T>, ValueIn<T>, M>;
  /** A typed array. */
  typedArray: IterableChecks<T, M> & BytesChecks<T, M> & NumberListChecks<T, M>;
  /** Any other iterable. */
  iterable: IterableChecks<T, M> & MayBeNumberList<T, M>;
  /** A Date, or a Temporal date or time. */
  date: DateChecks<T, M>;
  /** A date of Luxon, Day.js or Moment. */
  libraryDate: DateChecks<T, M> & ChecksByKind<T, M>["record"];
  /** A Temporal duration. */
  duration: TimelineChecks<T, M> & OrderingChecks<T, Duration, M> & ObjectChecks<T, M>;
  /** An error. */
  error: ErrorChecks<T, M> & ObjectChecks<T, M>;
  /** A buffer, a DataView or a Blob. */
  bytes: BytesChecks<T, M> & ObjectChecks<T, M>;
  /** A ReadableStream. */
  stream: BytesChecks<T, M> & AsyncIterableChecks<T, M> & ObjectChecks<T, M>;
  /** Any other async iterable. */
  asyncIterable: AsyncIterableChecks<T, M> & ObjectChecks<T, M>;
  /** A stream of Node, which is an EventEmitter too. */
  nodeStream: ChecksByKind<T, M>["stream"] & EmitterChecks<T, M>;
  /** A Response. */
  response: ResponseChecks<T, M> & ObjectChecks<T, M>;
  /** A Request. */
  request: HttpMessageChecks<T, M> & ObjectChecks<T, M>;
  /** An AbortSignal. */
  signal: SignalChecks<T, M> & EventTargetChecks<T, M> & ObjectChecks<T, M>;
  /** Any other EventTarget. */
  target: EventTargetChecks<T, M> & ObjectChecks<T, M>;
  /** An EventEmitter. */
  emitter: EmitterChecks<T, M> & ChecksByKind<T, M>["record"];
  /** A function, which may be a spy or a mock. */
  spy: SpyChecks<T, M> & ObjectChecks<T, M>;
  /** A class. */
  class: ClassChecks<T, M> & ObjectChecks<T, M>;
  /** A built-in with no checks of its own. */
  object: ObjectChecks<T, M>;
  /** Any other object. */
  record: SizeChecks<T, M> & KeyedChecks<T, KeyIn<T>, ValueIn<T>, M> & ObjectChecks<T, M>;
}

/**
 * The values of a record.
 * @internal
 */
export type ValueOf<T> = T extends unknown ? [keyof T] extends [never] ? unknown : T[keyof T]
  : never;

/**
 * The keys of a collection or a record.
 * @internal
 */
export type KeyIn<T> = T extends null | undefined ? never
  : T extends Iterable<readonly [infer Key, unknown]> ? Key
  : PropertyKey;

/**
 * The values of a collection or a record.
 * @internal
 */
export type ValueIn<T> = T extends null | undefined ? never
  : T extends Iterable<readonly [unknown, infer Value]> ? Value
  : ValueOf<T>;

/**
 * `number` or `bigint`, whichever a `T` is. Reading a member makes that work for type parameters too.
 * @internal
 */
export type NumberLike<T> = (T extends number ? { type: number }
  : T extends bigint ? { type: bigint }
  : never)["type"];

/**
 * The kind of each member of a union.
 * @internal
 */
export type KindOfEach<V> = V extends null | undefined ? never
  : V extends string ? "string"
  : V extends number | bigint ? "number"
  : V extends boolean ? "boolean"
  : V extends symbol | PromiseLike<unknown> ? "none"
  : V extends Iterable<unknown> ? V extends readonly unknown[] ? "iterable"
    : V extends KeyedCollection ? "map"
    : V extends ArrayBufferView ? "typedArray"
    : "iterable"
  : V extends ExactTime | PlainTime ? V extends LibraryDate ? "libraryDate" : "date"
  : V extends Duration ? "duration"
  : V extends StdSpy | RunnerMock ? "spy"
  : V extends abstract new (...args: never) => unknown ? "class"
  : V extends (...args: never) => unknown ? "spy"
  : V extends CallableFunction | NewableFunction ? "call" extends keyof V ? "spy" : "class"
  : V extends RegExp ? "object"
  : V extends Error ? "stack" extends keyof V ? "error" : "record"
  : V extends ArrayBufferLike | ArrayBufferView | BlobLike ? "bytes"
  : V extends StreamLike ? "stream"
  : V extends AsyncIterable<unknown> ? V extends EmitterLike ? "nodeStream" : "asyncIterable"
  : V extends ResponseLike ? "response"
  : V extends HttpMessageLike ? "request"
  : V extends SignalLike ? "signal"
  : V extends EventTargetLike ? "target"
  : V extends EmitterLike ? "emitter"
  : unknown extends V ? "unknown"
  : "record";

/**
 * `Kind` if it is a single one, and "none" for a union.
 *
 * @deprecated The library has no use for it: a union has the checks that its members share.
 * @internal
 */
export type Sole<Kind, All = Kind> = Kind extends unknown ? [All] extends [Kind] ? Kind : "none"
  : never;

/**
 * The keys in {@linkcode ChecksByKind} for the type `T`, or for a type parameter's constraint.
 * @internal
 */
export type KindOf<T> = IfKnown<
  T,
  0 extends 1 & T ? "any"
    : [T] extends [never] ? "any"
    : [T] extends [null | undefined] ? "nullish"
    : KindOfEach<T>,
  // Wrapped in a member, or the compiler would add the kinds that any subtype of the constraint has.
  (T extends unknown ? { kind: KindOfEach<T> } : never)["kind"]
>;

/**
 * `isTrue` and `isFalse`, for a `T` that may be that boolean or something else.
 * @internal
 */
export type MayBeBoolean<T, M extends Mode> = [T] extends [boolean | null | undefined] ? unknown
  :
    & (true extends T ? Pick<BooleanChecks<T, M>, "isTrue"> : unknown)
    & (false extends T ? Pick<BooleanChecks<T, M>, "isFalse"> : unknown);

/**
 * `isCloseTo`, for an iterable that holds only numbers. Reading a member makes that work for type
 * parameters too, and the first one serves an empty list, whose `Item` is `never`.
 * @internal
 */
export type MayBeNumberList<T, M extends Mode, Item = ElementOf<T>> = (
  | { checks: NumberListChecks<T, M> }
  | (Item extends unknown
    ? { checks: [Item] extends [number | bigint | NumberList] ? never : unknown }
    : never)
)["checks"];
