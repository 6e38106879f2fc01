// Tells which library's function an expression is.

import { cached } from "../../ast/cached.ts";
import { textsAbove } from "../../ast/files.ts";
import { rootOf } from "../../ast/nodes.ts";
import { CALL, type Parameter, type Reference, referenceOf } from "../../ast/references.ts";
import type { Node } from "../../ast/syntax.ts";
import { followReExports, unaliased } from "./re_exports.ts";
import type { Survey } from "./survey.ts";
import { isTest } from "./test_structure.ts";

/** Whose `expect` it is. "either" is a global one that may be Jest's or Vitest's. */
export type Dialect = "jest" | "vitest" | "bun" | "std" | "chai" | "either";

export interface Origin {
  readonly library: "std/assert" | "std/mock" | "node" | "chai/assert" | "expect";
  /** The members after the library, such as `["assertEquals"]` or `["()", "not", "toBe"]`. */
  readonly path: readonly string[];
  /** The module, as the project names it. Undefined for a global. */
  readonly source: string | undefined;
  readonly dialect?: Dialect;
}

/** A package of the standard library, on JSR, through JSR's npm registry or at its older address. */
const STD =
  /(?:(?:^|:\/?)@(?:std\/|jsr\/std__)|(?:^\$?|\/)std(?:@[^/]*)?\/)(\w+)(?:@[^/]*)?(?:\/(.*))?$/;
const PACKAGE_NAME = /^(?:npm:\/?|node:|https:\/\/[^/]+\/(?:npm\/)?)?(@?[^@?]+)(?:@[^/]*)?(\/.*)?/;
const DIALECTS = new Map<string, Dialect>([
  ["@jest/globals", "jest"],
  ["expect", "jest"],
  ["vitest", "vitest"],
  ["bun:test", "bun"],
  ["chai", "chai"],
]);

/** Behind several `export *`, only the name of a function tells which library it is from. */
const STD_FUNCTION = /^(assert(?!Spy)|AssertionError$|(equal|fail|unreachable|unimplemented)$)/;
const NODE_FUNCTION =
  /[eE]qual$|^(doesNot|AssertionError$)|^(ok|fail|match|throws|rejects|ifError|)$/;

/** In `node:assert/strict`, the loose comparisons are other names for the strict ones. */
const IN_STRICT_MODE = new Map([
  ["equal", "strictEqual"],
  ["notEqual", "notStrictEqual"],
  ["deepEqual", "deepStrictEqual"],
  ["notDeepEqual", "notDeepStrictEqual"],
]);

/** The name of a package without its registry and its version. */
export function packageOf(source: string): string {
  return PACKAGE_NAME.exec(source)?.slice(1).join("") ?? source;
}

function originIn(module: string, { source, path: members }: Reference): Origin | undefined {
  const path = [...members], name = packageOf(module), [, part, file = ""] = STD.exec(module) ?? [];
  const skip = (member: string): boolean => path[0] === member && path.shift() !== undefined;
  const origin = (library: Origin["library"]): Origin => ({ library, path, source });
  if (part === "assert" || (part === "testing" && file === "asserts.ts")) {
    return STD_FUNCTION.test(path[0] ?? "") ? origin("std/assert") : undefined;
  }
  if (part === "testing") return path[0]?.startsWith("assertSpy") ? origin("std/mock") : undefined;
  const isDefault = skip("default");
  if (/^assert(\/strict)?$/.test(name)) {
    const isStrict = skip("strict") || name !== "assert";
    if (isStrict && path.length === 1) path[0] = IN_STRICT_MODE.get(path[0]!) ?? path[0]!;
    return NODE_FUNCTION.test(path[0] ?? "") ? origin("node") : undefined;
  }
  if (module === "node:test") return skip("assert") ? origin("node") : undefined;
  const isVitestsChai = name === "vitest" && skip("chai");
  const dialect = part === "expect" ? "std" : DIALECTS.get(isVitestsChai ? "chai" : name);
  if (dialect === undefined) return undefined;
  // `chai.use(plugin)` returns chai.
  while (skip("use") && skip(CALL)) continue;
  if (skip("expect") || (name === "expect" && (isDefault || (members[0] ?? CALL) === CALL))) {
    return { ...origin("expect"), dialect };
  }
  const isChai = (dialect === "chai" || dialect === "vitest") && skip("assert");
  return isChai ? { ...origin("chai/assert"), dialect: "chai" } : undefined;
}

const usesNodeTest = cached((survey: Survey) => /["']node:test["']/.test(survey.text));

/** A test's context holds `expect` in Vitest, and `assert` in `node:test`, as the module does. */
function runnerThatPasses({ at, of }: Parameter, survey: Survey): Reference | undefined {
  const call = of.parent!, isCallback = call.type === "CallExpression";
  const runner = isCallback ? referenceOf(rootOf(call)) : undefined;
  // In subtests, and in helpers that are given the context, only its name shows what it is.
  const isContext = usesNodeTest(survey) && /^(t\d?|ctx|context)$/.test(at.name);
  if (isContext || runner?.source === "node:test") return { source: "node:test", path: [] };
  if (runner === undefined) return undefined;
  const isVitest = runner.source === "vitest" ||
    (isTest(call) && /^(vitest|either)$/.test(globalDialectOf(survey) ?? "") &&
      /^(\.|$)/.test(runner.source ?? ""));
  return isVitest ? { source: "vitest", path: [] } : undefined;
}

export function originOf(expression: Node, survey: Survey): Origin | undefined {
  const start = referenceOf(expression, (parameter) => runnerThatPasses(parameter, survey));
  if (start === undefined) return undefined;
  if (start.source === undefined) {
    const [name, ...path] = start.path.slice(/^global(This)?$/.test(start.path[0]!) ? 1 : 0);
    const dialect = /^(expect|assert)$/.test(name!) ? globalDialectOf(survey) : undefined;
    if (name === "expect" && dialect) return { library: name, path, source: undefined, dialect };
    // Among Vitest's globals is chai's `assert`.
    return dialect === "vitest"
      ? { library: "chai/assert", path, source: undefined, dialect: "chai" }
      : undefined;
  }
  for (const reference of followReExports(start, survey)) {
    const source = reference.source!;
    const origin = originIn(STD.test(source) ? source : unaliased(source, survey), reference);
    if (origin !== undefined) return origin;
  }
  return undefined;
}

const manifestsOf = cached((survey: Survey) => textsAbove(survey.filename, "package.json"));

/** The major version that the nearest package.json asks for. Infinity where none gives one. */
export function majorVersionOf(name: string, survey: Survey): number {
  const entry = new RegExp(`"(?:${name})"\\s*:\\s*"[\\^~]?(\\d+)`);
  return Number(manifestsOf(survey).map((text) => entry.exec(text)?.[1]).find(Boolean) ?? Infinity);
}

/** Undefined where the global `expect` is Jasmine's or Cypress's, whose matchers only look alike. */
const globalDialectOf = cached((survey: Survey): Dialect | undefined => {
  const { names } = survey;
  if (names.has("vi")) return "vitest";
  if (names.has("jest")) return "jest";
  if (names.has("jasmine") || names.has("cy")) return undefined;
  for (const manifest of manifestsOf(survey)) {
    const [jest, vitest, other] = ["jest", "vitest", "jasmine(-core)?"]
      .map((name) => new RegExp(`"${name}"\\s*:`).test(manifest));
    if (jest || vitest) return jest && vitest ? "either" : jest ? "jest" : "vitest";
    if (other) return undefined;
  }
  return "either";
});
