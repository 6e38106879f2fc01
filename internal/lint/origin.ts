// Tells this library's functions from others of the same name.

import { bindingOf } from "./bindings.ts";
import { isSameNode, memberOf, type Node, unwrap } from "./syntax.ts";

export type Role = "module" | "check" | "code" | "assume" | "extend" | "all" | "poll";

const PACKAGE = /(^|[:/])@checkthat\/check(@[^/]*)?(\/|$)/;
/** A relative path, or one of the aliases that projects give to their own files. */
const OWN_FILE = /^(\.{0,2}\/|[@~]\/|#|file:)/;
/** How many aliases are followed, since `const a = b, b = a` parses too. */
const MOST_HOPS = 50;

const MEMBERS = new Map<string, Role>([
  ["module.check", "check"],
  ["module.checkCode", "code"],
  ["check.code", "code"],
  ["check.assume", "assume"],
  ["check.extend", "extend"],
  ["check.all", "all"],
  ["check.eventually", "poll"],
  ["check.consistently", "poll"],
]);

/** Which of the library's functions an expression in the file `filename` is. */
export function roleOf(expression: Node, filename: string, hops = 0): Role | undefined {
  const node = unwrap(expression);
  const follow = (next: Node): Role | undefined =>
    hops < MOST_HOPS ? roleOf(next, filename, hops + 1) : undefined;
  if (node.type === "MemberExpression") {
    return MEMBERS.get(`${follow(node.object)}.${memberOf(node)}`);
  }
  if (node.type === "CallExpression") return follow(node.callee) === "extend" ? "check" : undefined;
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined;
  switch (binding?.form) {
    case "import": {
      const role = binding.imported === "*" ? "module" : MEMBERS.get(`module.${binding.imported}`);
      return role && isOurs(binding.source, filename) ? role : undefined;
    }
    case "value": {
      const role = follow(binding.value);
      return binding.key === undefined ? role : MEMBERS.get(`${role}.${binding.key}`);
    }
    case "parameter": {
      const call = binding.of.parent!;
      const isSoft = binding.index === 0 && call.type === "CallExpression" &&
        isSameNode(call.arguments[0], binding.of) && follow(call.callee) === "all";
      return isSoft ? "check" : undefined;
    }
  }
  return undefined;
}

function isOurs(source: string, filename: string): boolean {
  return PACKAGE.test(source) || (OWN_FILE.test(source) && !definesItsOwn(source, filename));
}

/** Whether a file of the project declares a `check` that has nothing to do with this library. */
function definesItsOwn(source: string, filename: string): boolean {
  let text: string;
  try {
    const { Deno } = globalThis as unknown as { Deno: { readTextFileSync(path: string): string } };
    text = Deno.readTextFileSync(filename.replace(/[^/\\]*$/, "") + source);
  } catch {
    return false;
  }
  if (/@checkthat\/check|\.extend\(|\bCheckFunction\b/.test(text)) return false;
  return /\b(function\*?|const|let|var)\s+check(Code)?\b/.test(text);
}
