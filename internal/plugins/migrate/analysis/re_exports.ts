// Follows a name through files of the project that re-export it, such as a deps.ts. A linter parses
// only the file that it lints, so the others are read with patterns.

import { MOST_HOPS } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { isOwnModule, readOwnModule, textsAbove } from "../../ast/files.ts";
import { type Reference, withMembers } from "../../ast/references.ts";
import type { Survey } from "./survey.ts";

interface Exports {
  readonly path: string;
  readonly text: string;
  /** Where each export comes from: undefined for one that the file defines. */
  readonly named: ReadonlyMap<string, Reference | undefined>;
  /** The sources of `export *` and `module.exports = …`. */
  readonly whole: readonly Reference[];
  /** Whether the file does more than import and export. */
  readonly runsCode: boolean;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\/|`[^`]*`/g;
const NAME = String.raw`[\w$]+`;
const FROM = String.raw`\s*from\s*["']([^"']+)["']`;
/** A name or a `require`, then any members, and nothing else before the end of the expression. */
const VALUE = String
  .raw`((?:require\(["'][^"']+["']\)|${NAME})(?:\.${NAME})*)(?=[ \t]*(?:[;,}]|$(?!\s*\.)))`;
const pattern = (source: string): RegExp => new RegExp(source, "gm");

const IMPORT = pattern(
  String.raw`\bimport\s+(${NAME})?[\s,]*(?:\*\s*as\s+(${NAME})|\{([^{}]*)\})?${FROM}`,
);
const VARIABLE = pattern(
  String.raw`(\bexport\s+)?\b(?:const|let|var)\s+(?:(${NAME})|\{([^{}]*)\})\s*=\s*${VALUE}`,
);
const EXPORT = pattern(
  String.raw`\bexport\s*(?:\{([^{}]*)\}|\*(?:\s*as\s+(${NAME}))?)(?:${FROM})?`,
);
const ASSIGNMENT = pattern(
  String.raw`(?:\bexport\s+(default)\s|\b(?:module\.)?exports(?:\.(${NAME}))?\s*=)\s*` +
    String.raw`(?:${VALUE}|\{([^{}]*)\})`,
);
const DEFINITION = pattern(
  String
    .raw`\bexport\s+(?:async\s+)?(?:function|class|const|let|var)[\s*]+(${NAME})|\bexports\.(${NAME})\s*=`,
);

/** The items of `{ a, b as c }` or `{ a, b: c }`, each as its left and its right side. */
function pairsIn(list = ""): [string, string][] {
  return list.split(",").map((item) => item.trim().split(/\s+as\s+|\s*:\s*/))
    .map(([left, right]) => [left!, right ?? left!]);
}

function exportsIn(path: string, text: string): Exports {
  const code = text.replace(STRING_OR_COMMENT, "$1").replaceAll("\r", "");
  const locals = new Map<string, Reference | undefined>(), named = new Map(locals);
  const whole: (Reference | undefined)[] = [];
  const valueOf = (value: string): Reference | undefined => {
    const [, source, local, members] = /^(?:require\(.(.*).\)|([\w$]+))(.*)/.exec(value) ?? [];
    const start = source === undefined ? locals.get(local!) : { source, path: [] };
    const names = members?.split(".").slice(1) ?? [];
    return /[^\w$.]/.test(members ?? "") ? undefined : withMembers(start, ...names);
  };
  for (const [, name, assigned] of code.matchAll(DEFINITION)) {
    named.set(name ?? assigned!, undefined);
  }
  for (const [, first, namespace, list, source] of code.matchAll(IMPORT)) {
    if (first) locals.set(first, { source, path: ["default"] });
    if (namespace) locals.set(namespace, { source, path: [] });
    for (const [key, local] of pairsIn(list)) locals.set(local, { source, path: [key] });
  }
  for (const [, isExported, name, list, value] of code.matchAll(VARIABLE)) {
    for (const [key, local] of pairsIn(name ?? list)) {
      locals.set(local, withMembers(valueOf(value!), ...name ? [] : [key]));
      if (isExported) named.set(local, locals.get(local));
    }
  }
  for (const [, list, namespace, source] of code.matchAll(EXPORT)) {
    if (namespace) named.set(namespace, { source, path: [] });
    else if (list === undefined) whole.push({ source, path: [] });
    for (const [key, name] of pairsIn(list)) {
      named.set(name, source ? { source, path: [key] } : locals.get(key));
    }
  }
  for (const [, byDefault, field, value, list] of code.matchAll(ASSIGNMENT)) {
    const name = byDefault ?? field;
    if (name) named.set(name, valueOf(value ?? ""));
    else if (value) whole.push(valueOf(value));
    else for (const [key, local] of pairsIn(list)) named.set(key, valueOf(local));
  }
  const rest = [IMPORT, VARIABLE, EXPORT, ASSIGNMENT].reduce(
    (all, it) => all.replace(it, ""),
    code,
  );
  // A function that is only declared does nothing, so this looks for a statement at the margin.
  const runsCode = /^(import\s*["']|await\s|if\b|[\w$.]+(\(|\s*=))/m.test(rest);
  return { path, text, named, whole: whole.filter((it) => it !== undefined), runsCode };
}

const cacheOf = cached((_: Survey) => new Map<string, Exports | undefined>());

/** What the module exports, if it is a file of the project and can be found. */
export function exportsOf(source: string, survey: Survey, importer = ""): Exports | undefined {
  const cache = cacheOf(survey), key = `${importer}\n${source}`;
  if (!cache.has(key) && isOwnModule(source)) {
    const module = readOwnModule(source, importer || survey.filename);
    cache.set(key, module && exportsIn(module.path, module.text));
  }
  return cache.get(key);
}

/** Each place outside the project from which a reference may come. `export *` makes several. */
export function* followReExports(
  reference: Reference,
  survey: Survey,
  importer = "",
  seen = new Set<string>(),
): Generator<Reference, void> {
  const module = exportsOf(reference.source ?? "", survey, importer);
  if (module === undefined) return yield reference;
  const [name = "", ...rest] = reference.path, key = `${name}\n${module.text}`;
  if (seen.has(key) || rest.length > MOST_HOPS) return;
  seen.add(key);
  const candidates = name !== "" && module.named.has(name)
    ? [withMembers(module.named.get(name), ...rest)]
    : module.whole.map((source) => withMembers(source, ...reference.path));
  for (const next of candidates) if (next) yield* followReExports(next, survey, module.path, seen);
}

const importMapOf = cached((survey: Survey) =>
  ["deno.json", "deno.jsonc", "import_map.json"].flatMap((name) =>
    textsAbove(survey.filename, name)
  )
    .flatMap((text) => [...text.matchAll(/"([^"]+)"\s*:\s*"((?:jsr|npm|node|https):[^"]+)"/g)])
);

/** The package that Deno's import map gives for a bare name, or else that name. */
export function unaliased(source: string, survey: Survey): string {
  const [, alias = "", target = ""] = importMapOf(survey)
    .find(([, alias]) => `${source}/`.startsWith(alias!.replace(/\/?$/, "/"))) ?? [];
  return target + source.slice(alias.length);
}
