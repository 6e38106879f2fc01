// The manual's table of changed verdicts. Each row has its first two cells, and says which changes
// it explains. A change has the form and its code, and the values with their texts.

import { types } from "node:util";

const isText = (value) => typeof value === "string";
const isRecord = (value) => Object.prototype.toString.call(value) === "[object Object]";
const isList = (value) => Array.isArray(value) && Object.keys(value).length === value.length;
const count = ({ texts }, pattern) => texts.filter((text) => pattern.test(text)).length;

const COMPARES = /[eE]qual|eql|toBe\(|[oO]neOf|[=!]==|With\(|[mM]embers|Val\(|Call|Match|Includes/;
const SEARCHES =
  /[iI]nclude|[cC]ontain(?!ing)|indexOf|[mM]embers|startsWith|(Start|End)With|\.string/;
const ORDERS =
  /Greater|Less|[aA]bove|[lL]east|[bB]elow|[mM]ost|within|[cC]loseTo|finite| [<>]=? \$/;
const THROWS = /[tT]hrow|[rR]eject|IsError/;

/** For the forms that are meant for one kind of value: whether the values are of that kind. */
const KINDS = [
  [/lengthOf/, () => true],
  [/new Date/, ({ actual }) => types.isDate(actual) && !Number.isNaN(actual.getTime())],
  [ORDERS, ({ actual, expected }) => [actual, ...expected].every(Number.isFinite)],
  [/NaN/, ({ actual }) => typeof actual === "number"],
  [
    /[mM]atch\(|startsWith|(Start|End)With|\.string|toInclude/,
    ({ actual, expected: [part] }) => isText(actual) && (isText(part) || types.isRegExp(part)),
  ],
  [/[kK]eys\(/, ({ actual, texts }) => isRecord(actual) && !texts[0].includes("Secret")],
  [/include\(\$record|MatchObject|ObjectMatch|partialDeep/, ({ actual }) => isRecord(actual)],
  [/[mM]embers|ContainEqual/, ({ actual }) => isList(actual)],
  [SEARCHES, ({ actual, expected: [part] }) => isList(actual) || (isText(actual) && isText(part))],
  [
    /[pP]roperty/,
    ({ actual, library }) =>
      Object(actual) === actual && !(library === "Bun" && "x" in actual && !actual.x),
  ],
  [/[eE]mpty/, ({ actual }) => Symbol.iterator in Object(actual) || actual?.constructor === Object],
  [/ [=!]= |assert\.(equal|notEqual)/, ({ actual }) => !types.isDate(actual)],
];

export const DIFFERENCES = [
  {
    name: "a promise",
    turns: "red",
    explains: ({ form, actual, expected }) =>
      !form.includes("$promise") && [actual, ...expected].some(types.isPromise),
  },
  {
    name: "an empty text or list to find",
    turns: "red",
    explains: ({ form, code, texts }) =>
      code.includes("hidden(1)") && /^(""|\[\])$/.test(texts[1]) &&
      (SEARCHES.test(form) || THROWS.test(form) || /[oO]neOf/.test(form)),
  },
  {
    name: "a value of another kind",
    turns: "red or green",
    explains: (change) => KINDS.find(([forms]) => forms.test(change.form))?.[1](change) === false,
  },
  {
    name: "a size that is no `length`",
    turns: "red or green",
    explains: ({ form, code, actual, texts }) =>
      /[lL]ength/.test(form) && !isText(actual) && !Array.isArray(actual) &&
      !(texts[0] === "{}" && /(Length|lengthOf)\((hidden\(0\), )?0\)/.test(code) &&
        !/not/.test(code)),
  },
  {
    name: "0 and -0, or NaN twice",
    turns: "red or green",
    explains: (change) => {
      const { form, code } = change;
      // A test that names -0 keeps its sign, but for a helper's one `check`.
      const isSignHidden = !code.includes("-0") || code.includes("about");
      const hasZeros = count(change, /-0/) === 1 && count(change, /(?<![-\w.(])0/) === 1;
      return (COMPARES.test(form) || SEARCHES.test(form) || /roperty|[=!]=/.test(form)) &&
        ((hasZeros && isSignHidden) || count(change, /NaN/) === 2);
    },
  },
  {
    name: "an object that is more than its fields",
    turns: "red or green",
    explains: (change) =>
      COMPARES.test(change.form) && (count(change, /Error/) === 2 ||
        count(change, /Secret|Blob|URL|create\(null|Array\(1/) > 0),
  },
  {
    name: "what is thrown",
    turns: "red or green",
    explains: ({ form, texts: [code, expected], library }) =>
      THROWS.test(form) && (!code.includes("Error") ||
        (code.includes("cause") && /^new \w*Error/.test(expected)) ||
        (library === "node:assert" && expected === "/a/")),
  },
  {
    name: 'chai\'s type `"object"`',
    turns: "green",
    explains: ({ code, actual }) =>
      /a\("object"|typeOf.*"object"|isObject/.test(code) && Object(actual) === actual &&
      !isRecord(actual) && !Array.isArray(actual),
  },
  {
    name: "what `@std` overlooks",
    turns: "red or green",
    explains: ({ library, form, expected, texts }) =>
      library.startsWith("@std") &&
      (/Call|ContainEqual/.test(form) && texts.some((text) => text.includes("undefined")) ||
        (form.includes("toHaveProperty") && !expected.at(-1)) ||
        (THROWS.test(form) && /^(Point|Array|Object)$/.test(texts[1])) ||
        (form.includes("not.toBeNull") && /Symbol|create\(null/.test(texts[0]))),
  },
];
