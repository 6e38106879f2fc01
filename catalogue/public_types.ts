// Every type that a public signature leads to, as `deno doc --lint` asks.

export type * from "./custom_types.ts";
export type * from "./kinds.ts";
export type { CustomLink } from "../internal/chain/generic.ts";
export type * from "./types.ts";
export type { AsyncIterableChecks } from "../checks/async_iterable.ts";
export type { BooleanChecks } from "../checks/boolean.ts";
export type { BlobLike, Bytes, BytesChecks, StreamLike } from "../checks/bytes.ts";
export type { AndCode, CodeChecks, CodeLink, ThrownLink } from "../checks/code.ts";
export type { ComparisonOptions, EqualityChecks } from "../checks/equality.ts";
export type { ErrorChecks, ErrorLink } from "../checks/error.ts";
export type {
  EventTargetChecks,
  EventTargetLike,
  PlatformEvent,
  SignalChecks,
  SignalLike,
} from "../checks/events.ts";
export type {
  ElementOf,
  Equivalent,
  Expected,
  ExpectedElement,
  Part,
  Primitive,
  Whole,
  Widened,
} from "../checks/support/expected_types.ts";
export type { AfterContains } from "../checks/iterable/after_contains.ts";
export type { ElementChecks } from "../checks/iterable/elements.ts";
export type { EveryChecks, EveryOptions } from "../checks/iterable/every.ts";
export type { MembershipChecks } from "../checks/iterable/membership.ts";
export type { OrderChecks } from "../checks/iterable/order.ts";
export type { KeyedChecks } from "../checks/keyed.ts";
export type { InstanceOf, Match } from "../checks/match.ts";
export type { NumberChecks } from "../checks/number.ts";
export type { ClassChecks, MemberChecks, ObjectChecks } from "../checks/object.ts";
export type { OrderingChecks } from "../checks/ordering.ts";
export type { ResponseChecks, ResponseLike } from "../checks/http.ts";
export type { SizeChecks } from "../checks/size.ts";
export type { ArgumentsOf, ResultOf, RunnerMock, StdSpy } from "../checks/support/spy_calls.ts";
export type { ExpectedArguments, SpyChecks } from "../checks/spy.ts";
export type { StringContentChecks } from "../checks/string/content.ts";
export type { AfterStringContains, StringSearchChecks } from "../checks/string/search.ts";
export type { CalendarChecks, CalendarOptions } from "../checks/time/calendar.ts";
export type {
  Duration,
  ExactTime,
  PlainTime,
  SameScale,
  TemporalValue,
} from "../checks/support/moment.ts";
export type { InstantChecks, TimelineChecks } from "../checks/time/timeline.ts";
export type { TypesByName, UniversalChecks } from "../checks/universal.ts";
export type { Class } from "../internal/base/values.ts";
export type {
  ConsistentlyOptions,
  EventuallyOptions,
  PollingOptions,
} from "../internal/chain/polling.ts";
export type {
  AwaitedLink,
  Finding,
  Link,
  LinkWith,
  Mode,
  Modifiers,
  Narrow,
  Narrowed,
  On,
  ReadyLink,
  Which,
} from "../internal/chain/types.ts";
export type { Comparer, Tolerance } from "../internal/compare/rules.ts";
export type { Context } from "../internal/logic/context.ts";
export type { PartVerdict, PlainVerdict, Verdict } from "../internal/logic/verdict.ts";
