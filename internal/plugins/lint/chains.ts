// Reads an expression as a chain.

import { memberOf, unwrap } from "../ast/nodes.ts";
import { type Role, roleOf } from "../ast/origin.ts";
import type { Node, SourceFile } from "../ast/syntax.ts";

export interface Step {
  readonly name: string;
  /** The `object.name`, and the call of it if there is one. */
  readonly member: Node;
  readonly call: Node | undefined;
}

export interface Chain {
  readonly role: Role;
  /** The call that starts it, such as `check(x)`. */
  readonly head: Node;
  readonly steps: readonly Step[];
}

const HEADS = new Set<Role>(["check", "code", "assume", "all", "poll", "until"]);

export function chainOf(expression: Node, file: SourceFile): Chain | undefined {
  const steps: Step[] = [];
  for (let node = unwrap(expression);;) {
    const call = node.type === "CallExpression" ? node : undefined;
    const role = call && roleOf(call.callee, file);
    if (role !== undefined) return HEADS.has(role) ? { role, head: call!, steps } : undefined;
    const member = call ? unwrap(call.callee) : node;
    const name = memberOf(member);
    if (name === undefined) return undefined;
    steps.unshift({ name, member, call });
    node = unwrap(member.object);
  }
}

/** Whether `call` is that of a step whose name fits, in one of the library's chains. */
export function isStep(call: Node, names: RegExp, file: SourceFile): boolean {
  return names.test(memberOf(call.callee) ?? "") && chainOf(call, file) !== undefined;
}
