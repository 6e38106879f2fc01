// Follows an expression back to the module or the global that it comes from.

import { type Binding, bindingOf, loadedBy, MOST_HOPS } from "./bindings.ts";
import { memberOf, unwrap } from "./nodes.ts";
import type { Node } from "./syntax.ts";

export interface Reference {
  /** The module, or undefined for a global. */
  readonly source: string | undefined;
  /** The members that lead from there to the value; `CALL` stands for a call. */
  readonly path: readonly string[];
}

export const CALL = "()";

export type Parameter = Extract<Binding, { form: "parameter" }>;

/** The reference to a member of what `owner` refers to. */
export function withMembers(
  owner: Reference | undefined,
  ...names: readonly string[]
): Reference | undefined {
  return owner && { source: owner.source, path: [...owner.path, ...names] };
}

/** `readParameter` says what a function's parameter stands for, if the caller knows. */
export function referenceOf(
  expression: Node,
  readParameter?: (parameter: Parameter) => Reference | undefined,
): Reference | undefined {
  const path: string[] = [];
  for (let node = unwrap(expression), hops = 0; hops < MOST_HOPS;) {
    const source = loadedBy(node), member = memberOf(node);
    if (source !== undefined) return { source, path };
    if (member !== undefined || node.type === "CallExpression") {
      path.unshift(member ?? CALL);
      node = unwrap(member === undefined ? node.callee : node.object);
      continue;
    }
    if (node.type !== "Identifier") break;
    const binding = bindingOf(node);
    if (binding === undefined) return { source: undefined, path: [node.name, ...path] };
    if (binding.key !== undefined) path.unshift(binding.key);
    if (binding.form === "import") return { source: binding.source, path };
    if (binding.form === "parameter") return withMembers(readParameter?.(binding), ...path);
    if (binding.form === "other") break;
    node = unwrap(binding.value);
    hops++;
  }
  return undefined;
}
