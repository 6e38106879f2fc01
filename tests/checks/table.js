// Every built-in check has a row here, and the tests beside this file walk them all.
//
// name, args       the call (`badArgs` where the failing call has others)
// good, bad        a value that passes and one that fails; `{ fresh }` makes one for each use
// fails, negated   the whole messages, for `bad` and for `good` under `not`
// which, leadsTo   what `.which`, or a navigation, goes on with
// after            the call that has to come first

import { check, checkCode } from "@checkthat/check";
import code from "./cases/code.js";
import iterable from "./cases/iterable.js";
import number from "./cases/number.js";
import object from "./cases/object.js";
import platform from "./cases/platform.js";
import spy from "./cases/spy.js";
import string from "./cases/string.js";
import time from "./cases/time.js";
import universal from "./cases/universal.js";

export const TABLE = Object.entries({
  universal,
  number,
  string,
  iterable,
  object,
  time,
  platform,
  spy,
  code,
})
  .flatMap(([kind, rows]) =>
    rows.map((row) => ({
      kind,
      args: [],
      isNegatable: !("leadsTo" in row || "after" in row),
      ...row,
    }))
  );

/** Their arguments may be any values, so no argument is a misuse. */
export const TAKES_ANY_VALUE = [
  ...["isEqualTo", "isNotEqualTo", "isEquivalentTo", "isSameReferenceAs", "isDistinctFrom"],
  ...["isOneOf", "contains", "containsNoneOf", "containsExactly", "containsExactlyInAnyOrder"],
  ...["isOnlyMadeOf", "containsKey", "containsValue", "containsPair"],
  ...["wasCalledWith", "wasCalledOnceWith", "wasLastCalledWith", "hasReturned", "hasResolvedWith"],
];

/** The chain on which the row's check is to be called. */
export function chainOn(row, value, start = row.isCode ? checkCode : check) {
  const chain = start(value?.fresh ? value.fresh() : value);
  return row.after ? chain[row.after[0]](...row.after.slice(1)) : chain;
}

export function builtInNames() {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(check(0)));
  // A check that is not called is marked as unfinished, and no other member is.
  const isCheck = (name) => members[name].value?.[Symbol.for("checkthat.isUnfinished")] === true;
  return Object.keys(members).filter(isCheck);
}
