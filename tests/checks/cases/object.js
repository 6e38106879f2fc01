const coded = (code) => Object.assign(new Error("no"), { code });

export default [
  {
    name: "isEmpty",
    good: {},
    bad: { tea: 3 },
    fails: `The checked object ({ tea: 3 }) is not empty.
The checked object:
\t{ tea: 3 }`,
    negated: `The checked object ({}) is empty whereas it should not be.
The checked object:
\t{}`,
  },
  {
    name: "hasSize",
    args: [1],
    good: { tea: 3 },
    bad: new Map(),
    fails: `The checked map (new Map()) has a size of 0 instead of 1.
The checked map:
\tnew Map() (0 items)`,
    negated: `The checked object ({ tea: 3 }) has a size of 1 whereas it should not.
The checked object:
\t{ tea: 3 }`,
  },
  {
    name: "containsKey",
    args: ["milk"],
    good: new Map([["milk", 3]]),
    bad: { tea: 1, mlik: 3 },
    which: 3,
    fails:
      `The checked object ({ tea: 1, mlik: 3 }) does not contain the key "milk". The nearest is "mlik".
The checked object:
\t{ tea: 1, mlik: 3 }`,
    negated:
      `The checked map (new Map([["milk", 3]])) contains the key "milk" whereas it should not.
The checked map:
\tnew Map([["milk", 3]]) (1 item)`,
  },
  {
    name: "containsValue",
    args: [[3]],
    good: { tea: [3] },
    bad: new Map([["tea", [4]]]),
    fails: `The checked map (new Map([["tea", [4]]])) does not contain the expected value ([3]).
The checked map:
\tnew Map([["tea", [4]]]) (1 item)
The expected value: containing
\t[3] (1 item)`,
    negated:
      `The checked object ({ tea: [3] }) contains the given value ([3]), under the key "tea", whereas it should not.
The checked object:
\t{ tea: [3] }
The expected value: not containing
\t[3] (1 item)`,
  },
  {
    name: "containsPair",
    args: ["tea", { n: 3 }],
    good: { tea: { n: 3 } },
    bad: { tea: { n: 4 } },
    fails: `The checked object has a different value under the key "tea", at .n: 4 instead of 3.
The checked object:
\t{ tea: { n: 4 } }
The expected value: containing the pair
\t["tea", { n: 3 }] (2 items)`,
    negated:
      `The checked object ({ tea: { n: 3 } }) contains the given pair (["tea", { n: 3 }]) whereas it should not.
The checked object:
\t{ tea: { n: 3 } }
The expected value: not containing the pair
\t["tea", { n: 3 }] (2 items)`,
  },
  {
    name: "hasFieldsWithSameValues",
    args: [{ to: { zip: 1 } }],
    good: { id: 7, to: { zip: 1, city: "Nice" } },
    bad: { id: 7, to: { zip: 2, city: "Nice" } },
    fails: `The checked object does not have the expected fields, at .to.zip: 2 instead of 1.
The checked object:
\t{ id: 7, to: { zip: 2, city: "Nice" } }
The expected value:
\t{ to: { zip: 1 } }`,
    negated:
      `The checked object ({ id: 7, to: { zip: 1, city: "Nice" } }) has the given fields ({ to: { zip: 1 } }) whereas it should not.
The checked object:
\t{ id: 7, to: { zip: 1, city: "Nice" } }
The expected value: without these fields
\t{ to: { zip: 1 } }`,
  },
  {
    name: "hasProperty",
    args: ["size"],
    good: new Set([1]),
    bad: { Size: 1 },
    which: 1,
    fails:
      `The checked object ({ Size: 1 }) does not have the property "size". The nearest is "Size".
The checked object:
\t{ Size: 1 }`,
    negated: `The checked set (new Set([1])) has the property "size" whereas it should not.
The checked set:
\tnew Set([1]) (1 item)`,
  },
  {
    name: "whichMember",
    args: ["id"],
    good: { id: 7 },
    bad: { sku: "tea" },
    leadsTo: 7,
    fails: `The checked object ({ sku: "tea" }) does not have the property "id".
The checked object:
\t{ sku: "tea" }`,
  },
  {
    name: "inheritsFrom",
    args: [Error],
    good: TypeError,
    bad: Error,
    fails:
      `The checked class (Error) does not inherit from the expected class (Error). It extends no other class.
The checked class:
\tError
The expected value: a subclass of
\tError`,
    negated:
      `The checked class (TypeError) inherits from the given class (Error) whereas it should not.
The checked class:
\tTypeError
The expected value: not a subclass of
\tError`,
  },
  {
    name: "withMessage",
    args: ["no order"],
    good: new Error("no order"),
    bad: new Error("no order!"),
    fails:
      `The checked [error's message] ("no order!") is different from the expected one ("no order"), which is only a part of it. The first difference is at index 8.
The checked [error's message]:
\t"no order!"
The expected value:
\t"no order"`,
    negated:
      `The checked [error's message] ("no order") is equal to the given one ("no order") whereas it should not be.
The checked [error's message]:
\t"no order"
The expected value: different from
\t"no order"`,
  },
  {
    name: "withMessage",
    args: [/order/y],
    good: new Error("order"),
    bad: new Error("none"),
    fails: `The checked [error's message] ("none") does not match the expected pattern (/order/y).
The checked [error's message]:
\t"none"
The expected value: matching
\t/order/y`,
    negated:
      `The checked [error's message] ("order") matches the given pattern (/order/y) whereas it should not.
The checked [error's message]:
\t"order"
The expected value: not matching
\t/order/y`,
  },
  {
    name: "withMessageContaining",
    args: ["full"],
    good: new Error("disk full"),
    bad: new Error("disk gone"),
    fails: `The checked [error's message] ("disk gone") does not contain the expected one ("full").
The checked [error's message]:
\t"disk gone"
The expected value: containing
\t"full"`,
    negated:
      `The checked [error's message] ("disk full") contains the given one ("full") whereas it should not.
The checked [error's message]:
\t"disk full"
The expected value: not containing
\t"full"`,
  },
  {
    name: "withProperty",
    args: ["code", 404],
    good: coded(404),
    bad: coded("404"),
    fails:
      `The property "code" of the checked error is different from the expected one: "404" instead of 404.
The checked error:
\tObject.assign(new Error("no"), { code: "404" })
The expected value: with the property
\t{ code: 404 }`,
    negated:
      `The checked error (Object.assign(new Error("no"), {…})) has the given property ({ code: 404 }) whereas it should not.
The checked error:
\tObject.assign(new Error("no"), { code: 404 })
The expected value: without the property
\t{ code: 404 }`,
  },
  {
    name: "dueTo",
    args: [RangeError],
    good: new Error("a", { cause: new Error("b", { cause: new RangeError("c") }) }),
    bad: new RangeError("a", { cause: "b" }),
    fails:
      `The checked error (new RangeError("a", { cause: "b" })) has no cause of the expected type (RangeError). Its causes: "b"
The checked error:
\tnew RangeError("a", { cause: "b" })
The expected value:
\tan instance of type: RangeError`,
    negated:
      `The checked error (new Error("a", { cause: … })) has a cause of the given type (RangeError) whereas it should not.
The checked error:
\tnew Error("a", { cause: new Error("b", { cause: new RangeError("c") }) })
The expected value: different from
\tan instance of type: RangeError`,
  },
  { name: "whichMessage", good: new Error("no"), leadsTo: "no" },
];
