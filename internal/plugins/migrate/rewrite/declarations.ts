// Adds the imports and variants that the checks need, and removes the names that fall out of use.

import { type Binding, bindingOf } from "../../ast/bindings.ts";
import { foldersAbove, readText } from "../../ast/files.ts";
import { isWithin } from "../../ast/nodes.ts";
import { PACKAGE } from "../../ast/origin.ts";
import type { Edit, Node, Range } from "../../ast/syntax.ts";
import { rootOf } from "../sources/libraries.ts";
import { within } from "../analysis/ranges.ts";
import type { Survey } from "../analysis/survey.ts";
import { EXPORTS, type Word } from "./vocabulary.ts";
import type { Document } from "./writer.ts";

/** A comment that speaks for the whole file, and may have to stay first in it. */
const HEADER =
  /@(jest|vitest)-|@jsx|@flow|@ts-(no)?check|<reference|ignore-file|copyright|licen[sc]e|eslint-(env|disable(?!-))/i;

/** The bindings whose every use is among `gone`, or in an alias that is unused in its turn. */
function unusedBindings(gone: Set<Node>, { names, unseen }: Survey): Map<Binding, string> {
  const unused = new Map<Binding, string>();
  for (let pending = new Set([...gone].map(({ name }) => name)); pending.size > 0;) {
    const next = new Set<string>();
    for (const name of pending) {
      if (unseen.words.has(name)) continue;
      const uses = new Map<Binding, boolean[]>();
      for (const node of names.get(name) ?? []) {
        const binding = bindingOf(node);
        if (binding === undefined || isWithin(node, binding.at.id ?? binding.at)) continue;
        if (!uses.has(binding)) uses.set(binding, []);
        uses.get(binding)!.push(gone.has(node));
      }
      for (const [binding, areGone] of uses) {
        const isExported = binding.at.parent!.parent?.type === "ExportNamedDeclaration";
        if (unused.has(binding) || isExported || areGone.includes(false)) continue;
        unused.set(binding, name);
        if (binding.form !== "value" || keptIn(binding.at.id, unused).length > 0) continue;
        const root = rootOf(binding.value);
        if (root.type === "Identifier") next.add(root.name), gone.add(root);
      }
    }
    pending = next;
  }
  return unused;
}

/** The names of a declarator that stay. */
function keptIn(id: Node, unused: ReadonlyMap<Binding, string>): Node[] {
  const isKept = (name: Node): boolean =>
    name?.type !== "Identifier" || !unused.has(bindingOf(name)!);
  return id.type === "ObjectPattern"
    ? id.properties.filter(({ value }) => isKept(value as Node))
    : [id].filter(isKept);
}

/** Removes the item with its comma, and with its line if it has one to itself. */
function withoutItem({ range: [start, end] }: Node, text: string): Edit {
  const after = /^[ \t]*,?[ \t]*(\r?\n)?/.exec(text.slice(end, end + 200))!;
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const isAlone = after[1] !== undefined && text.slice(lineStart, start).trim() === "";
  const to = end + after[0].length - (isAlone ? 0 : after[1]?.length ?? 0);
  return { range: [isAlone ? lineStart : start, to], text: "" };
}

function withoutItems(items: readonly Node[], kept: readonly Node[], text: string): Edit[] {
  const last = kept.at(-1)!, after = items.slice(items.indexOf(last) + 1);
  const tail: Range = [last.range[1], items.at(-1)!.range[1]];
  const isOneCut = after.length > 0 && !/[/\n]/.test(text.slice(...tail));
  return [
    ...items.filter((item) => !kept.includes(item) && !(isOneCut && after.includes(item)))
      .map((item) => withoutItem(item, text)),
    ...isOneCut ? [{ range: tail, text: "" }] : [],
  ];
}

function removalsIn(
  statement: Node,
  unused: ReadonlyMap<Binding, string>,
  { text, survey, newline }: Document,
): Edit[] {
  const isImport = statement.type === "ImportDeclaration";
  const items = isImport ? statement.specifiers : statement.declarations ?? [];
  const kept = items.filter((item) => keptIn(isImport ? item.local : item.id, unused).length > 0);
  if (kept.length === 0) {
    const comments = [...within(survey.comments, statement.range)]
      .map((comment) => survey.file.textOf(comment) + newline);
    return [{ ...withoutItem(statement, text), text: comments.join("") }];
  }
  const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
  if (isImport && items.some(isNamed) && !kept.some(isNamed)) {
    const end = statement.source.range[0];
    return [{ range: [kept.at(-1)!.range[1], end], text: " from " }];
  }
  const inPatterns = isImport ? [] : kept.filter(({ id }) => id.type === "ObjectPattern")
    .flatMap(({ id }) => withoutItems(id.properties, keptIn(id, unused), text));
  return [...withoutItems(items, kept, text), ...inPatterns];
}

function isCommonJs({ file: { filename }, program, names }: Survey): boolean {
  const statements = program.body as Node[];
  if (statements.some(({ type }) => /^(Import|Export)/.test(type))) return false;
  if (/\.cjs$/.test(filename) || names.has("require")) return !/\.[cm]?tsx?$/.test(filename);
  if (!/\.jsx?$/.test(filename)) return false;
  const manifests = foldersAbove(filename).map((folder) => readText(`${folder}package.json`));
  const manifest = manifests.find((text) => text !== undefined);
  return manifest !== undefined && !/"type"\s*:\s*"module"|"vitest"\s*:/.test(manifest);
}

function isPreamble(statement: Node, { file }: Survey): boolean {
  if (statement.type === "ExpressionStatement") return statement.expression.type === "Literal";
  return /^(ImportDeclaration|TSImportEquals)/.test(statement.type) ||
    (statement.type === "VariableDeclaration" &&
      statement.declarations.every(({ init }) => init && /^require\(/.test(file.textOf(init))));
}

/** The start of the line after the imports, or else after the comments that head the file. */
function endOfPreamble(survey: Survey): number {
  const statements = survey.program.body as Node[], { text } = survey.file;
  const count = statements.findIndex((statement) => !isPreamble(statement, survey));
  const [first] = statements[count < 0 ? statements.length - 1 : count]!.range;
  const comments = [...within(survey.comments, [0, first])];
  const last = statements[count - 1] ??
    comments.findLast((comment) =>
      HEADER.test(`${comment.value}`) || /^\s*\n\s*\n/.test(text.slice(comment.range[1], first))
    );
  const from = last?.range[1] ?? (text.startsWith("#!") ? 2 : undefined);
  if (from === undefined) return 0;
  const lineEnd = text.indexOf("\n", from) + 1;
  const isInComment = comments.some(({ range }) => range[0] < lineEnd && lineEnd < range[1]);
  return lineEnd === 0 || lineEnd > first || isInComment ? from : lineEnd;
}

function additions(words: ReadonlySet<Word>, isOnJsr: boolean, document: Document): Edit[] {
  const { survey, vocabulary, quote, end, newline, text } = document;
  const isRequired = isCommonJs(survey), edits: Edit[] = [];
  const names = EXPORTS.flatMap((name) => {
    const word = vocabulary.export(name);
    if (!words.has(word) || word.isDeclared) return [];
    return word.local === name ? name : `${name}${isRequired ? ":" : " as"} ${word.local}`;
  }).join(", ");
  const variants = [...words].filter(({ options, isDeclared }) => options && !isDeclared).map((
    { local, options },
  ) =>
    `const ${local} = ${vocabulary.export("check").local}.configure(${options})${end}${newline}`
  );

  const specifier = (survey.program.body as Node[]).find(({ type, source, importKind }) =>
    type === "ImportDeclaration" && importKind !== "type" && PACKAGE.test(`${source.value}`) &&
    !/\/check(@[^/]*)?\/\w/.test(`${source.value}`)
  )?.specifiers.findLast(({ type }) => type === "ImportSpecifier");
  const from = `${quote}${isOnJsr ? "jsr:" : ""}@checkthat/check${quote}`;
  let lines = "";
  if (names !== "" && specifier !== undefined) {
    edits.push({ range: [specifier.range[1], specifier.range[1]], text: `, ${names}` });
  } else if (names !== "") {
    lines = isRequired
      ? `const { ${names} } = require(${from})`
      : `import { ${names} } from ${from}`;
    lines += end + newline;
  }
  if (variants.length > 0) lines += newline + variants.sort().join("");
  const at = endOfPreamble(survey), lead = at === 0 || text[at - 1] === "\n" ? "" : newline;
  return lines === "" ? edits : [...edits, { range: [at, at], text: lead + lines }];
}

/** `gone` holds the names at the head of the calls that were replaced. */
export function declarationEdits(
  words: ReadonlySet<Word>,
  gone: Set<Node>,
  isOnJsr: boolean,
  document: Document,
): Edit[] {
  const unused = unusedBindings(gone, document.survey);
  const statements = new Set(
    [...unused.keys()].map(({ at }) => at.parent!.type === "Program" ? at : at.parent!),
  );
  return [
    ...additions(words, isOnJsr, document),
    ...[...statements].flatMap((statement) => removalsIn(statement, unused, document)),
  ];
}
