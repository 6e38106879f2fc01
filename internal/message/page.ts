// Decides what of a message's details and values is shown: all, or what one screen can hold.

import { isObject } from "../base/values.ts";
import type { Block } from "./block.ts";
import { CHECKED, EXPECTED, isColourOn, withoutColour } from "./colour.ts";
import { prose } from "./escape.ts";
import { type Explanation, explanationOf } from "./explanation.ts";
import { FULL, FULL_ROOM } from "./limits.ts";
import { paintedPair } from "./line_pair.ts";
import { MOST_LISTED } from "./listing.ts";
import { headAndBlocks, IN_FULL_HINT, isInFull } from "./nested.ts";
import type { Printer } from "./printer.ts";
import type { Detail, MessageParts } from "./report.ts";
import {
  cutToColumns,
  cutToRows,
  DETAIL_COLUMNS,
  FEW_DIFFERENCES,
  heading,
  MESSAGE_ROWS,
  rowsOf,
  SCREEN_ROWS,
  shareOut,
  type View,
} from "./screen.ts";
import { shortened } from "./shorten.ts";

const LINE_ROOM = 600;
/** The characters of a custom check's details. */
const DETAILS_ROOM = 1300;
const MOST_WORD_ROWS = 7;
/** A large value that nothing points into says little, so it does not get all the free rows. */
const MOST_BLOCK_ROWS = 11;
/** Many details take rows from it, down to those that show one item in its list. */
const LEAST_BLOCK_ROWS = 6;

export class Page {
  readonly blocks: readonly Block[];
  readonly #details: readonly Detail[];
  readonly #explanation: Explanation | undefined;

  constructor(
    readonly words: readonly string[],
    parts: MessageParts,
    readonly allBlocks: readonly Block[],
    readonly printer: Printer,
  ) {
    this.blocks = allBlocks.filter(({ isShown }) => isShown);
    this.#details = parts.details ?? [];
    this.#explanation = explanationOf(parts);
  }

  lines(): readonly string[] {
    if (this.printer.style.isInFull) return this.#inFull();
    const { lines, isCut } = this.#whole() ?? this.#folded();
    return isCut && !isInFull(this.#details) ? [...lines, heading(IN_FULL_HINT)] : lines;
  }

  #inFull(): string[] {
    const { above, alone } = this.#explanation ?? {};
    const details = above ?? alone?.(4 * SCREEN_ROWS).lines ?? this.#detailLines(FULL_ROOM);
    const limit =
      `A value of over ${FULL_ROOM} characters or ${FULL.depth} levels cannot print whole.`;
    return [
      ...this.words,
      ...details,
      ...this.blocks.flatMap((block) => block.lines()),
      ...this.blocks.some(({ whole }) => whole.isCut) ? [heading(limit)] : [],
    ];
  }

  /** The message with its values whole, unless they are too large for that. */
  #whole(): View | undefined {
    const { blocks, printer } = this, explanation = this.#explanation;
    if (explanation?.isEnough || this.#details.includes(IN_FULL_HINT)) return undefined;
    if (blocks.some(({ whole }) => whole.isCut)) return undefined;
    const areSmall = blocks.every(({ isSmall }) => isSmall);
    if (!areSmall && (explanation?.alone !== undefined || this.#isOneValueTwice())) {
      return undefined;
    }

    const details = explanation?.above ??
      (printer.isPlain && !isInFull(this.#details) ? this.#plainDetails() : this.#detailLines());
    const lines = [...this.words, ...details, ...this.#paintedBlocks()];
    // Authors test the messages of their own checks letter for letter.
    if (printer.isPlain) {
      const isKept = this.allBlocks.every(({ isSmall }) => isSmall);
      return isKept || rowsOf(lines) <= MESSAGE_ROWS ? { lines, isCut: false } : undefined;
    }
    const isCut = printer.hasCutInline && blocks.length < 2;
    const isLongList = areSmall && explanation !== undefined &&
      details.filter((line) => !line.startsWith(" ")).length > FEW_DIFFERENCES &&
      rowsOf(details) <= SCREEN_ROWS / 2;
    return isLongList || rowsOf(lines) + Number(isCut) <= MESSAGE_ROWS
      ? { lines, isCut }
      : undefined;
  }

  #isOneValueTwice(): boolean {
    const [checked, expected] = this.blocks;
    return expected !== undefined && checked!.whole.text === expected.whole.text;
  }

  /** Colour goes on the parts that differ, and on no whole object. */
  #paintedBlocks(): string[] {
    const { blocks, printer } = this, { marks, isAtRoot } = this.#explanation ?? {};
    const [checked, expected] = blocks;
    const texts = !isColourOn()
      ? []
      : isAtRoot && expected !== undefined && !(checked!.text + expected.text).includes("\n")
      ? paintedPair(checked!.whole.text, expected.whole.text)
      : blocks.map(({ source: { value, side }, whole: { text } }) => {
        if (marks !== undefined) {
          return printer.marked(value, marks[side === CHECKED ? 0 : 1], side.stress);
        }
        return isObject(value) || text.length > DETAIL_COLUMNS / 2 ? text : side.paint(text);
      });
    return blocks.flatMap((block, index) => block.lines(texts[index]));
  }

  #folded(): View {
    const words = this.#fewWords();
    const rows = MESSAGE_ROWS - 1 - rowsOf(words);
    const alone = this.#explanation?.alone?.(rows);
    if (alone !== undefined) return { ...alone, lines: [...words, ...alone.lines] };

    const all = this.#detailLines().filter((line) => line !== IN_FULL_HINT);
    const blocks = this.#blocksBeside(all);
    const least = blocks.reduce((sum, block) => sum + rowsOf(block.within(2)), 0);
    const details = isInFull(this.#details) ? all : shortened(all, Math.max(1, rows - least));
    const most = Math.max(
      LEAST_BLOCK_ROWS,
      MOST_BLOCK_ROWS - Math.max(0, details.length - FEW_DIFFERENCES),
    );
    const wishes = blocks.map((block) => block.isSmall ? rowsOf(block.lines()) : most);
    const shown = shareOut(rows - rowsOf(details), wishes)
      .flatMap((share, index) => blocks[index]!.within(share));
    const rest = [...details, ...shown];
    return {
      lines: [...words, ...isInFull(this.#details) ? rest : cutToRows(rest, rows)],
      isCut: true,
    };
  }

  /** The reason and the sentence, which may hold users' text of any width. */
  #fewWords(): readonly string[] {
    const words = cutToRows(
      this.words.map((line) => cutToColumns(line, 3 * DETAIL_COLUMNS)),
      MOST_WORD_ROWS,
    );
    return rowsOf(this.words) <= MOST_WORD_ROWS ? this.words : words;
  }

  /** The blocks that would not print a large value a second time. */
  #blocksBeside(details: readonly string[]): readonly Block[] {
    const blocks = this.#isOneValueTwice() && !this.blocks[0]!.isSmall
      ? this.blocks.slice(0, 1)
      : this.blocks;
    // An inner failure has shown the value, unless it is about one of its items.
    const hasInner = this.#details.includes(IN_FULL_HINT) || headAndBlocks(details)[1].length > 0;
    if (hasInner) return blocks.filter(({ isSmall, source }) => isSmall || source.focus);
    const isListed = (item: unknown): boolean => {
      const text = this.printer.inline(item);
      return details.some((line) => withoutColour(line).includes(text));
    };
    return blocks.filter(({ isSmall, source: { side, value } }) =>
      isSmall || side === CHECKED || !Array.isArray(value) || value.length > MOST_LISTED ||
      !value.every(isListed)
    );
  }

  #detailLines(room = isInFull(this.#details) ? FULL_ROOM : LINE_ROOM): string[] {
    return this.#details.map((detail) => this.#detailLine(detail, room));
  }

  #detailLine(detail: Detail, room: number): string {
    if (typeof detail === "string") return this.printer.withColourBack(prose(detail, room));
    const { paint } = detail.mark === "-" ? CHECKED : EXPECTED;
    return paint(`${detail.mark} ${prose(detail.text, room)}`);
  }

  #plainDetails(): string[] {
    const details = this.#details, lines: string[] = [];
    let room = DETAILS_ROOM;
    for (const detail of details) {
      room -= prose(typeof detail === "string" ? detail : detail.text, LINE_ROOM).length + 4;
      if (room < 0) return [...lines, `… ${details.length - lines.length} more lines`];
      lines.push(this.#detailLine(detail, LINE_ROOM));
    }
    return lines;
  }
}
