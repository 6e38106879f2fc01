import { check } from "@checkthat/check";
import { messageOf } from "../support.js";

export const HINT = "To print the values whole, put .inFull() before the check.";

export const numbers = (length) => Array.from({ length }, (_, n) => n);

export const unequal = (a, b, options) => messageOf(() => check(a).isEqualTo(b, options));

/** What follows the words that all failures of `isEqualTo` start with, up to the values. */
export const explained = (a, b, options) =>
  unequal(a, b, options).split(/\n(?:The checked|Where they|To print)/)[0]
    .replace(/^.*? from the expected \w+(?: \(.*?\)(?=\.(?: |$)))?[.,:] ?/m, "");

const WIDE = /[\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60\p{Emoji_Presentation}]/gu;

/** The rows that a message takes in a terminal of 120 columns. */
export const rowsOf = (message) =>
  message.split("\n").reduce((rows, line) => {
    const width = [...line.replaceAll("\t", " ".repeat(8)).replace(WIDE, "  ")].length;
    return rows + Math.max(1, Math.ceil(width / 120));
  }, 0);
