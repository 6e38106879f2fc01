// Tests judge the library with `node:assert`, never with itself.

import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { AssertionError, check, CheckUsageError } from "@checkthat/check";

export const hasTemporal = "Temporal" in globalThis;

export function thrownBy(code) {
  try {
    code();
  } catch (error) {
    return error;
  }
  assert.fail(`Nothing was thrown by ${code}`);
}

export async function rejectionOf(code) {
  try {
    await code();
  } catch (error) {
    return error;
  }
  assert.fail(`Nothing was thrown by ${code}`);
}

export function textOf(error, Class = AssertionError) {
  if (!(error instanceof Class)) throw error;
  return stripVTControlCharacters(error.message);
}

export const messageOf = (code) => textOf(thrownBy(code));
export const laterMessageOf = async (code) => textOf(await rejectionOf(code));
export const misuseOf = (code) => textOf(thrownBy(code), CheckUsageError);
export const laterMisuseOf = async (code) => textOf(await rejectionOf(code), CheckUsageError);

/** The sentence and the details of a failure, without its blocks. */
export const headOf = (code) => messageOf(code).split(/\nThe (?:checked|expected|given)/)[0];

/** The differences that a failure lists: under its sentence, or in it if there is just one. */
export function differencesIn(code) {
  const [first, ...listed] = headOf(code).split(/\n(?:Where they|To print)/)[0].split("\n\t");
  return listed.length > 0
    ? listed
    : [/expected \w+(?:, at|:|\. Only the order differs:) (.*)\.$/.exec(first)[1]];
}

export function passes(code) {
  try {
    code();
    return true;
  } catch (error) {
    if (error instanceof AssertionError) return false;
    throw error;
  }
}

export const isEqual = (a, ...args) => passes(() => check(a).isEqualTo(...args));
export const isEquivalent = (a, b) => passes(() => check(a).isEquivalentTo(b));

/** "file:line" of an error's top frame. */
export function lineOf(error) {
  const frames = error.stack.slice(error.stack.indexOf(error.message) + error.message.length);
  return /^\s+at (?:.*\()?(.*:\d+):\d+\)?$/m.exec(frames)[1];
}

export const list = (length, make = (index) => index) =>
  Array.from({ length }, (_, index) => make(index));

export function nest(levels, wrap, leaf) {
  for (let level = 0; level < levels; level++) leaf = wrap(leaf);
  return leaf;
}

export const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const SEEDED = { seed: 20260101, numRuns: 300 };
