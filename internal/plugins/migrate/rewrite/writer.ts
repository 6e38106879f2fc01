// Writes the checks for one assertion, and notes what they need.

import { unwrap } from "../../ast/nodes.ts";
import { isPromise } from "../../ast/promises.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import type { Dialect } from "../sources/libraries.ts";
import { indentAt, type Place, type Style } from "./placement.ts";
import { byStart, edited, within } from "../analysis/ranges.ts";
import { leave } from "../refusal.ts";
import type { Survey } from "../analysis/survey.ts";
import type { Export, Trait, Vocabulary, Word } from "./vocabulary.ts";

export interface Document extends Style {
  readonly survey: Survey;
  readonly vocabulary: Vocabulary;
  readonly quote: string;
  readonly isTyped: boolean;
  /** The calls of `expect.any` and its kin. */
  readonly matchers: readonly Node[];
}

const SUITS_A_PROMISE = /^(isSameReferenceAs|isDistinctFrom|isInstanceOf)\(|^isEqualTo\([a-z]\w*\)/;
const NEEDS_NO_PARENTHESES = /^(Identifier|(Template)?Literal|(Member|Call|Array|This)Expression)$/;

export class Writer {
  readonly document: Document;
  readonly place: Place;
  readonly dialect: Dialect | undefined;
  /** These rewrite the assertions inside this one. */
  readonly inner: readonly Edit[];
  readonly words = new Set<Word>();
  /** Calls of the other library that are gone with this assertion. */
  readonly replaced: Node[] = [];
  /** How the chain compares. Add to it before `check` or `checkCode` is called. */
  readonly traits = new Set<Trait>();
  /** The assertion's own message. */
  message: Node | undefined;

  constructor(document: Document, place: Place, dialect: Dialect | undefined, inner: Edit[]) {
    this.document = document;
    this.place = place;
    this.dialect = dialect;
    this.inner = inner;
  }

  name(name: Export): string {
    return this.#use(this.document.vocabulary.export(name));
  }

  /** The `check` that compares as the traits say. */
  starter(): string {
    const check = this.name("check");
    return this.traits.size === 0
      ? check
      : this.#use(this.document.vocabulary.variant(this.traits));
  }

  check(subject: Node | string, steps: string, typeArguments = ""): string {
    if (typeof subject !== "string" && isPromise(subject) && !SUITS_A_PROMISE.test(steps)) {
      leave("its value is a promise, which a check refuses", "Await it, and run the fix again");
    }
    const value = typeof subject === "string" ? subject : this.text(subject);
    return `${this.starter()}${typeArguments}(${value})${this.#because()}.${steps}`;
  }

  checkCode(code: Node | string, steps: string): string {
    const starter = this.traits.size === 0 ? this.name("checkCode") : `${this.starter()}.code`;
    return `${starter}(${
      typeof code === "string" ? code : this.text(code)
    })${this.#because()}.${steps}`;
  }

  /** The node as an argument, with the comments beside it. */
  text(node: Node, edits: readonly Edit[] = []): string {
    const bare = this.#outdented(node, this.source(node.range, edits));
    return this.commented(node, node.type === "SequenceExpression" ? `(${bare})` : bare);
  }

  /** The node where a dot or an operator follows. */
  operand(node: Node): string {
    const isTight = NEEDS_NO_PARENTHESES.test(node.type) && unwrap(node) === node;
    return isTight ? this.source(node.range) : `(${this.source(node.range)})`;
  }

  source(range: Range, edits: readonly Edit[] = []): string {
    const all = [...edits, ...within(this.inner, range)].sort(byStart);
    return edited(this.document.text, range, all);
  }

  /** Keeps each comment on its side of an argument, since one may be a directive for its line. */
  commented(node: Node, replacement: string): string {
    const { text, survey: { comments }, newline } = this.document;
    const [from, to] = this.place.call.range;
    let [start, end] = node.range;
    if (node.parent!.type !== "CallExpression") return replacement;
    for (const { range } of [...within(comments, [from, start])].reverse()) {
      const isAfterCode = /[^\s(][ \t]*$/.test(text.slice(from, range[0]));
      const gap = text.slice(range[1], start);
      if (/\S/.test(gap) || (isAfterCode && gap.includes("\n"))) break;
      start = range[0];
    }
    const lead = text.slice(start, node.range[0]);
    let trail = "";
    for (const { range, type } of within(comments, [end, to])) {
      const gap = type === "Line" ? /^[ \t]*,?[ \t]*$/ : /^[ \t]*$/;
      if (!gap.test(text.slice(end, range[0]))) break;
      trail += ` ${text.slice(...range)}${type === "Line" ? newline : ""}`;
      end = range[1];
    }
    return (lead.includes("\n") ? newline : "") + lead + replacement + trail;
  }

  string(value: string): string {
    const { quote } = this.document, inDouble = JSON.stringify(value);
    if (quote === '"' || value.includes("'")) return inDouble;
    return `'${inDouble.slice(1, -1).replaceAll('\\"', '"')}'`;
  }

  /** A name for a parameter that hides none that the assertion uses. */
  parameter(wanted: string): string {
    const { names } = this.document.survey;
    let name = wanted;
    while (!within(names.get(name) ?? [], this.place.call.range).next().done) name += "_";
    return name;
  }

  /** An argument that had a line to itself now follows its bracket, one level further out. */
  #outdented(node: Node, source: string): string {
    // Within a template or a continued string, white space is data.
    if (!source.includes("\n") || /`|\\\r?\n/.test(source)) return source;
    const { text } = this.document, outer = indentAt(text, this.place.call.range[0]);
    const isArgument = node.parent!.range[0] === this.place.call.range[0];
    return isArgument
      ? source.replaceAll(`\n${indentAt(text, node.range[0])}`, `\n${outer}`)
      : source;
  }

  #because(): string {
    return this.message === undefined ? "" : `.because(${this.text(this.message)})`;
  }

  #use(word: Word): string {
    this.words.add(word);
    return word.local;
  }
}
