/** A spy in the shape that Jest, Vitest and Bun share. It returned each call's first argument. */
function spyWith(...calls) {
  const results = calls.map(([value]) => ({ type: "return", value }));
  return Object.assign(() => {}, { mock: { calls, results } });
}

const twice = spyWith(["ann", { n: 1 }], ["bob", { n: 5 }]);

function spyThat(type, value) {
  return Object.assign(() => {}, { mock: { calls: [[]], results: [{ type, value }] } });
}

function firstCalledAt(turn) {
  return Object.assign(() => {}, {
    mock: { calls: [[], []], invocationCallOrder: [turn, 20 - turn] },
  });
}

export default [
  {
    name: "wasCalled",
    good: twice,
    bad: spyWith(),
    fails: `The checked spy was never called.`,
    negated: `The checked spy was called 2 times whereas it should not have been.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })`,
  },
  {
    name: "wasCalledTimes",
    args: [1],
    good: spyWith([]),
    bad: twice,
    fails: `The checked spy was called 2 times instead of once.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })`,
    negated: `The checked spy was called once whereas it should not have been.
\tcall 1: ()`,
  },
  {
    name: "wasCalledWith",
    args: ["ann", { n: 2 }],
    good: spyWith(["ann", { n: 2 }], []),
    bad: twice,
    fails:
      `The checked spy was not called with the expected arguments ("ann", { n: 2 }). Its calls, nearest first:
\tcall 1: ("ann", { n: 1 })
\t  [1].n: 1 instead of 2
\tcall 2: ("bob", { n: 5 })
The expected values: these arguments
\t["ann", { n: 2 }] (2 items)`,
    negated:
      `The checked spy was called with the given arguments ("ann", { n: 2 }) whereas it should not have been.
\tcall 1: ("ann", { n: 2 })
The expected values: arguments other than
\t["ann", { n: 2 }] (2 items)`,
  },
  {
    name: "wasLastCalledWith",
    args: ["ann", { n: 1 }],
    good: spyWith([], ["ann", { n: 1 }]),
    bad: twice,
    fails:
      `The checked spy was not last called with the expected arguments ("ann", { n: 1 }). Its calls, last first:
\tcall 2: ("bob", { n: 5 })
\t  [0]: "bob" instead of "ann"
\t  [1].n: 5 instead of 1
\tcall 1: ("ann", { n: 1 })
The expected values: these arguments
\t["ann", { n: 1 }] (2 items)`,
    negated:
      `The checked spy was last called with the given arguments ("ann", { n: 1 }) whereas it should not have been.
\tcall 2: ("ann", { n: 1 })
The expected values: arguments other than
\t["ann", { n: 1 }] (2 items)`,
  },
  {
    name: "wasNthCalledWith",
    args: [2, "bob", { n: 1 }],
    good: spyWith([], ["bob", { n: 1 }], []),
    bad: twice,
    fails: `The checked spy did not get the expected arguments ("bob", { n: 1 }) in call 2.
\tcall 2: ("bob", { n: 5 })
\t  [1].n: 5 instead of 1
The expected values: these arguments
\t["bob", { n: 1 }] (2 items)`,
    negated:
      `The checked spy got the given arguments ("bob", { n: 1 }) in call 2 whereas it should not have.
\tcall 2: ("bob", { n: 1 })
The expected values: arguments other than
\t["bob", { n: 1 }] (2 items)`,
  },
  {
    name: "wasNthCalledWith",
    args: [3],
    good: spyWith([1], [2], []),
    bad: twice,
    fails: `The checked spy was called only 2 times, so it has no call 3.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })
The expected values: these arguments
\t[] (0 items)`,
    negated: `The checked spy got the given arguments (none) in call 3 whereas it should not have.
\tcall 3: ()
The expected values: arguments other than
\t[] (0 items)`,
  },
  {
    name: "hasReturned",
    args: ["cy"],
    good: spyWith(["cy"]),
    bad: twice,
    fails: `The checked spy never returned the expected value ("cy"). Its calls, nearest first:
\tcall 2: ("bob", { n: 5 }) returned "bob"
\tcall 1: ("ann", { n: 1 }) returned "ann"
The expected value: returning
\t"cy"`,
    negated: `The checked spy returned the given value ("cy") whereas it should not have.
\tcall 1: ("cy")
The expected value: never returning
\t"cy"`,
  },
  { name: "whoseCalls", good: spyWith([1], [2, 3]), leadsTo: [[1], [2, 3]] },
  {
    name: "wasCalledOnceWith",
    args: ["ann", { n: 1 }],
    good: spyWith(["ann", { n: 1 }]),
    bad: twice,
    fails: `The checked spy was called 2 times instead of once.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })
The expected values: these arguments
\t["ann", { n: 1 }] (2 items)`,
    negated:
      `The checked spy was called once with the given arguments ("ann", { n: 1 }) whereas it should not have been.
\tcall 1: ("ann", { n: 1 })
The expected values: arguments other than
\t["ann", { n: 1 }] (2 items)`,
  },
  {
    name: "wasCalledOnceWith",
    args: ["ann"],
    good: spyWith(["ann"]),
    bad: spyWith(["bob"]),
    fails: `The checked spy was not called with the expected arguments ("ann"). Its only call:
\tcall 1: ("bob")
\t  [0]: "bob" instead of "ann"
The expected values: these arguments
\t["ann"] (1 item)`,
    negated:
      `The checked spy was called once with the given arguments ("ann") whereas it should not have been.
\tcall 1: ("ann")
The expected values: arguments other than
\t["ann"] (1 item)`,
  },
  {
    name: "wasCalledBefore",
    args: [firstCalledAt(5)],
    good: firstCalledAt(4),
    bad: firstCalledAt(6),
    fails: `The checked spy was first called after the other spy, not before it.`,
    negated: `The checked spy was called before the other spy whereas it should not have been.`,
  },
  {
    name: "hasResolvedWith",
    args: [7],
    good: spyThat("return", Promise.resolve(7)),
    bad: spyThat("return", Promise.resolve(8)),
    fails:
      `The checked spy never resolved with the expected value (7). Its only call: call 1: () resolved with 8
The expected value: resolving with
\t7`,
    negated: `The checked spy resolved with the given value (7) whereas it should not have.
\tcall 1: ()
The expected value: never resolving with
\t7`,
  },
  {
    name: "hasThrown",
    good: spyThat("throw", "no"),
    bad: twice,
    fails: `The checked spy never threw.
\tcall 1: ("ann", { n: 1 }) returned "ann"
\tcall 2: ("bob", { n: 5 }) returned "bob"`,
    negated: `The checked spy threw whereas it should not have.
\tcall 1: () threw "no"`,
  },
  {
    name: "hasThrown",
    args: [RangeError],
    good: spyThat("throw", new RangeError("low")),
    bad: spyThat("throw", new TypeError("no")),
    fails: `The checked spy never threw an instance of the expected type (RangeError).
\tcall 1: () threw new TypeError("no")
The expected value:
\tan instance of type: RangeError`,
    negated:
      `The checked spy threw an instance of the given type (RangeError) whereas it should not have.
\tcall 1: () threw new RangeError("low")
The expected value: different from
\tan instance of type: RangeError`,
  },
];
