// Decides what of a message's details and values is shown: all, or what one screen can hold.

import { isObject } from "../../base/values.ts";
import type { Block } from "./block.ts";
import { CHECKED, isColourOn, withoutColour } from "./colour.ts";
import { MOST_LISTED, type Structure } from "../details.ts";
import { clip } from "../values/escape.ts";
import { cutLine, cutToRows, shareOut, shortened } from "./fitting.ts";
import { FULL, FULL_ROOM } from "../values/limits.ts";
import { paintedPair } from "../diff/line_pair.ts";
import { detail, IN_FULL_HINT, type Line, lineOf, spacedText, type View } from "../lines.ts";
import type { Printer } from "../values/printer.ts";
import {
  DETAIL_COLUMNS,
  FEW_DIFFERENCES,
  MESSAGE_ROWS,
  rowsOf,
  SCREEN_ROWS,
} from "./terminal_size.ts";

const LINE_ROOM = 600;
/** The characters of a custom check's details. */
const DETAILS_ROOM = 1300;
const MOST_WORD_ROWS = 7;
/** The rows of a large value with no difference to point at. More of it would not help. */
const MOST_BLOCK_ROWS = 11;
/** Each line of detail past the first few takes one of those rows, down to this many. */
const LEAST_BLOCK_ROWS = 6;

export class MessageLayout {
  readonly blocks: readonly Block[];

  constructor(
    readonly words: readonly Line[],
    readonly details: Structure,
    readonly allBlocks: readonly Block[],
    readonly printer: Printer,
  ) {
    this.blocks = allBlocks.filter(({ isShown }) => isShown);
  }

  lines(): readonly Line[] {
    if (this.printer.style.isInFull) return this.#inFull();
    const { lines, isCut } = this.#whole() ?? this.#cutToScreen();
    return isCut && !this.details.isInFull ? [...lines, IN_FULL_HINT] : lines;
  }

  /** Whether the details are an inner failure that was shortened. */
  get #hasCutInner(): boolean {
    return this.details.lines.some(({ role }) => role === "hint");
  }

  #inFull(): Line[] {
    const { replacesValues, within } = this.details.layout ?? {};
    const details = replacesValues ? within!(4 * SCREEN_ROWS).lines : this.#detailLines(FULL_ROOM);
    const limit =
      `A value of over ${FULL_ROOM} characters or ${FULL.depth} levels cannot print whole.`;
    return [
      ...this.words,
      ...details,
      ...this.blocks.flatMap((block) => block.lines()),
      ...this.blocks.some(({ whole }) => whole.isCut) ? [lineOf("sentence", limit)] : [],
    ];
  }

  /** The message with its values whole, unless they are too large for that. */
  #whole(): View | undefined {
    const { blocks, printer } = this, { layout } = this.details;
    if (layout?.replacesValues || this.#hasCutInner) return undefined;
    if (blocks.some(({ whole }) => whole.isCut)) return undefined;
    const areSmall = blocks.every(({ isSmall }) => isSmall);
    if (!areSmall && (layout?.within !== undefined || this.#isOneValueTwice())) {
      return undefined;
    }

    const details = layout !== undefined
      ? this.details.lines
      : printer.isForCustomCheck && !this.details.isInFull
      ? this.#customDetails()
      : this.#detailLines();
    const lines = [...this.words, ...details, ...this.#paintedBlocks()];
    // Authors test the messages of their own checks letter for letter.
    if (printer.isForCustomCheck) {
      const isKept = this.allBlocks.every(({ isSmall }) => isSmall);
      return isKept || rowsOf(lines) <= MESSAGE_ROWS ? { lines, isCut: false } : undefined;
    }
    const isCut = printer.hasCutInline && blocks.length < 2;
    const isLongList = areSmall && layout !== undefined &&
      details.filter(({ depth }) => depth === 1).length > FEW_DIFFERENCES &&
      rowsOf(details) <= SCREEN_ROWS / 2;
    return isLongList || rowsOf(lines) + Number(isCut) <= MESSAGE_ROWS
      ? { lines, isCut }
      : undefined;
  }

  #isOneValueTwice(): boolean {
    const [checked, expected] = this.blocks;
    return expected !== undefined && checked!.whole.text === expected.whole.text;
  }

  /** Colour goes on the parts that differ, and never on a whole object. */
  #paintedBlocks(): Line[] {
    const { blocks, printer } = this, { marks, isAtRoot } = this.details.layout ?? {};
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

  /** The message in one screen, with what can be shown of its values. */
  #cutToScreen(): View {
    const words = this.#shortWords();
    const rows = MESSAGE_ROWS - 1 - rowsOf(words);
    const view = this.details.layout?.within?.(rows);
    if (view !== undefined) return { ...view, lines: [...words, ...view.lines] };

    const all = this.#detailLines().filter(({ role }) => role !== "hint");
    const blocks = this.#blocksBeside(all);
    const least = blocks.reduce((sum, block) => sum + rowsOf(block.within(2)), 0);
    const details = this.details.isInFull ? all : shortened(all, Math.max(1, rows - least));
    const extraDetails = Math.max(0, details.length - FEW_DIFFERENCES);
    const most = Math.max(LEAST_BLOCK_ROWS, MOST_BLOCK_ROWS - extraDetails);
    const wishes = blocks.map((block) => block.isSmall ? rowsOf(block.lines()) : most);
    const shown = shareOut(rows - rowsOf(details), wishes)
      .flatMap((share, index) => blocks[index]!.within(share));
    const rest = cutToRows([...details, ...shown], this.details.isInFull ? Infinity : rows);
    return { lines: [...words, ...rest], isCut: true };
  }

  /** The reason and the sentence, which may hold users' text of any width. */
  #shortWords(): readonly Line[] {
    if (rowsOf(this.words) <= MOST_WORD_ROWS) return this.words;
    return cutToRows(this.words.map((line) => cutLine(line, 3)), MOST_WORD_ROWS);
  }

  /** The blocks to show, without those that would repeat a large value. */
  #blocksBeside(details: readonly Line[]): readonly Block[] {
    const blocks = this.#isOneValueTwice() && !this.blocks[0]!.isSmall
      ? this.blocks.slice(0, 1)
      : this.blocks;
    // An inner failure has shown the value, unless it is about one of its items.
    const hasInner = this.#hasCutInner || details.some(({ role }) => role === "title");
    if (hasInner) return blocks.filter(({ isSmall, source }) => isSmall || source.focus);
    const isListed = (item: unknown): boolean => {
      const text = this.printer.inline(item);
      return details.some((line) => withoutColour(line.text).includes(text));
    };
    return blocks.filter(({ isSmall, source: { side, value } }) =>
      isSmall || side === CHECKED || !Array.isArray(value) || value.length > MOST_LISTED ||
      !value.every(isListed)
    );
  }

  #detailLines(room = this.details.isInFull ? FULL_ROOM : LINE_ROOM): Line[] {
    return this.details.lines.map((line) => {
      const plain = withoutColour(line.text);
      return plain.length <= room ? line : { ...line, text: clip(plain, room) };
    });
  }

  #customDetails(): Line[] {
    const lines = this.#detailLines();
    let room = DETAILS_ROOM;
    const end = lines.findIndex((line) => (room -= withoutColour(spacedText(line)).length + 4) < 0);
    return end < 0 ? lines : [...lines.slice(0, end), detail(`… ${lines.length - end} more lines`)];
  }
}
