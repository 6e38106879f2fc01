// Finds what asserts but is not among the plugin's assertions, so that nothing is skipped in silence.

import { bindingOf, resolve } from "../../ast/bindings.ts";
import { isOwnModule } from "../../ast/files.ts";
import { isFunction, lastNameOf, memberOf, rootOf, unwrap } from "../../ast/nodes.ts";
import { CALL, type Reference, referenceOf } from "../../ast/references.ts";
import type { Finding, Node } from "../../ast/syntax.ts";
import { leftAsItIs } from "../refusal.ts";
import { assertionsOf, libraryCallsOf, roleOfOrigin, stepsAfter } from "./assertions.ts";
import { originOf, packageOf } from "./libraries.ts";
import { exportsOf, followReExports } from "./re_exports.ts";
import type { Survey } from "./survey.ts";

/** Runners that pass their assertions to each test, as methods of `t`. */
const RUNNERS = /^(ava|tap|tape|zora|qunit)$/;
const THEIR_ASSERTIONS =
  /[eE]qual|[sS]ame|[tT]hrow|[rR]eject|[mM]atch|[rR]egex|^(is|not|true|false|truthy|falsy|like|snapshot|pass|fail|assert|ok|notOk|has|type|error|ifError)$/;
const COMMON_NAME = /^assert((Not)?(Strict)?Equals?|Throws|Rejects|\w*Snapshot)?$/;
const SHOULD = "the plugin does not convert should";
const LIBRARIES = /^(should|must|power-assert|uvu\/assert|assert-plus|unexpected|expect\.js)$/;
const CHAI_WORD =
  /^(be|not|have|deep|equals?|eql|throws?|includes?|contains?|match|exist|eventually)$/;

/** A parameter is taken to come from the module of the function that its callback is given to. */
function referenceThroughCallbacks(expression: Node): Reference | undefined {
  return referenceOf(expression, ({ of: { parent: call } }) => {
    const source = call!.type === "CallExpression"
      ? referenceThroughCallbacks(rootOf(call!))?.source
      : undefined;
    return { source, path: ["parameter"] };
  });
}

/** The library that the call is an assertion of, if it is one that the plugin has no table for. */
function foreignLibraryOf(call: Node, survey: Survey): string | undefined {
  const reference = referenceThroughCallbacks(call.callee);
  if (reference === undefined) return undefined;
  const { path } = reference, [last] = followReExports(reference, survey);
  const library = packageOf(last?.source ?? "");
  const isTheirs = path[0] === "parameter"
    ? RUNNERS.test(library) && path.length === 2 && THEIR_ASSERTIONS.test(path[1]!)
    : LIBRARIES.test(library) && !path.includes(CALL);
  return isTheirs ? library : undefined;
}

/** The name that makes a call of unknown origin look like an assertion. */
function assertionNameIn(call: Node, survey: Survey): string | undefined {
  const callee = unwrap(call.callee), name = lastNameOf(callee);
  if (name === "expect") {
    const isOnAValue = callee.type === "MemberExpression" && callee.object.type !== "Identifier";
    const isOwn = isFunction(resolve(callee));
    return stepsAfter(call).length > 0 && !isOnAValue && !isOwn ? name : undefined;
  }
  if (callee.type === "MemberExpression") {
    return /^(assert|should)$/.exec(lastNameOf(callee.object))?.[0];
  }
  if (!/^assert([A-Z]|$)/.test(name) || isFunction(resolve(callee))) return undefined;
  // The project's own helpers have such names too. Their assertions are converted where they stand.
  const { form, key } = bindingOf(callee) ?? {};
  if (form === "parameter" && key === undefined && name !== "assert") return undefined;
  const { source } = referenceOf(callee) ?? {};
  const isOwn = source !== undefined && isOwnModule(source);
  return (isOwn ? !exportsOf(source, survey) : COMMON_NAME.test(name)) ? name : undefined;
}

function reasonFor(call: Node, survey: Survey): string | undefined {
  const library = foreignLibraryOf(call, survey);
  if (library !== undefined) return `the plugin does not convert the assertions of ${library}`;
  const name = assertionNameIn(call, survey);
  return name === "should" ? SHOULD : name && `the plugin does not know this ${name}`;
}

/** Such as `promise.catch(fail)`. */
function passedAsValues(survey: Survey): Node[] {
  return [...survey.names].filter(([name]) => /^(assert|fail|unreachable|expect$)/.test(name))
    .flatMap(([, nodes]) => nodes).filter((node) => {
      let whole = node;
      while (whole.parent!.object === whole) whole = whole.parent!;
      const { type, callee } = whole.parent!;
      const isValue = /^(CallExpression|ConditionalExpression|ArrayExpression)$/.test(type);
      const origin = isValue && callee !== whole && bindingOf(node) && originOf(whole, survey);
      return origin ? roleOfOrigin(origin) === "assertion" : false;
    });
}

/** Whether the text that Deno hides from plugins names an assertion function. */
export function hidesAssertion(survey: Survey): boolean {
  return [...survey.hidden.words].some((name) =>
    /^(assert|expect$)/.test(name) ||
    originOf({ type: "Identifier", name, parent: survey.program } as Node, survey) !== undefined
  );
}

export function unconvertibleIn(survey: Survey): Finding[] {
  const left: Finding[] = [], known = libraryCallsOf(survey);
  const starts = new Set(assertionsOf(survey).map(({ head }) => rootOf(head)));
  const report = (node: Node, reason: string, advice?: string): void => {
    if (!starts.has(rootOf(node))) left.push(leftAsItIs(node, reason, advice));
    starts.add(rootOf(node));
  };
  for (const call of survey.calls) {
    const reason = known.has(call) ? undefined : reasonFor(call, survey);
    if (reason !== undefined) report(call, reason);
  }
  for (const word of survey.chaiWords) {
    const isShould = memberOf(word) === "should", [next] = stepsAfter(word);
    if (isShould && next) report(word, SHOULD);
    else if (CHAI_WORD.test(next?.name ?? "") && word.object.type === "CallExpression") {
      report(word, "its expect is in a helper that the plugin cannot follow");
    }
  }
  for (const node of passedAsValues(survey)) {
    report(node, "it is passed as a value", "Wrap a check in a function");
  }
  if (survey.hidden.removals.length === 0 && hidesAssertion(survey)) {
    const reason = "Deno hides from plugins what follows a hole in an array";
    left.push(leftAsItIs(survey.program, reason, "Look there for assertions"));
  }
  return left;
}
