// Copies parts of an assertion into the new code, with their comments and in the file's style.

import { unwrap } from "../../ast/nodes.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import type { Assertion } from "../analysis/assertions.ts";
import { byStart, edited, within } from "../analysis/ranges.ts";
import { isNamedIn, type Survey } from "../analysis/survey.ts";
import { indentAt } from "./placement.ts";

const NEEDS_NO_PARENTHESES = /^(Identifier|(Template)?Literal|(Member|Call|Array|This)Expression)$/;

export class Copier {
  readonly survey: Survey;
  readonly assertion: Assertion;
  /** The edits that convert the assertions inside this one. */
  readonly inner: readonly Edit[];

  constructor(survey: Survey, assertion: Assertion, inner: readonly Edit[]) {
    this.survey = survey;
    this.assertion = assertion;
    this.inner = inner;
  }

  /** `name(arguments)`. An argument that is undefined or "" is left out. */
  call(name: string, ...args: readonly (Node | string | undefined)[]): string {
    const texts = args.map((arg) => typeof arg === "object" ? this.text(arg) : arg);
    return `${name}(${texts.filter(Boolean).join(", ")})`;
  }

  /** The node as an argument, with the comments beside it. */
  text(node: Node, edits: readonly Edit[] = []): string {
    const bare = this.#outdented(node, this.source(node.range, edits));
    return this.#commented(node, node.type === "SequenceExpression" ? `(${bare})` : bare);
  }

  /** The node where a dot or an operator follows. */
  operand(node: Node): string {
    const isTight = NEEDS_NO_PARENTHESES.test(node.type) && unwrap(node) === node;
    return isTight ? this.source(node.range) : `(${this.source(node.range)})`;
  }

  source(range: Range, edits: readonly Edit[] = []): string {
    const all = [...edits, ...within(this.inner, range)].sort(byStart);
    return edited(this.survey.text, range, all);
  }

  string(value: string): string {
    const { quote } = this.survey, inDouble = JSON.stringify(value);
    if (quote === '"' || value.includes("'")) return inDouble;
    return `'${inDouble.slice(1, -1).replaceAll('\\"', '"')}'`;
  }

  /** A name for a parameter that shadows no variable of the assertion. */
  parameter(wanted: string): string {
    let name = wanted;
    while (isNamedIn(name, this.assertion.node, this.survey)) name += "_";
    return name;
  }

  /** Keeps each comment on its side of an argument, since one may be a directive for its line. */
  #commented(node: Node, replacement: string): string {
    const { text, comments, newline } = this.survey;
    const [from, to] = this.assertion.node.range;
    let [start, end] = node.range;
    if (node.parent!.type !== "CallExpression" || start < from || end > to) return replacement;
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

  /** An argument that had a line to itself now follows its bracket, one level further out. */
  #outdented(node: Node, source: string): string {
    // Within a template or a continued string, white space is data.
    if (!source.includes("\n") || /`|\\\r?\n/.test(source)) return source;
    const { text } = this.survey, [start] = this.assertion.node.range;
    if (node.parent!.range[0] !== start) return source;
    return source.replaceAll(`\n${indentAt(text, node.range[0])}`, `\n${indentAt(text, start)}`);
  }
}
