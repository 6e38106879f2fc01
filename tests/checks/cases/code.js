import process from "node:process";

const raise = (error) => () => {
  throw error;
};
const isCode = true;

/** `varies` stands for a time that was measured. */
const varies = /(?<=lasted |CPU for )[^,]+/;

function work() {
  const start = process.cpuUsage();
  for (let used = 0; used < 60_000;) {
    const { user, system } = process.cpuUsage(start);
    used = user + system;
  }
}

export default [
  {
    name: "throws",
    isCode,
    good: raise(new TypeError("no")),
    bad: () => 7,
    fails: `The checked code did not throw. It returned 7.`,
    negated: `The checked code threw whereas it should not have: new TypeError("no")`,
  },
  {
    name: "throws",
    isCode,
    args: [Error],
    good: raise(new TypeError("no")),
    bad: raise("no"),
    isNegatable: false,
    fails: `The checked code threw something that is not of the expected type (Error): "no"
The expected value:
\tan instance of type: Error`,
  },
  {
    name: "throwsExactly",
    isCode,
    args: [Error],
    good: raise(new Error("no")),
    bad: raise(new TypeError("no")),
    isNegatable: false,
    fails:
      `The checked code threw something that is not exactly of the expected type (Error): new TypeError("no")
The expected value:
\tan instance of type: Error`,
  },
  {
    name: "doesNotThrow",
    isCode,
    good: () => 7,
    bad: raise(undefined),
    fails: `The checked code threw whereas it should not have: undefined`,
    negated: `The checked code did not throw. It returned 7.`,
  },
  {
    name: "whichResult",
    isCode,
    good: () => 7,
    bad: raise(new Error("no")),
    leadsTo: 7,
    fails: `The checked code has no result, since it threw: new Error("no")`,
  },
  {
    name: "lastsLessThan",
    isCode,
    args: [60_000],
    badArgs: [1],
    good: () => 7,
    bad: work,
    varies,
    fails: `The checked code lasted <time>, but the limit is 1ms.`,
    negated:
      `The checked code lasted <time>, which is under the limit of 1m, whereas it should not be.`,
  },
  {
    name: "consumesLessThan",
    isCode,
    args: [60_000],
    badArgs: [1],
    good: () => 7,
    bad: work,
    varies,
    fails: `The checked code used the CPU for <time>, but the limit is 1ms.`,
    negated:
      `The checked code used the CPU for <time>, which is under the limit of 1m, whereas it should not be.`,
  },
  {
    name: "rejects",
    isCode,
    good: () => Promise.reject(new TypeError("no")),
    bad: () => Promise.resolve(7),
    fails: `The checked code did not reject. It resolved with 7.`,
    negated: `The checked code rejected whereas it should not have: new TypeError("no")`,
  },
  {
    name: "rejects",
    isCode,
    args: [RangeError],
    good: () => Promise.reject(new RangeError("no")),
    bad: () => Promise.reject(new TypeError("no")),
    isNegatable: false,
    fails:
      `The checked code rejected with something that is not of the expected type (RangeError): new TypeError("no")
The expected value:
\tan instance of type: RangeError`,
  },
];
