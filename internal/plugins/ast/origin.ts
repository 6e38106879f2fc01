// Tells this library's functions from others of the same name.

import { reExportsCheck } from "./own_modules.ts";
import { CALL, type Reference, referenceOf } from "./references.ts";
import type { Node, SourceFile } from "./syntax.ts";

export type Role =
  | "module"
  | "check"
  | "code"
  | "assume"
  | "derive"
  | "all"
  | "poll"
  | "until"
  | "match"
  | "that";

export const PACKAGE = /(^|[:/])@checkthat\/check(@[^/]*)?(\/|$)/;

const STEPS = new Map<string, Role>([
  ["module.check", "check"],
  ["module.checkCode", "code"],
  ["module.match", "match"],
  ["match.that", "that"],
  ["check.code", "code"],
  ["check.assume", "assume"],
  ["assume.code", "code"],
  ["check.extend", "derive"],
  ["check.configure", "derive"],
  [`derive.${CALL}`, "check"],
  ["check.all", "all"],
  ["check.eventually", "poll"],
  ["check.consistently", "poll"],
  ["check.until", "until"],
]);

/** A cache: for each file, which of its imports lead to the library. */
const SOURCES = new WeakMap<SourceFile, Map<string, boolean>>();

/** Which of the library's functions an expression is. */
export function roleOf(expression: Node, file: SourceFile): Role | undefined {
  const reference = referenceWithSoftChecks(expression);
  if (reference?.source === undefined) return undefined;
  const role = roleAt(reference);
  return role && isOurs(reference.source, file) ? role : undefined;
}

function roleAt({ path }: Reference): Role | undefined {
  return path.reduce<Role | undefined>((role, step) => STEPS.get(`${role}.${step}`), "module");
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

function isOurs(source: string, file: SourceFile): boolean {
  if (PACKAGE.test(source)) return true;
  const known = SOURCES.get(file) ?? new Map<string, boolean>();
  SOURCES.set(file, known);
  if (!known.has(source)) known.set(source, reExportsCheck(source, file.filename));
  return known.get(source)!;
}
