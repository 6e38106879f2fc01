// Reads an expression as a chain.

import { type Role, roleOf } from "./origin.ts";
import { memberOf, type Node, unwrap } from "./syntax.ts";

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

export function chainOf(expression: Node, filename: string): Chain | undefined {
  const steps: Step[] = [];
  for (let node = unwrap(expression);;) {
    const call = node.type === "CallExpression" ? node : undefined;
    const role = call && roleOf(call.callee, filename);
    if (role !== undefined) return role === "extend" ? undefined : { role, head: call!, steps };
    const member = call ? unwrap(call.callee) : node;
    const name = memberOf(member);
    if (name === undefined) return undefined;
    steps.unshift({ name, member, call });
    node = unwrap(member.object);
  }
}
