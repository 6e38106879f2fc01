// Expected values, with other libraries' asymmetric matchers rewritten as this one's.

import { resolve } from "../../ast/bindings.ts";
import { partsOf, unwrap } from "../../ast/nodes.ts";
import type { Edit, Node } from "../../ast/syntax.ts";
import { originOf } from "./libraries.ts";
import { leave } from "../refusal.ts";
import { within } from "../analysis/ranges.ts";
import { isPrimitive, kindOf, stringOf } from "../analysis/visible_kind.ts";
import type { Writer } from "../rewrite/writer.ts";

type Matcher = (writer: Writer, first: Node, second?: Node) => string;

/** A pattern is the more exact, since `match.containing` also takes a list that has the text. */
function stringContaining(writer: Writer, part: Node): string {
  if (stringOf(resolve(part)) === "") return "any(String)";
  const text = stringOf(part);
  if (text === undefined || /[\p{C}\u2028\u2029]/u.test(text)) {
    return `containing(${writer.text(part)})`;
  }
  return `pattern(/${text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}/)`;
}

/** Each gives the call that follows `match.`. */
const MATCHERS = new Map<string, Matcher>(Object.entries<Matcher>({
  any: (writer, type) => `any(${writer.text(type)})`,
  anything: () => "anything()",
  closeTo: (writer, value, digits) =>
    `closeTo(${writer.text(value)}, ${distanceFor(writer, digits)})`,
  stringMatching: (writer, regexp) =>
    kindOf(regexp) === "regexp"
      ? `pattern(${writer.text(regexp)})`
      : writer.dialect === "bun" && kindOf(regexp) === "string"
      ? stringContaining(writer, regexp)
      : `pattern(new RegExp(${writer.text(regexp)}))`,
  stringContaining,
  arrayContaining: (writer, list) =>
    partsOf(resolve(list))?.length === 0
      ? "any(Array)"
      : `containing(${distinctItems(writer, list)})`,
  objectContaining: (writer, fields) =>
    partsOf(resolve(fields))?.length === 0
      ? "any(Object)"
      : `fields(${shallowFields(writer, fields)})`,
}));

function matcherText(writer: Writer, call: Node): string {
  const name = originOf(call.callee)!.path.join("."), [first, second] = call.arguments;
  const matcher = MATCHERS.get(name.replace(/^not\./, ""));
  const isSpread = call.arguments.some(({ type }) => type === "SpreadElement");
  if (matcher === undefined || isSpread || (first === undefined && name !== "anything")) {
    leave(`no matcher stands for this expect.${name}`, "Write it with match.that");
  }
  writer.replaced.push(call);
  const match = writer.name("match"), text = `${match}.${matcher(writer, first!, second)}`;
  if (!name.startsWith("not.")) return text;
  const value = writer.parameter("value");
  return `${match}.that((${value}) => ${writer.starter()}(${value}).isNotEqualTo(${text}))`;
}

const OPAQUE = /^(Blob|File|Request|Response|(Readable|Writable)Stream|Promise|Weak(Map|Set))$/;

/** Other libraries find most of these equal, whatever they hold. A check finds none equal. */
function requireComparable(value: Node): void {
  const node = unwrap(value), name = node.type === "NewExpression" ? node.callee.name : "";
  if (OPAQUE.test(name)) {
    leave(`it does not compare what a ${name} holds`, "Check its content, such as its text");
  }
  partsOf(node)?.forEach(requireComparable);
}

/** `edits` rewrite parts of the value, with the matchers in those. */
export function expectedText(writer: Writer, value: Node, edits: readonly Edit[] = []): string {
  // In Deno, the range of a spread is that of its three dots.
  if (value.type === "SpreadElement") return `...${expectedText(writer, value.argument)}`;
  requireComparable(value);
  const all = [...edits];
  let done = 0;
  for (const call of within(writer.document.matchers, value.range)) {
    const [start, end] = call.range;
    const covers = ({ range }: Edit): boolean => range[0] <= start && end <= range[1];
    if (start < done || edits.some(covers) || writer.inner.some(covers)) continue;
    all.push({ range: call.range, text: matcherText(writer, call) });
    done = end;
  }
  return writer.text(value, all);
}

/** Deno leaves holes out of an array's elements, so this goes by the text. */
export function hasHole(writer: Writer, array: Node): boolean {
  const ends = [array.range[0], ...partsOf(array)!.flatMap(({ range }) => range), array.range[1]];
  return ends.some((start, index) =>
    index % 2 === 0 && /[[,]\s*,/.test(writer.document.text.slice(start, ends[index + 1]))
  );
}

export function isMatcher(value: Node): boolean {
  const node = resolve(value);
  return node.type === "CallExpression" && originOf(node.callee)?.library === "expect";
}

/** A literal with some of its values replaced. */
export function withParts(
  writer: Writer,
  literal: Node,
  replace: (part: Node) => string | undefined,
): string {
  const edits = partsOf(unwrap(literal))!.flatMap((part): Edit[] => {
    const text = replace(part), { shorthand, method, kind = "init" } = part.parent!;
    if (text === undefined || method || kind !== "init") return [];
    return [{ range: part.range, text: shorthand ? `${part.name}: ${text}` : text }];
  });
  return expectedText(writer, literal, edits);
}

/** Whether it makes no difference if only the fields that the value has are compared. */
export function hasNoFields(value: Node): boolean {
  const kind = kindOf(value), node = unwrap(value);
  if (node.type === "ArrayExpression") return partsOf(node)!.every(hasNoFields);
  return isPrimitive(kind) || /^(function|class|regexp)$/.test(kind ?? "") || isMatcher(value);
}

/** The argument of `match.fields` for fields that are each compared as a whole. */
export function shallowFields(writer: Writer, fields: Node): string {
  const parts = partsOf(resolve(fields));
  if (parts?.every(hasNoFields)) return expectedText(writer, fields);
  const isWrittenOut = unwrap(fields).type === "ObjectExpression" &&
    parts!.every(({ type }) => type !== "SpreadElement");
  if (!isWrittenOut) {
    leave(
      "its fields are not written out, and match.fields would compare nested ones only in part",
      "Write the fields in place, and run the fix again",
    );
  }
  return withParts(
    writer,
    fields,
    (part) =>
      hasNoFields(part)
        ? undefined
        : `${writer.name("match")}.exactly(${expectedText(writer, part)})`,
  );
}

/** The arguments of `contains` for a list whose items count once, however often they are named. */
export function distinctItems(writer: Writer, list: Node): string {
  const node = unwrap(list), items = node.type === "ArrayExpression" ? partsOf(node)! : undefined;
  if (items === undefined || items.some(({ type }) => type === "SpreadElement")) {
    const named = partsOf(resolve(list)) ?? [];
    const objects = named.filter((item) => !isPrimitive(kindOf(item)));
    if (new Set(objects.map(writer.document.survey.file.textOf)).size < objects.length) {
      leave("its list repeats an object, which contains would want twice", "Name each one once");
    }
    return `...new Set(${expectedText(writer, list)})`;
  }
  const texts = [...new Set(items.map((item) => expectedText(writer, item)))];
  // Two names may stand for the same value.
  const mayRepeat = items.length > 1 &&
    items.some((item) => /^(Identifier|MemberExpression)$/.test(unwrap(item).type));
  return mayRepeat ? `...new Set([${texts.join(", ")}])` : texts.join(", ");
}

/** The distance that `toBeCloseTo` allows for a number of digits. */
export function distanceFor(writer: Writer, digits: Node | undefined): string {
  const count = digits === undefined ? 2 : Number(writer.source(digits.range));
  if (!Number.isInteger(count)) return `10 ** -${writer.operand(digits!)} / 2`;
  const distance = Number(`5e${-count - 1}`);
  // The bound itself fails there and passes here, which whole numbers and halves would show.
  return String(count > 0 ? distance : distance * (1 - Number.EPSILON / 2));
}
