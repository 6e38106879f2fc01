// Every type that a public signature leads to, so that a user's declarations can name it. Those that
// only serve other types are marked `@internal`, which keeps them off the reference page.

export type * from "./custom_types.ts";
export type * from "./kinds.ts";
export type * from "./check_types.ts";
export type { AsyncIterableChecks } from "../checks/streams/async_iterable.ts";
export type { BooleanChecks } from "../checks/boolean.ts";
export type { BlobLike, Bytes, BytesChecks, StreamLike } from "../checks/streams/bytes.ts";
export type { AndCode, CodeChecks, CodeLink, ThrownLink } from "../checks/code/code.ts";
export type { EqualityChecks } from "../checks/equality.ts";
export type { ErrorChecks, ErrorLink } from "../checks/code/error.ts";
export type {
  EmitterChecks,
  EventTargetChecks,
  PlatformEvent,
  SignalChecks,
  SignalLike,
} from "../checks/events/events.ts";
export type { EmitterLike, EventTargetLike } from "../checks/events/listening.ts";
export type * from "../checks/support/expected_types.ts";
export type { AfterContains } from "../checks/iterable/after_contains.ts";
export type {
  ElementAt,
  ElementChecks,
  FindingElement,
  LastElement,
} from "../checks/iterable/elements.ts";
export type { EveryChecks, EveryOptions } from "../checks/iterable/every.ts";
export type { MembershipChecks } from "../checks/iterable/membership.ts";
export type { OrderChecks } from "../checks/iterable/order.ts";
export type { KeyedChecks, KeyedCollection } from "../checks/object/keyed.ts";
export type { InstanceOf, Match } from "../checks/match/match.ts";
export type { NestedPropertyChecks } from "../checks/object/nested_property.ts";
export type { NumberChecks } from "../checks/number/number.ts";
export type { NumberList, NumberListChecks } from "../checks/number/number_list.ts";
export type { ClassChecks, MemberChecks, ObjectChecks } from "../checks/object/object.ts";
export type { OrderingChecks } from "../checks/number/ordering.ts";
export type {
  HttpMessageChecks,
  HttpMessageLike,
  ResponseChecks,
  ResponseLike,
} from "../checks/http/http.ts";
export type { SchemaChecks } from "../checks/schema/schema.ts";
export type { AtKey, AtPath } from "../checks/object/property_path.ts";
export type { StandardSchema } from "../checks/schema/standard_schema.ts";
export type { SizeChecks } from "../checks/size.ts";
export type { ArgumentsOf, ResultOf, RunnerMock, StdSpy } from "../checks/spy/calls.ts";
export type { ExpectedArguments, SpyChecks } from "../checks/spy/spy.ts";
export type { StringContentChecks } from "../checks/string/content.ts";
export type { AfterStringContains, StringSearchChecks } from "../checks/string/search.ts";
export type { CalendarChecks, CalendarOptions } from "../checks/time/calendar.ts";
export type {
  Duration,
  ExactTime,
  PlainTime,
  SameScale,
  TemporalValue,
} from "../checks/time/time_point.ts";
export type { LibraryDate } from "../checks/time/library_dates.ts";
export type { InstantChecks, TimelineChecks } from "../checks/time/timeline.ts";
export type { Falsy, InstanceOfEach, TypesByName, UniversalChecks } from "../checks/universal.ts";
export type { AnyClass, Class } from "../internal/base/values.ts";
export type {
  ConsistentlyOptions,
  EventuallyOptions,
  PollingOptions,
} from "../internal/chain/polling.ts";
export type * from "../internal/chain/types.ts";
export type { Comparer, Tolerance } from "../internal/compare/options/rules.ts";
export type { ChainOn, CustomLink, Uninferred } from "../internal/chain/generic.ts";
export type { ConsoleOutput, DisposedByUsing } from "../internal/console/capture.ts";
export type { ComparisonOptions, ComparisonSettings } from "../internal/builder/compare_values.ts";
export type { Configuration } from "../internal/builder/settings.ts";
export type { ClassPrinter } from "../internal/message/values/style.ts";
export type { Context, Label } from "../internal/builder/context.ts";
export type {
  NarrowingVerdict,
  Navigation,
  PartVerdict,
  PlainVerdict,
  Verdict,
} from "../internal/builder/verdict.ts";
