// Writes the checks for one assertion, and notes what they need.

import { unwrap } from "../../ast/nodes.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import type { Assertion } from "../analysis/assertions.ts";
import type { Dialect } from "../analysis/libraries.ts";
import { byStart, edited, within } from "../analysis/ranges.ts";
import { isNamedIn, type Survey } from "../analysis/survey.ts";
import { isUsedAsPromise } from "../analysis/usage.ts";
import { leave } from "../refusal.ts";
import { type Export, type Name, nameOfExport, nameOfVariant, type Trait } from "./names.ts";
import { indentAt, type Place, placeOf } from "./placement.ts";

/** The checks that take a promise, and those that a promise would have failed anyway. */
const SUITS_A_PROMISE =
  /^(is(SameReferenceAs|DistinctFrom|InstanceOf|Undefined|Null|Falsy)|hasNoValue)\(|^isEqualTo\([a-z]\w*\)/;
const NEEDS_NO_PARENTHESES = /^(Identifier|(Template)?Literal|(Member|Call|Array|This)Expression)$/;

export class Writer {
  /** Whether loose comparisons become strict ones, which may fail a test that passes today. */
  readonly isStrict: boolean;
  readonly survey: Survey;
  readonly assertion: Assertion;
  readonly place: Place;
  readonly dialect: Dialect | undefined;
  /** The edits that convert the assertions inside this one. */
  readonly inner: readonly Edit[];
  readonly usedNames = new Set<Name>();
  /** Other calls of the old library that this conversion removes. */
  readonly replaced: Node[] = [];
  /** How the chain compares. Add to it before `check` or `checkCode` is called. */
  readonly traits = new Set<Trait>();
  /** The argument of `because`. */
  reason: string | undefined;
  /** Whether the chain starts with `checkCode`. */
  isCode = false;
  /** Whether the assertion is in the style of chai, which Vitest has too. */
  isChai = false;

  constructor(
    survey: Survey,
    isStrict: boolean,
    assertion: Assertion,
    inner: readonly Edit[] = [],
  ) {
    this.isStrict = isStrict;
    this.survey = survey;
    this.assertion = assertion;
    this.place = placeOf(assertion.node);
    this.dialect = assertion.origin.dialect;
    this.inner = inner;
  }

  name(name: Export): string {
    return this.#use(nameOfExport(name, this.survey));
  }

  /** The `check` that compares as the traits say. */
  starter(): string {
    const check = this.name("check");
    return this.traits.size === 0 ? check : this.#use(nameOfVariant(this.traits, this.survey));
  }

  check(value: Node | string, steps: string, typeArguments = ""): string {
    const isPromise = typeof value !== "string" && isUsedAsPromise(value, this.survey);
    if (isPromise && !SUITS_A_PROMISE.test(steps)) {
      leave("its value is a promise, which a check refuses", "Await it, and run the fix again");
    }
    return `${this.start(value, false, typeArguments)}.${steps}`;
  }

  checkCode(code: Node | string, steps: string): string {
    return `${this.start(code, true)}.${steps}`;
  }

  /** The chain up to its first check. If it starts with a call of a helper, that call stays. */
  start(value: Node | string, isCode: boolean, typeArguments = ""): string {
    const { head, returned } = this.assertion;
    const because = this.reason === undefined ? "" : `.because(${this.reason})`;
    this.isCode = isCode;
    if (returned) {
      if (value !== returned.arguments[0]) leave("its helper would have to check another value");
      return this.source(head.range) + because;
    }
    const starter = isCode && this.traits.size === 0
      ? this.name("checkCode")
      : this.starter() + (isCode ? ".code" : typeArguments);
    return `${starter}(${typeof value === "string" ? value : this.text(value)})${because}`;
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
    return edited(this.survey.text, range, all);
  }

  /** Keeps each comment on its side of an argument, since one may be a directive for its line. */
  commented(node: Node, replacement: string): string {
    const { text, comments, newline } = this.survey;
    const [from, to] = this.place.assertion.range;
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

  string(value: string): string {
    const { quote } = this.survey, inDouble = JSON.stringify(value);
    if (quote === '"' || value.includes("'")) return inDouble;
    return `'${inDouble.slice(1, -1).replaceAll('\\"', '"')}'`;
  }

  /** A name for a parameter that shadows no variable of the assertion. */
  parameter(wanted: string): string {
    let name = wanted;
    while (isNamedIn(name, this.place.assertion, this.survey)) name += "_";
    return name;
  }

  /** An argument that had a line to itself now follows its bracket, one level further out. */
  #outdented(node: Node, source: string): string {
    // Within a template or a continued string, white space is data.
    if (!source.includes("\n") || /`|\\\r?\n/.test(source)) return source;
    const { text } = this.survey, outer = indentAt(text, this.place.assertion.range[0]);
    const isArgument = node.parent!.range[0] === this.place.assertion.range[0];
    return isArgument
      ? source.replaceAll(`\n${indentAt(text, node.range[0])}`, `\n${outer}`)
      : source;
  }

  #use(name: Name): string {
    this.usedNames.add(name);
    return name.local;
  }
}
