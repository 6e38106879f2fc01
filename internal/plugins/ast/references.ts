// Follows an expression back to the module or the global that it comes from.

import { type Binding, bindingOf, loadedBy, MOST_HOPS } from "./bindings.ts";
import { isFunction, keyOf, memberOf, unwrap } from "./nodes.ts";
import type { Node } from "./syntax.ts";

export interface Reference {
  /** The module, or undefined for a global. */
  readonly source: string | undefined;
  /** The members that lead from there to the value; `CALL` stands for a call. */
  readonly path: readonly string[];
}

export const CALL = "()";

export type Parameter = Extract<Binding, { form: "parameter" }>;

/** `readParameter` says what a function's parameter stands for, if the caller knows. */
export function referenceOf(
  expression: Node,
  readParameter?: (parameter: Parameter) => Reference | undefined,
): Reference | undefined {
  const path: string[] = [];
  const ofParameter = (parameter: Parameter): Reference | undefined => {
    const given = readParameter?.(parameter);
    return given && { source: given.source, path: [...given.path, ...path] };
  };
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
    if (binding.form === "other") {
      const { at } = binding, of = at.parent!;
      const field = isFunction(of) && at.type === "ObjectPattern"
        ? at.properties.find(({ value }) => (value as Node | undefined)?.name === node.name)
        : undefined;
      const key = field && keyOf(field);
      if (key === undefined) break;
      path.unshift(key);
      return ofParameter({ form: "parameter", at, of, index: of.params!.indexOf(at) });
    }
    if (binding.form === "parameter") return ofParameter(binding);
    if (binding.key !== undefined && binding.key !== "*") path.unshift(binding.key);
    if (binding.form === "import") return { source: binding.source, path };
    node = unwrap(binding.value);
    hops++;
  }
  return undefined;
}
