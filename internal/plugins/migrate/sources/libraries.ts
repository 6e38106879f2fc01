// Tells which library's function an expression is.

import { foldersAbove, readText } from "../../ast/files.ts";
import { memberOf, unwrap } from "../../ast/nodes.ts";
import { referenceOf } from "../../ast/references.ts";
import type { Node } from "../../ast/syntax.ts";
import type { Survey } from "../analysis/survey.ts";

/** Whose `expect` it is. "either" is a global one that may be Jest's or Vitest's. */
export type Dialect = "jest" | "vitest" | "bun" | "std" | "either";

export interface Origin {
  readonly library: "std/assert" | "std/mock" | "node" | "node/strict" | "expect";
  /** The members after the library, such as `["assertEquals"]` or `["()", "not", "toBe"]`. */
  readonly path: readonly string[];
  /** Undefined for a global. */
  readonly source: string | undefined;
}

/** A package of the standard library, on JSR, through JSR's npm registry or at its older address. */
const STD = /(?:(?:^|:\/?)@(?:std\/|jsr\/std__)|\/std(?:@[^/]*)?\/)(\w+)(?:@[^/]*)?(?:\/(.*))?$/;
const NODE = /^(?:node:)?assert(\/strict)?$/;
const RUNNERS: readonly (readonly [RegExp, Dialect])[] = [
  [/^(npm:)?(@jest\/globals|expect)(@[^/]*)?$/, "jest"],
  [/^(npm:)?vitest(@[^/]*)?$/, "vitest"],
  [/^bun:test$/, "bun"],
];

function stdPartOf(source: string): "std/assert" | "std/mock" | "expect" | undefined {
  const [, name, file = ""] = STD.exec(source) ?? [];
  if (name === "assert" || (name === "testing" && file === "asserts.ts")) return "std/assert";
  if (name === "testing" && /^mock(\.ts)?$/.test(file)) return "std/mock";
  return name === "expect" ? "expect" : undefined;
}

function dialectOfModule(source: string): Dialect | undefined {
  if (stdPartOf(source) === "expect") return "std";
  return RUNNERS.find(([name]) => name.test(source))?.[1];
}

export function originOf(expression: Node): Origin | undefined {
  const reference = referenceOf(expression);
  if (reference === undefined) return undefined;
  const { source } = reference, path = [...reference.path];
  const skip = (name: string): boolean => path[0] === name && path.shift() !== undefined;
  if (source === undefined) {
    skip("globalThis");
    return skip("expect") ? { library: "expect", path, source } : undefined;
  }
  if (dialectOfModule(source) !== undefined) {
    const isDefault = /^(npm:)?expect\b/.test(source) && skip("default");
    return skip("expect") || isDefault ? { library: "expect", path, source } : undefined;
  }
  const node = NODE.exec(source);
  if (node !== null) {
    skip("default");
    const isStrict = skip("strict") || node[1] !== undefined;
    return { library: isStrict ? "node/strict" : "node", path, source };
  }
  const library = stdPartOf(source);
  const isAssertion = library === "std/assert" || path[0]?.startsWith("assertSpy");
  return library && isAssertion ? { library, path, source } : undefined;
}

/** The name, `require(…)` or `await import(…)` that a chain of members and calls starts with. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  if (memberOf(node) !== undefined) return rootOf(node.object);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}

/** Undefined where a global `expect` is that of another runner, whose matchers only look alike. */
export function dialectOf({ source }: Origin, survey: Survey): Dialect | undefined {
  if (source !== undefined) return dialectOfModule(source);
  if (!GLOBAL_DIALECTS.has(survey)) GLOBAL_DIALECTS.set(survey, globalDialectOf(survey));
  return GLOBAL_DIALECTS.get(survey);
}

const GLOBAL_DIALECTS = new WeakMap<Survey, Dialect | undefined>();

function globalDialectOf({ names, file }: Survey): Dialect | undefined {
  if (names.has("vi")) return "vitest";
  if (names.has("jest")) return "jest";
  if (names.has("jasmine") || names.has("cy")) return undefined;
  for (const folder of foldersAbove(file.filename)) {
    const manifest = readText(`${folder}package.json`) ?? "";
    const [jest, vitest, other] = ["jest", "vitest", "jasmine(-core)?"]
      .map((name) => new RegExp(`"${name}"\\s*:`).test(manifest));
    if (jest || vitest) return jest && vitest ? "either" : jest ? "jest" : "vitest";
    if (other) return undefined;
  }
  return "either";
}
