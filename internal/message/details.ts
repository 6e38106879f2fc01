// The `details` of a message. Checks see a list of strings. A list that the library makes also
// carries its `Structure`, which is used in its place unless the check has made a new list.

import { hide } from "../base/errors.ts";
import type { Difference as Found } from "../compare/explain/differences.ts";
import { CHECKED, EXPECTED, withoutColour } from "./layout/colour.ts";
import { visible } from "./values/escape.ts";
import { detail, indented, leftOutLine, type Line, spacedText, type View } from "./lines.ts";
import type { Difference } from "./diff/public_differences.ts";
import type { Detail, Focus, MessageParts } from "./report.ts";

export const MOST_LISTED = 10;

/** How a comparison's details share the screen with the two values. */
export interface DiffLayout {
  /** The lines to show in place of two large values, in at most `rows` rows. */
  readonly within?: (rows: number) => View;
  /** Whether those lines replace even small values, which would only repeat them. */
  readonly replacesValues?: boolean;
  /** Whether the two values differ as wholes, and not in parts. */
  readonly isAtRoot?: boolean;
  /** The parts that differ, in the checked and in the expected value. */
  readonly marks?: readonly [checked: readonly Focus[], expected: readonly Focus[]];
}

/** The difference that says most, for the first line of a message. */
export interface MainDifference {
  readonly text: string;
  /** What joins it to the sentence, such as ", at ". */
  readonly lead: string;
  /**
   * The details need not repeat the "only" difference. A "summary" stands for many numbers. The
   * "first" of several, and that of the "nearest" candidate, are shown only where the values are
   * too long for the first line.
   */
  readonly kind: "only" | "summary" | "first" | "nearest";
}

/** Details as data. */
export interface Structure {
  readonly lines: readonly Line[];
  readonly layout?: DiffLayout;
  readonly main?: MainDifference | undefined;
  readonly differences?: (() => readonly Difference[]) | undefined;
  /** What was compared, for a runner that makes its own diff. */
  readonly compared?: Found;
  /** Whether the lines are of an inner failure that was asked for in full. */
  readonly isInFull?: boolean | undefined;
}

/** The parts of a message, with the details still as data. */
export type Findings = Omit<MessageParts, "details"> & { readonly details: Structure };

export function detailsOf(structure: Structure): readonly string[] {
  const details = structure.lines.map((line) => withoutColour(spacedText(line)));
  hide(details, "structure", structure);
  return details;
}

export function structureOf(details: readonly Detail[] = []): Structure {
  return (details as { structure?: Structure }).structure ?? { lines: details.map(lineOfDetail) };
}

function lineOfDetail(given: Detail): Line {
  if (typeof given === "string") return detail(visible(given));
  const { paint } = given.mark === "-" ? CHECKED : EXPECTED;
  return detail(paint(`${given.mark} ${visible(String(given.text))}`));
}

/** A line for each of the first few items, and one for the count of the rest. */
export function listed<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
  noun = "item",
  most = MOST_LISTED,
): readonly string[] {
  const lines = items.slice(0, most).map((item) => detail(visible(textOf(item))));
  if (items.length > most) lines.push(leftOutLine(items.length - most, noun));
  return detailsOf({ lines });
}

/** Puts lines around the `inner` details, which say how the nearest candidate differs. */
function wrapNearest(
  inner: readonly Detail[],
  arrange: (lines: readonly Line[]) => Line[],
): readonly string[] {
  const { lines, differences, main } = structureOf(inner);
  const nearest = main && { ...main, lead: ". The nearest differs: ", kind: "nearest" as const };
  return detailsOf({ lines: arrange(lines), differences, main: nearest });
}

/** The `inner` details, indented under the first of the `outer` ones. */
export function withInner(outer: readonly Detail[], inner: readonly Detail[]): readonly string[] {
  return wrapNearest(
    inner,
    (lines) => structureOf(outer).lines.toSpliced(1, 0, ...indented(lines)),
  );
}

/** Details of one line, between two texts. */
export function inSentence(
  before: string,
  inner: readonly Detail[],
  after: string,
): readonly string[] {
  return wrapNearest(inner, ([line]) => [detail(visible(before) + line!.text + visible(after))]);
}

export function joinedDetails(
  ...lists: readonly (readonly Detail[] | undefined)[]
): readonly string[] {
  const structures = lists.map((list) => structureOf(list));
  const { differences, main } = structures.find(({ differences }) => differences) ?? {};
  return detailsOf({ lines: structures.flatMap(({ lines }) => lines), differences, main });
}
