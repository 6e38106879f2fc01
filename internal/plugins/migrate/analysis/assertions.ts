// Finds the assertions that the plugin may convert, also where a helper of the file starts them.

import { bindingOf } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { isFunction, isWrapper, memberOf } from "../../ast/nodes.ts";
import { CALL } from "../../ast/references.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Origin, originOf } from "./libraries.ts";
import { type Survey, usesOf } from "./survey.ts";

/** One `.name` or `.name(…)` of a chain. */
export interface Step {
  readonly name: string;
  readonly args: readonly Node[] | undefined;
  /** The chain up to and including this step. */
  readonly node: Node;
}

export interface Assertion {
  /** The whole of it: a call, or a member such as chai's `.to.be.true`. */
  readonly node: Node;
  readonly origin: Origin;
  /** The call that starts it: of an assertion function, of `expect`, or of a helper. */
  readonly head: Node;
  /** What follows the head. Only `expect` has any. */
  readonly steps: readonly Step[];
  /** The `expect(value)` that the head returns, if the head calls a helper. */
  readonly returned?: Node;
}

/** The members of `expect` that are neither assertions nor asymmetric matchers. */
const SETTING = /^(assertions|hasAssertions|extend|add[A-Z]\w*|[gs]etState)$/;
const ASSERTING = /^(soft|poll|element|unreachable|fail|assert)$/;

/** Jest's matchers, as opposed to chai's words. */
export function isJestMatcher(name: string): boolean {
  return /^(to|last|nth)[A-Z]/.test(name);
}

/** A chain of Jest ends at its matcher. What follows that, such as `.then`, is not part of it. */
export function stepsAfter(head: Node): Step[] {
  const steps: Step[] = [];
  for (let node = head; !isJestMatcher(steps.at(-1)?.name ?? "");) {
    while (isWrapper(node.parent!)) node = node.parent!;
    const member = node.parent!, name = member.object === node ? memberOf(member) : undefined;
    if (name === undefined || /^(then|catch|finally)$/.test(name)) break;
    const isCalled = member.parent!.type === "CallExpression" && member.parent!.callee === member;
    node = isCalled ? member.parent! : member;
    steps.push({ name, args: isCalled ? node.arguments : undefined, node });
  }
  return steps;
}

/** A "matcher" is an asymmetric one, such as `expect.any(Number)`. */
export function roleOfOrigin({ library, path }: Origin): "assertion" | "matcher" | undefined {
  if (path.includes(CALL) || /^[A-Z]/.test(path[0] ?? "")) return undefined;
  if (library !== "expect" || path.length === 0 || ASSERTING.test(path[0]!)) return "assertion";
  return SETTING.test(path[0]!) ? undefined : "matcher";
}

/** Every call into one of the libraries, in the order of the text. */
export const libraryCallsOf: (survey: Survey) => ReadonlyMap<Node, Origin> = cached((
  survey: Survey,
) =>
  new Map(survey.calls.flatMap((call) => {
    const origin = originOf(call.callee, survey);
    return origin ? [[call, origin] as const] : [];
  }))
);

/** The calls of a function. Undefined if it is exported, has no name or is used as a value. */
export function callsOf(helper: Node, survey: Survey): Node[] | undefined {
  const at = helper.type === "FunctionDeclaration" ? helper : helper.parent!;
  const statement = at === helper ? at : at.parent!, name = at.id?.name;
  if (!/^(Function|Variable)Declaration$/.test(statement.type) || !name) return undefined;
  const isExported = statement.parent!.type.startsWith("Export");
  if (isExported || survey.hidden.words.has(name)) return undefined;
  // A parameter of the same name would hide the function from its own name.
  if (bindingOf(at.id)?.at !== at) return undefined;
  const uses = usesOf(at.id, survey).filter((use) => use !== at.id);
  const calls = uses.map((use) => use.parent!);
  return calls.every(({ callee }, index) => callee === uses[index]) ? calls : undefined;
}

/** The function whose one and only result is `value`, if it is a plain, untyped one. */
function functionReturning(value: Node, survey: Survey): Node | undefined {
  const parent = value.parent!, isReturned = parent.type === "ReturnStatement";
  const owner = isReturned ? parent.parent!.parent! : parent;
  if (!isFunction(owner) || owner.async || owner.generator || owner.returnType) return undefined;
  if (!isReturned) return owner.body === value ? owner : undefined;
  const before = survey.text.slice(owner.range[0], parent.range[0]);
  return /\breturn\b/.test(before) ? undefined : owner;
}

function startingAt(head: Node, origin: Origin): Assertion {
  const steps = origin.library === "expect" ? stepsAfter(head) : [];
  return { node: steps.at(-1)?.node ?? head, origin, head, steps };
}

/** Inner assertions come before those around them. */
export const assertionsOf: (survey: Survey) => readonly Assertion[] = cached((survey: Survey) =>
  [...libraryCallsOf(survey)].filter(([, origin]) => roleOfOrigin(origin) === "assertion")
    .flatMap(([head, origin]) => {
      const assertion = startingAt(head, origin);
      const isOpen = origin.library === "expect" && origin.path.length === 0 &&
        assertion.steps.length === 0;
      const helper = isOpen ? functionReturning(head, survey) : undefined;
      const calls = (helper && callsOf(helper, survey)) ?? [];
      return [assertion, ...calls.map((call) => ({ ...startingAt(call, origin), returned: head }))];
    })
    .sort(({ node: a }, { node: b }) => a.range[1] - b.range[1] || b.range[0] - a.range[0])
);
