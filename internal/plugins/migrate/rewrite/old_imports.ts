// Removes the imports, variables and parameters that only the converted assertions used.

import { type Binding, bindingOf, loadedBy } from "../../ast/bindings.ts";
import { isFunction, isWithin, rootOf } from "../../ast/nodes.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import { type Span, within } from "../analysis/ranges.ts";
import { exportsOf } from "../analysis/re_exports.ts";
import type { Survey } from "../analysis/survey.ts";
import type { Output } from "./writer.ts";

type Unused = ReadonlySet<Binding>;

/** The bindings whose every use is among `gone`, or in an alias that is itself unused. */
function unusedBindings(gone: Set<Node>, { names, hidden }: Survey): Unused {
  const unused = new Set<Binding>();
  for (let pending = new Set([...gone].map(({ name }) => name)); pending.size > 0;) {
    const next = new Set<string>();
    for (const name of pending) {
      if (hidden.words.has(name)) continue;
      const isAllGone = new Map<Binding, boolean>();
      for (const node of names.get(name) ?? []) {
        const binding = bindingOf(node);
        if (binding === undefined || isWithin(node, binding.at.id ?? binding.at)) continue;
        isAllGone.set(binding, (isAllGone.get(binding) ?? true) && gone.has(node));
      }
      for (const [binding, isGone] of isAllGone) {
        const isExported = binding.at.parent!.parent?.type === "ExportNamedDeclaration";
        if (unused.has(binding) || isExported || !isGone) continue;
        unused.add(binding);
        if (binding.form !== "value" || isKept(binding.at.id, unused)) continue;
        const root = rootOf(binding.value);
        if (root.type === "Identifier") next.add(root.name), gone.add(root);
      }
    }
    pending = next;
  }
  return unused;
}

/** Whether a name, or a part of a pattern, declares anything that is still used. */
function isKept(part: Node, unused: Unused): boolean {
  if (part.type === "ObjectPattern") return part.properties.some((it) => isKept(it, unused));
  if (part.type === "Property") return isKept(part.value as Node, unused);
  return part.type !== "Identifier" || !unused.has(bindingOf(part)!);
}

/** Removes the range, but for its comments. */
function cut(range: Range, { survey, newline }: Output): Edit {
  const comments = [...within(survey.comments, range)].map(survey.file.textOf);
  return { range, text: comments.map((comment) => comment + newline).join("") };
}

/** The whole lines of a node, with a comma after it, if nothing else is on them. */
function linesOf({ range: [start, end] }: Span, text: string): Range | undefined {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1, lineEnd = text.indexOf("\n", end) + 1;
  const isAlone = lineEnd > 0 && /^\s*,?\s*$/.test(text.slice(end, lineEnd)) &&
    text.slice(lineStart, start).trim() === "";
  return isAlone ? [lineStart, lineEnd] : undefined;
}

/** Each item goes with the comma after it. Those at the end go with the comma before them. */
function withoutItems(items: readonly Span[], kept: readonly Span[], output: Output): Edit[] {
  const last = kept.at(-1)!, count = items.indexOf(last) + 1;
  const edits = items.slice(0, count).flatMap((item, index) => {
    if (kept.includes(item)) return [];
    const lines = linesOf(item, output.text),
      hasComma = lines && /,\s*$/.test(output.text.slice(...lines));
    return cut(hasComma ? lines : [item.range[0], items[index + 1]!.range[0]], output);
  });
  const tail = items.slice(count), lines = tail.map((item) => linesOf(item, output.text));
  if (lines.every((range) => range && /,\s*$/.test(output.text.slice(...range)))) {
    return [...edits, ...lines.map((range) => cut(range!, output))];
  }
  return [...edits, cut([last.range[1], items.at(-1)!.range[1]], output)];
}

function withoutFields(pattern: Node, unused: Unused, output: Output): Edit[] {
  if (pattern.type !== "ObjectPattern") return [];
  // In Deno, the range of a shorthand field is that of the whole pattern.
  const fields = pattern.properties.map((field) => ({
    isKept: isKept(field, unused),
    range: field.type === "Property" && !field.computed
      ? [field.key.range[0], (field.value as Node).range[1]] as const
      : field.range,
  }));
  return withoutItems(fields, fields.filter((field) => field.isKept), output);
}

function withoutStatement(statement: Node, items: readonly Node[], output: Output): Edit {
  const { text, survey, end } = output, { range, type } = statement;
  // A file of the project may also set something up, so it is still loaded.
  const sources = items.map(({ init }) =>
    init ? loadedBy(rootLoadOf(init)) : statement.source?.value
  );
  const source = sources.find((it) => typeof it === "string" && exportsOf(it, survey)?.runsCode);
  if (typeof source === "string") {
    const name = output.quote + source + output.quote;
    return {
      range,
      text: (type === "ImportDeclaration" ? `import ${name}` : `require(${name})`) + end,
    };
  }
  // Without a semicolon, a bracket on the next line would continue the statement before.
  if (/^\s*[([`]/.test(text.slice(range[1], range[1] + 200)) && end === "") {
    return { range, text: ";" };
  }
  const spaces = /^[ \t]*/.exec(text.slice(range[1], range[1] + 200))![0];
  return cut(linesOf(statement, text) ?? [range[0], range[1] + spaces.length], output);
}

function rootLoadOf(value: Node): Node {
  return value.type === "MemberExpression" ? rootLoadOf(value.object) : value;
}

function inStatement(statement: Node, unused: Unused, output: Output): Edit[] {
  // In the head of a loop or as the body of an `if`, something would have to take its place.
  if (!Array.isArray(statement.parent!.body)) return [];
  const isImport = statement.type === "ImportDeclaration";
  const items = isImport ? statement.specifiers : statement.declarations ?? [];
  const kept = items.filter((item) => isKept(isImport ? item.local : item.id, unused));
  if (kept.length === 0) return [withoutStatement(statement, items, output)];
  const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
  if (isImport && items.some(isNamed) && !kept.some(isNamed)) {
    return [{ range: [kept.at(-1)!.range[1], statement.source.range[0]], text: " from " }];
  }
  if (isImport && !isNamed(items[0]!) && !kept.includes(items[0]!)) {
    const [start, end] = items[0]!.range,
      comma = /^\s*,\s*/.exec(output.text.slice(end, end + 200));
    const first = cut([start, end + (comma?.[0].length ?? 0)], output);
    return [first, ...withoutItems(items.slice(1), kept, output)];
  }
  const inPatterns = isImport ? [] : kept.flatMap(({ id }) => withoutFields(id, unused, output));
  return [...withoutItems(items, kept, output), ...inPatterns];
}

/** The context of a test, such as `({ expect }) =>`. It goes only if it is the last parameter. */
function inParameters(test: Node, unused: Unused, output: Output): Edit[] {
  const last = test.params!.at(-1)!, before = test.params!.at(-2);
  if (test.parent!.type !== "CallExpression" || last.typeAnnotation) return [];
  if (isKept(last, unused)) return withoutFields(last, unused, output);
  const after = /^\s*,?/.exec(output.text.slice(last.range[1], last.range[1] + 200))![0];
  const end = last.range[1] + after.length;
  if (output.text.startsWith("=>", end)) return [{ range: last.range, text: "()" }];
  return [cut([before?.range[1] ?? last.range[0], end], output)];
}

/** `gone` holds the identifiers with which the replaced calls start. */
export function oldImportRemovals(gone: Set<Node>, output: Output): Edit[] {
  const unused = unusedBindings(gone, output.survey);
  const owners = [...unused].map(({ at }) => at.parent!.type === "Program" ? at : at.parent!);
  return [...new Set(owners)].flatMap((owner) =>
    (isFunction(owner) ? inParameters : inStatement)(owner, unused, output)
  );
}
