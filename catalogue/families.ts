import { asyncIterableChecks } from "../checks/streams/async_iterable.ts";
import { booleanChecks } from "../checks/boolean.ts";
import { bytesChecks } from "../checks/streams/bytes.ts";
import { codeChecks } from "../checks/code/code.ts";
import { equalityChecks } from "../checks/equality.ts";
import { errorChecks } from "../checks/code/error.ts";
import { eventChecks } from "../checks/events/events.ts";
import type { Family } from "../checks/support/family.ts";
import { afterContainsChecks } from "../checks/iterable/after_contains.ts";
import { elementChecks } from "../checks/iterable/elements.ts";
import { everyChecks } from "../checks/iterable/every.ts";
import { membershipChecks } from "../checks/iterable/membership.ts";
import { orderChecks } from "../checks/iterable/order.ts";
import { keyedChecks } from "../checks/object/keyed.ts";
import { nestedPropertyChecks } from "../checks/object/nested_property.ts";
import { numberChecks } from "../checks/number/number.ts";
import { numberListChecks } from "../checks/number/number_list.ts";
import { objectChecks } from "../checks/object/object.ts";
import { httpChecks } from "../checks/http/http.ts";
import { schemaChecks } from "../checks/schema/schema.ts";
import { sizeChecks } from "../checks/size.ts";
import { spyChecks } from "../checks/spy/spy.ts";
import { stringContentChecks } from "../checks/string/content.ts";
import { stringSearchChecks } from "../checks/string/search.ts";
import { calendarChecks } from "../checks/time/calendar.ts";
import { timelineChecks } from "../checks/time/timeline.ts";
import { universalChecks } from "../checks/universal.ts";

/** Every built-in check. Where families share a name, the first that accepts the value runs. */
export const FAMILIES: readonly Family[] = [
  equalityChecks,
  universalChecks,
  schemaChecks,
  nestedPropertyChecks,
  booleanChecks,
  numberChecks,
  sizeChecks,
  stringSearchChecks,
  stringContentChecks,
  membershipChecks,
  afterContainsChecks,
  everyChecks,
  elementChecks,
  orderChecks,
  keyedChecks,
  objectChecks,
  errorChecks,
  codeChecks,
  timelineChecks,
  calendarChecks,
  numberListChecks,
  bytesChecks,
  asyncIterableChecks,
  httpChecks,
  eventChecks,
  spyChecks,
].flat();
