// The functions that a test file declares for its own use.

import { bindingOf } from "../../ast/bindings.ts";
import { isFunction } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Survey, usesOf } from "./survey.ts";

/** The calls of a function. Undefined if it is exported, has no name or is used as a value. */
export function callsOf(helper: Node, survey: Survey): Node[] | undefined {
  const at = helper.type === "FunctionDeclaration" ? helper : helper.parent!;
  const statement = at === helper ? at : at.parent!, name = at.id?.name;
  if (!/^(Function|Variable)Declaration$/.test(statement.type) || !name) return undefined;
  if (statement.parent!.type.startsWith("Export") || survey.hidden.words.has(name)) {
    return undefined;
  }
  // A parameter of the same name would hide the function from its own name.
  const binding = bindingOf(at.id);
  if (binding?.at !== at) return undefined;
  const uses = usesOf(binding, survey).filter((use) => use !== at.id);
  const calls = uses.map((use) => use.parent!);
  return calls.every(({ callee }, index) => callee === uses[index]) ? calls : undefined;
}

/** The function whose one and only result is `value`, if it is a plain, untyped one. */
export function functionReturning(value: Node, { file }: Survey): Node | undefined {
  const parent = value.parent!, isReturned = parent.type === "ReturnStatement";
  const owner = isReturned ? parent.parent!.parent! : parent;
  if (!isFunction(owner) || owner.async || owner.generator || owner.returnType) return undefined;
  if (!isReturned) return owner.body === value ? owner : undefined;
  const before = file.text.slice(owner.range[0], parent.range[0]);
  return /\breturn\b/.test(before) ? undefined : owner;
}
