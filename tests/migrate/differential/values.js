// The values that the assertions are tried on, as source text. Each use makes a new one.

export class Point {
  x = 1;
}
export class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
export class HttpError extends Error {
  status = 404;
}
export const shared = { x: 1 };
export const sharedError = new RangeError("disk full");
export const throwing = (value) => () => {
  throw value;
};
export const rejected = (value) => {
  const promise = Promise.reject(value);
  promise.catch(() => {});
  return promise;
};

/** The names that a value's text may use. `spy(body, ...calls)` is added for each library. */
export const NAMES = { Point, Secret, HttpError, shared, sharedError, throwing, rejected };

const list = (text) => text.trim().split(/\s*[;\n]\s*/);

const NUMBERS = list("0; -0; 1; 2; -1; 1.004; 1.5; NaN; Infinity; 1n");
const TEXTS = list(`""; "a"; "1"; "ab"; "admin,user"; "admin"; "disk full"; "full"; "null"`);
const ERRORS = list(`
  new Error("disk full"); new RangeError("disk full"); new TypeError("disk full"); new Error("full")
  new HttpError("disk full"); new Error("disk full", { cause: 1 }); sharedError`);
const LISTS = list(`
  []; [1]; [1, 1]; [1, 2]; [2, 1]; [0]; [-0]; [NaN]; ["a"]; ["admin", "user"]; [undefined]; [[1]]
  [shared]; [{ x: 1 }]; [new Point()]; [{ x: 1, y: 2 }]`);
const RECORDS = list(`
  {}; { x: 1 }; { x: 2 }; { x: "1" }; { x: 1, y: 2 }; { x: 1, y: undefined }; { x: undefined }
  { x: 0 }; { x: [1] }; { x: [1, 2] }; { x: { y: 1 } }; { x: { y: 1, z: 2 } }; { x: shared }
  { x: { x: 1 } }; { x: new Point() }; { length: 2 }; { message: "disk full" }; shared; new Point()
  Object.assign(Object.create(null), { x: 1 })`);
const OTHERS = list(`
  undefined; null; true; false; Symbol.iterator; Math.abs; /a/; new Date(0); new Date(1); new Date(NaN)
  new Set(); new Set([1]); new Set([1, 2]); new Set(["x"]); new Map(); new Map([["x", 1]])
  new Uint8Array([1]); new Secret(1); new Secret(2); new URL("http://a/"); new URL("http://b/")
  new Blob(["a"]); new Blob(["b"]); Promise.resolve(1); new Array(1)`);
const ANY = [...NUMBERS, ...TEXTS, ...ERRORS, ...LISTS, ...RECORDS, ...OTHERS];
const THROWN = [...ERRORS, ...list(`"disk full"; { message: "disk full" }; undefined`)];
const CALLS = list(`
  ; []; [1]; [1, 2]; [1], [2]; [2], [1]; [undefined]; [{ x: 1 }]; [new Point()]; ["a"]
  [{ x: 1, y: undefined }]`);

/** `$name` in a form stands for the values of that pool. */
export const POOLS = {
  any: ANY,
  number: NUMBERS,
  count: list("0; 1; 2"),
  nth: list("1; 2"),
  text: TEXTS,
  regexp: list("/a/; /^admin$/; /full/; /^disk/; /^RangeError: disk/; /\\d/"),
  list: LISTS,
  record: RECORDS,
  error: ERRORS,
  item: list(`1; 0; NaN; "a"; "admin"; ""; undefined; shared; { x: 1 }; new Point(); [1]`),
  key: list(`"x"; "y"; "length"; "x.y"; "0"; "toString"`),
  class: list("Error; RangeError; HttpError; Point; Array; Object"),
  type: list(`"string"; "number"; "object"; "function"; "undefined"; "boolean"`),
  kind: list(`"string"; "number"; "object"; "array"; "function"; "null"; "Error"; "date"; "map"`),
  code: [...THROWN.map((value) => `throwing(${value})`), "() => 1", "() => {}", "1"],
  promise: [
    ...THROWN.map((value) => `rejected(${value})`),
    ...list("1; undefined; { x: 1 }; new Point(); [1]").map((value) => `Promise.resolve(${value})`),
  ],
  spy: [
    ...CALLS.map((calls) => `spy((first) => first, ${calls})`),
    "spy(throwing(sharedError), [1])",
    "spy(() => Promise.resolve(1), [1])",
    "spy(() => rejected(sharedError), [1])",
  ],
};
