// Removes the imports, variables and parameters that only the converted assertions used.

import { type Binding, bindingOf, loadedBy } from "../../ast/bindings.ts";
import { isFunction, isWithin, rootOf } from "../../ast/nodes.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import { type Span, within } from "../analysis/ranges.ts";
import { exportsOf } from "../analysis/re_exports.ts";
import { type Survey, usesOf } from "../analysis/survey.ts";

type Unused = ReadonlySet<Binding>;

/** The bindings whose every use is among `gone`, or in an alias that is itself unused. */
function unusedBindings(gone: Set<Node>, survey: Survey): Unused {
  const unused = new Set<Binding>(), pending = new Set([...gone].map((it) => usesOf(it, survey)));
  for (const uses of pending) {
    // A variable is pending again if an alias of it goes later.
    pending.delete(uses);
    const binding = uses[0] && bindingOf(uses[0]);
    if (binding === undefined || unused.has(binding)) continue;
    const { at } = binding, isExported = at.parent!.parent?.type === "ExportNamedDeclaration";
    const stays = (use: Node): boolean =>
      survey.hidden.words.has(use.name) || !(gone.has(use) || isWithin(use, at.id ?? at));
    if (isExported || uses.some(stays)) continue;
    unused.add(binding);
    if (binding.form !== "value" || isKept(at.id, unused)) continue;
    const root = rootOf(binding.value);
    if (root.type === "Identifier") gone.add(root), pending.add(usesOf(root, survey));
  }
  return unused;
}

/** Whether a name, or a part of a pattern, declares anything that is still used. */
function isKept(part: Node, unused: Unused): boolean {
  if (part.type === "ObjectPattern") return part.properties.some((it) => isKept(it, unused));
  if (part.type === "Property") return isKept(part.value as Node, unused);
  return part.type !== "Identifier" || !unused.has(bindingOf(part)!);
}

/** What `pattern` finds right after an offset, or "". */
function matchAt(offset: number, pattern: RegExp, { text }: Survey): string {
  return pattern.exec(text.slice(offset, offset + 200))?.[0] ?? "";
}

/** Removes the range, but for its comments. */
function cut(range: Range, { comments, textOf, newline }: Survey): Edit {
  return { range, text: [...within(comments, range)].map((it) => textOf(it) + newline).join("") };
}

/** The whole lines of a node, with a comma after it, if nothing else is on them. */
function linesOf({ range: [start, end] }: Span, text: string): Range | undefined {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1, lineEnd = text.indexOf("\n", end) + 1;
  const isAlone = lineEnd > 0 && /^\s*,?\s*$/.test(text.slice(end, lineEnd)) &&
    text.slice(lineStart, start).trim() === "";
  return isAlone ? [lineStart, lineEnd] : undefined;
}

/** Removes items from a list, each with the comma after it, or at the end with the one before. */
function withoutItems(items: readonly Span[], kept: readonly Span[], survey: Survey): Edit[] {
  const last = kept.at(-1)!, count = items.indexOf(last) + 1;
  const wholeLines = items.map((item) => {
    const lines = linesOf(item, survey.text);
    return lines && /,\s*$/.test(survey.text.slice(...lines)) ? lines : undefined;
  });
  const edits = items.slice(0, count).flatMap((item, index) =>
    kept.includes(item)
      ? []
      : cut(wholeLines[index] ?? [item.range[0], items[index + 1]!.range[0]], survey)
  );
  const tail = wholeLines.slice(count);
  if (tail.every(Boolean)) return [...edits, ...tail.map((lines) => cut(lines!, survey))];
  return [...edits, cut([last.range[1], items.at(-1)!.range[1]], survey)];
}

function withoutFields(pattern: Node, unused: Unused, survey: Survey): Edit[] {
  if (pattern.type !== "ObjectPattern") return [];
  // In Deno, the range of a shorthand field is that of the whole pattern.
  const fields = pattern.properties.map((field) => ({
    isKept: isKept(field, unused),
    range: field.type === "Property" && !field.computed
      ? [field.key.range[0], (field.value as Node).range[1]] as const
      : field.range,
  }));
  return withoutItems(fields, fields.filter((field) => field.isKept), survey);
}

function withoutStatement(statement: Node, items: readonly Node[], survey: Survey): Edit {
  const { text, quote, end } = survey, { range, source: imported } = statement;
  // A file of the project may also set something up, so it is still loaded.
  const sources = items.map(({ init }) => init ? loadedBy(rootLoadOf(init)) : imported?.value);
  const source = sources.find((it) => typeof it === "string" && exportsOf(it, survey)?.runsCode);
  if (source !== undefined) {
    const name = quote + source + quote;
    return { range, text: (imported ? `import ${name}` : `require(${name})`) + end };
  }
  // Without a semicolon, a bracket on the next line would continue the statement before.
  if (end === "" && matchAt(range[1], /^\s*[([`]/, survey)) return { range, text: ";" };
  const spaces = matchAt(range[1], /^[ \t]*/, survey);
  return cut(linesOf(statement, text) ?? [range[0], range[1] + spaces.length], survey);
}

function rootLoadOf(value: Node): Node {
  return value.type === "MemberExpression" ? rootLoadOf(value.object) : value;
}

function inStatement(statement: Node, unused: Unused, survey: Survey): Edit[] {
  // In the head of a loop or as the body of an `if`, something would have to take its place.
  if (!Array.isArray(statement.parent!.body)) return [];
  const isImport = statement.type === "ImportDeclaration";
  const items = isImport ? statement.specifiers : statement.declarations ?? [];
  const kept = items.filter((item) => isKept(isImport ? item.local : item.id, unused));
  if (kept.length === 0) return [withoutStatement(statement, items, survey)];
  const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
  if (isImport && items.some(isNamed) && !kept.some(isNamed)) {
    return [{ range: [kept.at(-1)!.range[1], statement.source.range[0]], text: " from " }];
  }
  if (isImport && !isNamed(items[0]!) && !kept.includes(items[0]!)) {
    const [start, end] = items[0]!.range;
    const first = cut([start, end + matchAt(end, /^\s*,\s*/, survey).length], survey);
    return [first, ...withoutItems(items.slice(1), kept, survey)];
  }
  const inPatterns = isImport ? [] : kept.flatMap(({ id }) => withoutFields(id, unused, survey));
  return [...withoutItems(items, kept, survey), ...inPatterns];
}

/** The context of a test, such as `({ expect }) =>`. It goes only if it is the last parameter. */
function inParameters(test: Node, unused: Unused, survey: Survey): Edit[] {
  const last = test.params!.at(-1)!, before = test.params!.at(-2);
  if (test.parent!.type !== "CallExpression" || last.typeAnnotation) return [];
  if (isKept(last, unused)) return withoutFields(last, unused, survey);
  const end = last.range[1] + matchAt(last.range[1], /^\s*,?/, survey).length;
  if (survey.text.startsWith("=>", end)) return [{ range: last.range, text: "()" }];
  return [cut([before?.range[1] ?? last.range[0], end], survey)];
}

/** `replaced` are the calls of the old library that the fix removes. */
export function oldImportRemovals(replaced: readonly Node[], survey: Survey): Edit[] {
  const gone = new Set(replaced.map(rootOf).filter(({ type }) => type === "Identifier"));
  const unused = unusedBindings(gone, survey);
  const owners = [...unused].map(({ at }) => at.parent!.type === "Program" ? at : at.parent!);
  return [...new Set(owners)].flatMap((owner) =>
    (isFunction(owner) ? inParameters : inStatement)(owner, unused, survey)
  );
}
