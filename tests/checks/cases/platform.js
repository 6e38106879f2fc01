// Values that a check uses up, or that start a timer, come from `fresh`.

import { EventEmitter } from "node:events";

async function* countTo(last) {
  for (let n = 1; n <= last; n++) yield n;
}

function soonReady() {
  const target = new EventTarget();
  queueMicrotask(() => target.dispatchEvent(new Event("ready")));
  return target;
}

function soonDone() {
  const emitter = new EventEmitter();
  queueMicrotask(() => emitter.emit("done", 7, "tea"));
  return emitter;
}

const gone = new Response(null, { status: 410 });
const tagged = new Response(null, { headers: { etag: "v1" } });

const requestWith = (init) => new Request("https://shop.test/orders", { method: "POST", ...init });

export default [
  {
    name: "hasSameSequenceOfBytesAs",
    args: [[1, 2, 255]],
    good: new Uint8Array([1, 2, 255]).buffer,
    bad: new Uint8Array([1, 2]),
    fails:
      `The checked byte array does not have the expected bytes. The first difference is at offset 2 (- checked, + expected):
\t- 01 02 [end] (2 bytes)
\t+ 01 02 [ff] (3 bytes)`,
    negated: `The checked buffer has the given 3 bytes whereas it should not.`,
  },
  {
    name: "hasSameSequenceOfBytesAs",
    args: [new Blob(["tea"])],
    good: new Blob(["t", "ea"]),
    bad: new Blob(["tee"]),
    fails:
      `The checked blob does not have the expected bytes. The first difference is at offset 2 (- checked, + expected):
\t- 74 65 [65] (3 bytes)
\t+ 74 65 [61] (3 bytes)`,
    negated: `The checked blob has the given 3 bytes whereas it should not.`,
  },
  { name: "whoseItems", good: { fresh: () => countTo(2) }, leadsTo: [1, 2] },
  {
    name: "hasStatus",
    args: [200],
    good: tagged,
    bad: gone,
    fails: `The checked response has the status 410 instead of 200.`,
    negated: `The checked response has the status 200 whereas it should not.`,
  },
  {
    name: "isOk",
    good: tagged,
    bad: gone,
    fails: `The checked response has the status 410 instead of one from 200 to 299.`,
    negated: `The checked response is OK, with the status 200, whereas it should not be.`,
  },
  {
    name: "hasHeader",
    args: ["ETag"],
    good: tagged,
    bad: new Response(null, { headers: { etags: "v1" } }),
    which: "v1",
    fails: `The checked response does not have the header "ETag". The nearest is "etags".
\tetags: "v1"`,
    negated: `The checked response has the header "ETag" whereas it should not. Its value is "v1".`,
  },
  { name: "whoseText", good: requestWith({ body: "tea" }), leadsTo: "tea" },
  { name: "whoseJson", good: requestWith({ body: "[1]" }), leadsTo: [1] },
  { name: "whoseText", good: new Response("tea"), leadsTo: "tea" },
  {
    name: "whoseJson",
    good: new Response("[1]"),
    bad: new Response("<html>"),
    leadsTo: [1],
    fails:
      `The checked [body] ("<html>") is not valid JSON: unexpected "<" at line 1, column 1 (index 0).
The checked [body]:
\t"<html>"`,
  },
  {
    name: "isAborted",
    good: AbortSignal.abort("late"),
    bad: new AbortController().signal,
    fails: `The checked signal is not aborted.`,
    negated: `The checked signal is aborted whereas it should not be. The reason is "late".`,
  },
  {
    name: "isAbortedWithin",
    args: [5],
    good: AbortSignal.abort("late"),
    bad: new AbortController().signal,
    fails: `The checked signal was not aborted within 5ms.`,
    negated:
      `The checked signal was aborted within 5ms whereas it should not have been. The reason is "late".`,
  },
  {
    name: "dispatchesWithin",
    args: ["ready", 5],
    good: { fresh: soonReady },
    bad: new EventTarget(),
    fails: `The checked event target did not dispatch "ready" within 5ms.`,
    negated: `The checked event target dispatched "ready" within 5ms whereas it should not have.`,
  },
  {
    name: "hasHeader",
    args: ["ETag"],
    good: requestWith({ headers: { etag: "v1" } }),
    bad: requestWith({}),
    which: "v1",
    fails: `The checked request does not have the header "ETag".`,
    negated: `The checked request has the header "ETag" whereas it should not. Its value is "v1".`,
  },
  {
    name: "containsKey",
    args: ["ETag"],
    good: new Headers({ etag: "v1" }),
    bad: new Headers({ etags: "v1" }),
    which: "v1",
    fails:
      `The checked header list (new Headers([["etags", "v1"]])) does not contain the key "ETag". The nearest is "etags".
The checked header list:
\tnew Headers([["etags", "v1"]])`,
    negated:
      `The checked header list (new Headers([["etag", "v1"]])) contains the key "ETag" whereas it should not.
The checked header list:
\tnew Headers([["etag", "v1"]])`,
  },
  {
    name: "containsValue",
    args: ["b"],
    good: new URLSearchParams("tag=a&tag=b"),
    bad: new URLSearchParams("b=a"),
    fails:
      `The checked query (new URLSearchParams([["b", "a"]])) does not contain the expected value ("b").
The checked query:
\tnew URLSearchParams([["b", "a"]])
The expected value: containing
\t"b"`,
    negated:
      `The checked query (new URLSearchParams([["tag", … 1 more item]…) contains the given value ("b"), under the key "tag", whereas it should not.
The checked query:
\tnew URLSearchParams([["tag", "a"], ["tag", "b"]])
The expected value: not containing
\t"b"`,
  },
  {
    name: "containsPair",
    args: ["tag", "b"],
    good: new URLSearchParams("tag=a&tag=b"),
    bad: new URLSearchParams("tag=a&tag=c"),
    fails:
      `The checked query (new URLSearchParams([["tag", … 1 more item]…) has a different value under the key "tag".
\t"a" instead of "b"
\t"c" instead of "b"
The checked query:
\tnew URLSearchParams([["tag", "a"], ["tag", "c"]])
The expected value: containing the pair
\t["tag", "b"] (2 items)`,
    negated:
      `The checked query (new URLSearchParams([["tag", … 1 more item]…) contains the given pair (["tag", "b"]) whereas it should not.
The checked query:
\tnew URLSearchParams([["tag", "a"], ["tag", "b"]])
The expected value: not containing the pair
\t["tag", "b"] (2 items)`,
  },
  {
    name: "asText",
    good: Uint8Array.of(0x74, 0x68, 0xc3, 0xa9),
    bad: Uint8Array.of(0x74, 0x68, 0xe9),
    leadsTo: "thé",
    fails: `The checked byte array is not valid UTF-8 at offset 2: 74 68 [e9] (3 bytes)`,
  },
  { name: "asText", good: new Blob(["tea"]), leadsTo: "tea" },
  { name: "whoseItems", args: [2], good: { fresh: () => countTo(Infinity) }, leadsTo: [1, 2] },
  {
    name: "hasHeader",
    args: ["ETag", "v1"],
    good: tagged,
    bad: new Response(null, { headers: { etag: "v2" } }),
    which: "v1",
    fails: `The checked response has the header "ETag" with the value "v2" instead of "v1".`,
    negated: `The checked response has the header "ETag" whereas it should not. Its value is "v1".`,
  },
  {
    name: "dispatchesWithin",
    args: ["done", 5],
    good: { fresh: soonDone },
    bad: new EventEmitter(),
    which: [7, "tea"],
    fails: `The checked object did not dispatch "done" within 5ms.`,
    negated: `The checked object dispatched "done" within 5ms whereas it should not have.`,
  },
];
