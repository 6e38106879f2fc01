import assert from "node:assert/strict";
import { test } from "node:test";
import { check, checkCode } from "@checkthat/check";
import { parseStack, placeOf } from "../../internal/runners/stack_format.ts";
import { messageOf, rejectionOf, thrownBy } from "../support.js";

test("the place of a frame is read in each engine's format", () => {
  const places = {
    "    at run (file:///a/b.js:1:2)": "file:///a/b.js:1:2",
    "    at file:///a/b.js:1:2": "file:///a/b.js:1:2",
    "    at async file:///a/b.js:1:2": "file:///a/b.js:1:2",
    "    at run (/a (copy)/b.js:1:2)": "/a (copy)/b.js:1:2",
    "    at /a (copy)/b.js:1:2": "/a (copy)/b.js:1:2",
    "run@http://localhost/b.js:1:2": "http://localhost/b.js:1:2",
    "@http://localhost/@fs/b.js:1:2": "http://localhost/@fs/b.js:1:2",
    "async*run/<@http://localhost/b.js:1:2": "http://localhost/b.js:1:2",
    "module code@http://localhost/b.js:1:2": "http://localhost/b.js:1:2",
    "http://localhost/@fs/b.js:1:2": "http://localhost/@fs/b.js:1:2",
  };
  for (const [frame, place] of Object.entries(places)) {
    assert.deepEqual(parseStack(`${frame}\n`), { head: [], frames: [frame] });
    assert.equal(placeOf(frame), place);
  }
});

test("lines of a message that look like frames are not frames", () => {
  const head = ["Error: a", "    at fake (x.js:1:1)", "ann@x.js:1:1"];
  const frames = ["    at real (y.js:2:2)"];
  assert.deepEqual(parseStack([...head, ...frames].join("\n")), { head, frames });
  assert.deepEqual(parseStack("Error: a\n\tann@x.js:1:1").frames, []);
  assert.deepEqual(parseStack(undefined).frames, []);
});

test("Safari's frames of built-ins do not end a stack", () => {
  const frames = ["run@b.js:1:2", "forEach@[native code]", "@b.js:3:4"];
  assert.deepEqual(parseStack(frames.join("\n")).frames, frames);
});

test("a soft check names its line where stacks are as in Firefox", () => {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) =>
    sites.map((site) => `f@${site.getFileName()}:${site.getLineNumber()}:1\n`)
      .filter((frame) => /:\d+:1/.test(frame)).join("");
  try {
    const message = messageOf(() => {
      check.all((check) => {
        check(1).isZero();
      });
    });
    assert.match(message, /^1\) \S*stacks\.test\.js:\d+:1$/m);
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
});

test("a body that ends in its check is placed in the user's file, or nowhere", async () => {
  const fails = () => check(1).isZero();
  const polled = await rejectionOf(async () => await check.eventually(fails, { timeout: 30 }));
  const soft = thrownBy(() => void check.all((check) => check(1).isZero()));
  assert.match(polled.message, /failed on (\S*stacks\.test\.js:\d+:\d+|an unknown line)$/m);
  assert.match(soft.message, /^1\) \S*stacks\.test\.js:\d+:\d+$/m);
});

const LIBRARY = /[\\/](internal|checks|catalogue|dist)[\\/](?!.*tests[\\/])/;

test("a cause, and its own cause, keep the user's frames and lose the library's", async () => {
  function thrower() {
    throw new Error("outer", { cause: new Error("inner") });
  }
  const errors = [
    thrownBy(() => void checkCode(thrower).doesNotThrow()),
    await rejectionOf(async () => await check.eventually(thrower, { timeout: 1 })),
  ];
  for (const { cause } of errors) {
    for (const { stack, message } of [cause, cause.cause]) {
      assert.match(stack, new RegExp(`^Error: ${message}\n +at thrower .*stacks\\.test\\.js`));
      assert.doesNotMatch(stack, LIBRARY);
    }
  }
});

test("a cause that is frozen, cyclic or no error is handed on", () => {
  const cyclic = () => {
    const error = new Error("cyclic");
    return Object.assign(error, { cause: error });
  };
  for (const make of [() => Object.freeze(new Error("frozen")), cyclic, () => ({ stack: 1 })]) {
    let thrown;
    const error = thrownBy(() =>
      checkCode(() => {
        throw thrown = make();
      }).doesNotThrow()
    );
    assert.equal(error.cause, thrown);
  }
});
