// Expected values. Checks understand other libraries' asymmetric matchers, so those stay as they are,
// unless `match` has one that means exactly the same.

import { resolve } from "../../../ast/bindings.ts";
import { partsOf, unwrap } from "../../../ast/nodes.ts";
import type { Edit, Node } from "../../../ast/syntax.ts";
import { libraryCallsOf, roleOfOrigin } from "../../analysis/assertions.ts";
import { within } from "../../analysis/ranges.ts";
import { isCapitalized } from "../../analysis/usage.ts";
import { kindOf } from "../../analysis/visible_kind.ts";
import { leave } from "../../refusal.ts";
import type { Writer } from "../../rewrite/writer.ts";

export function isMatcher({ survey }: Writer, value: Node): boolean {
  const origin = libraryCallsOf(survey).get(resolve(value));
  return origin !== undefined && roleOfOrigin(origin) === "matcher";
}

/** The name of the matcher of `match` that can stand for this call, with the same arguments. */
function ownMatcherFor({ survey }: Writer, call: Node): string | undefined {
  const name = libraryCallsOf(survey).get(call)!.path.join(), { length, 0: first } = call.arguments;
  if (length === 0) return name === "anything" ? name : undefined;
  if (length > 1 || first!.type === "SpreadElement") return undefined;
  // Runners differ on whether null and functions are an `Object`.
  if (name === "any") return isCapitalized(first!) && first!.name !== "Object" ? name : undefined;
  return name === "stringMatching" && kindOf(first!) === "regexp" ? "pattern" : undefined;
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
  const all = [...edits], calls = libraryCallsOf(writer.survey);
  // Another library's matcher does not know this one's, so nothing inside it changes.
  let matcherEnd = 0;
  for (const call of within(writer.survey.calls, value.range)) {
    const [start, end] = call.range;
    if (start < matcherEnd || !calls.has(call) || !isMatcher(writer, call)) continue;
    matcherEnd = end;
    const covers = ({ range }: Edit): boolean => range[0] <= start && end <= range[1];
    if (calls.get(call)!.path[0] === "not" && call.parent!.type === "Property") {
      leave("runners differ on whether a missing field fits a matcher with not");
    }
    const name = ownMatcherFor(writer, call);
    if (name === undefined || edits.some(covers) || writer.inner.some(covers)) continue;
    all.push({ range: call.callee.range, text: `${writer.name("match")}.${name}` });
    writer.replaced.push(call);
  }
  return writer.text(value, all);
}

/** Deno leaves holes out of an array's elements, so this goes by the text. */
export function hasHole(writer: Writer, array: Node): boolean {
  const ends = [array.range[0], ...partsOf(array)!.flatMap(({ range }) => range), array.range[1]];
  return ends.some((start, index) =>
    index % 2 === 0 && /[[,]\s*,/.test(writer.survey.text.slice(start, ends[index + 1]))
  );
}

/** The items of an array literal that has no hole and no spread. */
export function itemsOf(writer: Writer, list: Node): Node[] | undefined {
  const node = unwrap(list), items = node.type === "ArrayExpression" ? partsOf(node) : undefined;
  const isPlain = items?.every(({ type }) => type !== "SpreadElement") && !hasHole(writer, node);
  return isPlain ? items : undefined;
}

/** A list as arguments: `1, 2` for `[1, 2]`, and otherwise `...list`. */
export function spreadText(writer: Writer, list: Node): string {
  const text = expectedText(writer, list);
  if (!itemsOf(writer, list) || !/^\[[^]*\]$/.test(text)) return `...${text}`;
  return text.includes("\n") ? text.slice(1, -1) : text.slice(1, -1).trim();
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
