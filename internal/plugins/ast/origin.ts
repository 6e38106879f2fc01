// Tells this library's functions from others of the same name.

import { cached } from "./cached.ts";
import { isOwnModule, readOwnModule } from "./files.ts";
import { type Reference, referenceOf } from "./references.ts";
import type { Node, SourceFile } from "./syntax.ts";

export const PACKAGE = /(^|[:/])@checkthat\/check(@[^/]*)?(\/|$)/;

/** Where each member or call leads: `check.extend` has the role "derive", and its result "check". */
const STEPS = {
  "module.check": "check",
  "module.checkCode": "code",
  "module.match": "match",
  "match.that": "that",
  "check.code": "code",
  "check.assume": "assume",
  "assume.code": "code",
  "check.extend": "derive",
  "check.configure": "derive",
  "derive.()": "check",
  "check.all": "all",
  "check.eventually": "poll",
  "check.consistently": "poll",
  "check.until": "until",
} as const;

export type Role = typeof STEPS[keyof typeof STEPS] | "module";

const USES_LIBRARY =
  /@checkthat\/check|\bCheckFunction\b|\bcheck\s*=\s*[\w$]+\s*\.(extend|configure)\(/;
const DECLARES_CHECK = /\b(function\s*\*?\s*|(const|let|var|class)\s+)check(Code)?\b/;
const RE_EXPORTS_CHECK =
  /\b(?:export\s*\*|(?:export|import)\s*\{[^{}]*\bcheck(?:Code)?\b[^{}]*\})\s*from\s*["']([^"']+)/g;

/** Which of the library's functions an expression is. */
export function roleOf(expression: Node, file: SourceFile): Role | undefined {
  const reference = referenceWithSoftChecks(expression);
  if (reference?.source === undefined) return undefined;
  const role = roleAt(reference);
  return role && isOurs(reference.source, file) ? role : undefined;
}

function roleAt({ path }: Reference): Role | undefined {
  return path.reduce<Role | undefined>(
    (role, step) => STEPS[`${role}.${step}` as keyof typeof STEPS],
    "module",
  );
}

/** As `referenceOf`, but it knows that the body of `check.all` is given a `check`. */
function referenceWithSoftChecks(expression: Node): Reference | undefined {
  return referenceOf(expression, ({ of, index }) => {
    const call = of.parent!;
    if (index !== 0 || call.type !== "CallExpression" || call.arguments[0] !== of) return undefined;
    const all = referenceWithSoftChecks(call.callee);
    return all && roleAt(all) === "all" ? { source: all.source, path: ["check"] } : undefined;
  });
}

/** For each file, which of its imports lead to the library. */
const knownSourcesOf = cached((_: SourceFile) => new Map<string, boolean>());

function isOurs(source: string, file: SourceFile): boolean {
  if (PACKAGE.test(source)) return true;
  const known = knownSourcesOf(file);
  if (!known.has(source)) known.set(source, reExportsCheck(source, file.filename));
  return known.get(source)!;
}

/** Whether the `check` of a module is this library's. If the file is not found, it is assumed to be. */
function reExportsCheck(source: string, filename: string, seen = new Set<string>()): boolean {
  if (!isOwnModule(source)) return false;
  const module = readOwnModule(source, filename);
  if (module === undefined) return true;
  const { path, text } = module;
  if (seen.has(text)) return false;
  seen.add(text);
  if (USES_LIBRARY.test(text)) return true;
  return !DECLARES_CHECK.test(text) &&
    [...text.matchAll(RE_EXPORTS_CHECK)].some(([, next]) => reExportsCheck(next!, path, seen));
}
