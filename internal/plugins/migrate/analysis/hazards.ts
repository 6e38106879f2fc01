// Finds reasons, in the code around an assertion, not to convert it.

import { resolve } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { enclosing, isFunction, isWithin, lastNameOf, memberOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { leave } from "../refusal.ts";
import { type Assertion, assertionsOf, libraryCallsOf } from "./assertions.ts";
import { originOf } from "./libraries.ts";
import { within } from "./ranges.ts";
import type { Survey } from "./survey.ts";
import { scopeOfSetting, testAround } from "./test_structure.ts";
import { isClass } from "./usage.ts";

const OPTS_OUT = /(deno-lint-ignore|[eo]\w+lint-disable-next-line)\s.*checkthat-migrate\/convert/;
const EXPECTS_THROW = /^(assertThrows|assertRejects|[tT]hrows?|rejects|toThrow(Error)?)$/;
/** How code tells a library's failure from other errors. Importing or throwing one does not count. */
const TELLS_FAILURE =
  /(?<!new [\w$.]*)AssertionError(?!\s*(,[\w$\s,]*)?\}\s*(from|=)|\()|ERR_ASSERTION|matcherResult/;

/** In a handler: a helper such as `isAssertionError(e)`, or a field that only such errors have. */
const INSPECTS_FAILURE =
  /Assertion\w*\(|[."'](operator|generatedMessage|showDiff)\b|["']actual["']/;

/** The rule reports once for a file, so the linter cannot apply a comment for one line itself. */
export function isOptedOut({ range: [start] }: Node, { text }: Survey): boolean {
  const end = text.lastIndexOf("\n", start);
  return end > 0 && OPTS_OUT.test(text.slice(text.lastIndexOf("\n", end - 1) + 1, end));
}

function namesIn({ origin, steps }: Assertion): string[] {
  return [...origin.path, ...steps.map(({ name }) => name)];
}

/** For each function that an assertion expects to throw, the class that it names, or null. */
const expectedToThrow = cached((survey: Survey) =>
  new Map(
    assertionsOf(survey).filter((assertion) => {
      const names = namesIn(assertion);
      return names.some((name) => EXPECTS_THROW.test(name)) && !names.includes("not");
    }).map(({ head: { arguments: [code, ...rest] }, steps }) => {
      const args = [...rest, ...steps.flatMap((step) => step.args ?? [])];
      return [code && resolve(code), args.find((arg) => isClass(arg, survey)) ?? null];
    }),
  )
);

function lastStatementOf({ body }: Node): Node {
  return ((body as Node).body as Node[] | undefined)?.at?.(-1) ?? body as Node;
}

/** The same for a helper that such a function calls in its last statement. */
const helpersExpectedToThrow = cached((survey: Survey) =>
  new Map([...expectedToThrow(survey)].flatMap(([code, type]) => {
    const [call] = isFunction(code) ? within(survey.calls, lastStatementOf(code!).range) : [];
    return call ? [[resolve(call.callee), type] as const] : [];
  }))
);

/** A test that expects an assertion to fail looks for the old library's error and message. */
function requireNotMeantToFail(node: Node, survey: Survey): void {
  const code = enclosing(node, isFunction);
  if (code === undefined) return;
  const direct = expectedToThrow(survey).get(code),
    inHelper = helpersExpectedToThrow(survey).get(code);
  const isMeant = inHelper === null || (direct === null && isWithin(node, lastStatementOf(code))) ||
    [direct, inHelper].some((type) => type && lastNameOf(type) === "AssertionError");
  if (isMeant) leave("the test expects it to fail, and a check fails in other words");
}

/** The `catch` clause or `.catch` callback that a failure inside `node` would reach. */
function handlerOf(node: Node): Node | undefined {
  const parent = node.parent;
  if (parent?.type === "TryStatement") return parent.block === node ? parent.handler : undefined;
  const isCaught = parent?.object === node && /^(catch|then)$/.test(memberOf(parent) ?? "");
  return isCaught ? parent.parent!.arguments?.[memberOf(parent) === "then" ? 1 : 0] : undefined;
}

const tellsFailures = cached((survey: Survey) => TELLS_FAILURE.test(survey.text));
const catchesErrors = cached((survey: Survey) => /\bcatch\b/.test(survey.text));

/** std's `fail` becomes a `throw` of std's own AssertionError, if the file imports that. */
function throwsTheSameClass({ origin }: Assertion, survey: Survey): boolean {
  const [type] = survey.names.get("AssertionError") ?? [];
  return origin.library === "std/assert" && /^(fail|un)/.test(origin.path.join()) &&
    type !== undefined && originOf(type, survey)?.library === "std/assert";
}

/** A handler that rethrows or swallows the old library's failure would not know a check's. */
function requireFailureNotInspected(assertion: Assertion, survey: Survey): void {
  if (throwsTheSameClass(assertion, survey)) return;
  const { node } = assertion, guarded = enclosing(node, (outer) => !!handlerOf(outer));
  const handler = guarded ? survey.textOf(handlerOf(guarded)!) : "";
  // An assertion outside any test may be in a helper that is called inside a `try`.
  const mayBeCaught = guarded !== undefined || (!testAround(node) && catchesErrors(survey));
  const isAllThatIsTried = guarded?.type === "BlockStatement" &&
    !/instanceof/i.test(handler) && (guarded.body as Node[]).length === 1 &&
    node.parent!.parent === guarded;
  const isInspected = (mayBeCaught && tellsFailures(survey)) || INSPECTS_FAILURE.test(handler) ||
    (isAllThatIsTried && /\.(message|code|name|actual|expected|operator)\b/.test(handler));
  if (isInspected) {
    leave(
      "a catch may look for its library's error, and a check throws another",
      "Rewrite the catch first",
    );
  }
}

/** Runners move a mock's factory above the imports. */
function requireNotHoisted(node: Node): void {
  const isHoisted = ({ type, callee }: Node): boolean =>
    type === "CallExpression" && /^(mock|hoisted)$/.test(memberOf(callee) ?? "") &&
    /^(jest|vi)$/.test(callee.object.name);
  if (enclosing(node, isHoisted)) leave("it is in a mock's factory, which cannot use imports");
}

/** The calls in a file that change what its assertions mean. */
const settingsOf = cached((survey: Survey) => {
  const named = (name: string): Node[] =>
    [...libraryCallsOf(survey)]
      .filter(([, { library, path }]) => library === "expect" && path.join() === name)
      .map(([call]) => call);
  const scopesOf = (calls: Node[]): Set<Node> =>
    new Set(calls.map((call) => scopeOfSetting(call, survey)));
  const matchers = named("extend").flatMap(({ arguments: [all] }) =>
    (all && unwrap(all).properties) ?? []
  );
  return {
    counted: scopesOf(named("assertions")),
    required: scopesOf(named("hasAssertions")),
    planned: scopesOf(survey.calls.filter(({ callee }) => memberOf(callee) === "plan")),
    hasTesters: named("addEqualityTesters").length > 0,
    overridden: new Set(matchers.map(({ key }) => key?.name)),
  };
});

function requireNoSetting({ node, origin, steps }: Assertion, survey: Survey): void {
  const { counted, required, planned, hasTesters, overridden } = settingsOf(survey);
  // An assertion outside any test may be in a helper that such a test calls.
  const isIn = (scopes: Set<Node>): boolean =>
    scopes.size > 0 && (!testAround(node) || !!enclosing(node, (outer) => scopes.has(outer)));
  // Jest and Vitest count a check for `hasAssertions`. The others do not.
  const isCounted = origin.library === "expect"
    ? isIn(counted) || (/^(bun|std)$/.test(origin.dialect!) && isIn(required))
    : origin.source === "node:test" && isIn(planned);
  if (isCounted) {
    leave("its test counts its assertions", "Remove that count, and run the fix again");
  }
  const name = steps.at(-1)?.name ?? "";
  if (overridden.has(name)) leave(`this file gives ${name} a meaning of its own`);
  if (hasTesters && /Equal|With|Object|Property/.test(name)) {
    leave("this file adds equality testers", "Give them to check.configure as comparers");
  }
}

export function requireNoHazard(assertion: Assertion, survey: Survey): void {
  requireNoSetting(assertion, survey);
  requireNotMeantToFail(assertion.node, survey);
  requireFailureNotInspected(assertion, survey);
  requireNotHoisted(assertion.node);
}
