/** A spy in the shape that Jest, Vitest and Bun share. It returned each call's first argument. */
function spyWith(...calls) {
  const results = calls.map(([value]) => ({ type: "return", value }));
  return Object.assign(() => {}, { mock: { calls, results } });
}

const twice = spyWith(["ann", { n: 1 }], ["bob", { n: 5 }]);

export default [
  {
    name: "wasCalled",
    good: twice,
    bad: spyWith(),
    fails: `The checked code was never called.`,
    negated: `The checked code was called 2 times whereas it should not have been.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })`,
  },
  {
    name: "wasCalledTimes",
    args: [1],
    good: spyWith([]),
    bad: twice,
    fails: `The checked code was called 2 times instead of 1.
\tcall 1: ("ann", { n: 1 })
\tcall 2: ("bob", { n: 5 })`,
    negated: `The checked code was called 1 time whereas it should not have been.
\tcall 1: ()`,
  },
  {
    name: "wasCalledWith",
    args: ["ann", { n: 2 }],
    good: spyWith(["ann", { n: 2 }], []),
    bad: twice,
    fails: `The checked code was not called with the expected arguments. Its calls, nearest first:
\tcall 1: ("ann", { n: 1 })
\t  [1].n: 1 instead of 2
\tcall 2: ("bob", { n: 5 })
The expected values: these arguments
\t["ann", { n: 2 }] (2 items)`,
    negated: `The checked code was called with the given arguments whereas it should not have been.
\tcall 1: ("ann", { n: 2 })
The expected values: other arguments than
\t["ann", { n: 2 }] (2 items)`,
  },
  {
    name: "wasLastCalledWith",
    args: ["ann", { n: 1 }],
    good: spyWith([], ["ann", { n: 1 }]),
    bad: twice,
    fails: `The checked code was not last called with the expected arguments. Its calls, last first:
\tcall 2: ("bob", { n: 5 })
\t  [0]: "bob" instead of "ann"
\tcall 1: ("ann", { n: 1 })
The expected values: these arguments
\t["ann", { n: 1 }] (2 items)`,
    negated:
      `The checked code was last called with the given arguments whereas it should not have been.
\tcall 2: ("ann", { n: 1 })
The expected values: other arguments than
\t["ann", { n: 1 }] (2 items)`,
  },
  {
    name: "hasReturned",
    args: ["cy"],
    good: spyWith(["cy"]),
    bad: twice,
    fails: `The checked code never returned the expected string. Its calls, nearest first:
\tcall 2: ("bob", { n: 5 }) returned "bob"
\tcall 1: ("ann", { n: 1 }) returned "ann"
The expected value: returning
\t"cy"`,
    negated: `The checked code returned the given string whereas it should not have.
\tcall 1: ("cy")
The expected value: never returning
\t"cy"`,
  },
  { name: "whoseCalls", good: spyWith([1], [2, 3]), leadsTo: [[1], [2, 3]] },
];
