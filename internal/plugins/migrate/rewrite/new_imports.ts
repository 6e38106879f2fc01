// Adds the import of the library, and the variants of `check`, that a converted file needs.

import { textsAbove } from "../../ast/files.ts";
import { PACKAGE } from "../../ast/origin.ts";
import type { Edit, Node } from "../../ast/syntax.ts";
import { within } from "../analysis/ranges.ts";
import type { Survey } from "../analysis/survey.ts";
import { EXPORTS, type Name, nameOfExport } from "./names.ts";

/** A comment that applies to the whole file, and may have to stay first in it. */
const HEADER =
  /@(jest|vitest)-|@jsx|@flow|@ts-(no)?check|<reference|ignore-file|copyright|licen[sc]e|eslint-(env|disable(?!-))/i;

function isCommonJs({ filename, statements, names }: Survey): boolean {
  if (statements.some(({ type }) => /^(Import|Export)/.test(type))) return false;
  if (/\.cjs$/.test(filename) || names.has("require")) return !/\.[cm]?tsx?$/.test(filename);
  if (!/\.jsx?$/.test(filename)) return false;
  const [manifest] = textsAbove(filename, "package.json");
  return manifest !== undefined && !/"type"\s*:\s*"module"|"vitest"\s*:/.test(manifest);
}

function isPreamble(statement: Node, survey: Survey): boolean {
  if (statement.type === "ExpressionStatement") return statement.expression.type === "Literal";
  return /^(ImportDeclaration|TSImportEquals)/.test(statement.type) ||
    (statement.type === "VariableDeclaration" &&
      statement.declarations.every(({ init }) => init && /^require\(/.test(survey.textOf(init))));
}

/** The start of the line after the imports, or else after the comments that head the file. */
function endOfPreamble(survey: Survey): number {
  const { statements, text } = survey;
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

/** The line after the last import of a package, where imports of the project's files follow it. */
function endOfPackages({ statements, text, textOf }: Survey, preambleEnd: number): number {
  const isOwn = (node: Node): boolean => /["']\./.test(textOf(node));
  const imports = [...within(statements, [0, preambleEnd])];
  const last = imports.findLast((node) => !isOwn(node) && node.type !== "ExpressionStatement");
  const rest = last && /^[ \t]*\r?\n/.exec(text.slice(last.range[1], preambleEnd));
  return rest ? last.range[1] + rest[0].length : preambleEnd;
}

export function newImports(used: ReadonlySet<Name>, isOnJsr: boolean, survey: Survey): Edit[] {
  const { quote, end, newline, text } = survey;
  const usesRequire = isCommonJs(survey), preambleEnd = endOfPreamble(survey), edits: Edit[] = [];
  const insertLines = (at: number, lines: readonly string[]): void => {
    // Without a semicolon, a bracket on the next line would continue the statement.
    const last = at === preambleEnd && /^\s*[([`]/.test(text.slice(at)) ? ";" : end;
    const lead = at === 0 || text[at - 1] === "\n" ? "" : newline;
    const added = lines.map((line) => line && line + last).join(newline);
    edits.push({ range: [at, at], text: lead + added + newline });
  };
  const list = EXPORTS.flatMap((exported) => {
    const name = nameOfExport(exported, survey), { local } = name;
    if (!used.has(name) || name.isDeclared) return [];
    return local === exported ? local : `${exported}${usesRequire ? ":" : " as"} ${local}`;
  }).join(", ");
  // The names join an import of the main module, if the file has one.
  const endOfList = survey.statements.find(({ type, source, importKind }) =>
    type === "ImportDeclaration" && importKind !== "type" && PACKAGE.test(`${source.value}`) &&
    !/\/check(@[^/]*)?\/\w/.test(`${source.value}`)
  )?.specifiers.findLast(({ type }) => type === "ImportSpecifier")?.range[1];
  const from = `${quote}${isOnJsr ? "jsr:" : ""}@checkthat/check${quote}`;
  const line = usesRequire
    ? `const { ${list} } = require(${from})`
    : `import { ${list} } from ${from}`;
  if (list && endOfList) edits.push({ range: [endOfList, endOfList], text: `, ${list}` });
  else if (list) insertLines(endOfPackages(survey, preambleEnd), [line]);
  const check = nameOfExport("check", survey).local;
  const variants = [...used].filter(({ options, isDeclared }) => options && !isDeclared)
    .map(({ local, options }) => `const ${local} = ${check}.configure(${options})`);
  if (variants.length > 0) insertLines(preambleEnd, ["", ...variants.sort()]);
  return edits;
}
