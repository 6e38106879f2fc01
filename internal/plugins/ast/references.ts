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

type Parameter = Extract<Binding, { form: "parameter" }>;

/** `readParameter` tells what a callback is given, where the caller knows that. */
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
    if (binding.form === "other") break;
    if (binding.form === "parameter") {
      const given = readParameter?.(binding);
      return given && { source: given.source, path: [...given.path, ...path] };
    }
    if (binding.key !== undefined && binding.key !== "*") path.unshift(binding.key);
    if (binding.form === "import") return { source: binding.source, path };
    node = unwrap(binding.value);
    hops++;
  }
  return undefined;
}
