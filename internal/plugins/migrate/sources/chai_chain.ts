// A chain of chai's words, as in `expect(list).to.be.an("array").that.is.not.empty`.

import { enclosing, isFunction } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { callsOf, type Step } from "../analysis/assertions.ts";
import { isClass } from "../analysis/usage.ts";
import { isUndefined, kindOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { METHODS, PROPERTIES } from "./chai_words.ts";
import { requireArguments, useMessage } from "./shared/arguments.ts";
import { chainOn, type Subject } from "./shared/subject.ts";
import {
  leaveUnknownError,
  messagePart,
  requireErrorThrown,
  requireSynchronous,
  withoutResult,
} from "./shared/thrown_errors.ts";

export type ChaiStep = Pick<Step, "name" | "args">;

const FILLER = /^(to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|a)$/;
const FLAG = /^(not|deep|nested|own|ordered|any|all|include|lengthOf)$/;

const SYNONYMS = new Map(
  Object.entries({
    a: "an",
    equal: "equals eq",
    eql: "eqls",
    include: "includes contain contains",
    exist: "exists",
    instanceOf: "instanceof",
    lengthOf: "length",
    keys: "key",
    match: "matches",
    above: "gt greaterThan",
    least: "gte greaterThanOrEqual",
    below: "lt lessThan",
    most: "lte lessThanOrEqual",
    closeTo: "approximately",
    satisfy: "satisfies",
    throw: "throws Throw",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word])),
);

/** A word that asserts, with the flags that are set by then. */
interface Claim extends ChaiStep {
  readonly flags: ReadonlySet<string>;
}

function claimsIn(steps: readonly ChaiStep[]): Claim[] {
  const claims: Claim[] = [], flags = new Set<string>();
  for (const [index, { name: written, args }] of steps.entries()) {
    const name = SYNONYMS.get(written) ?? written;
    const isClaim = args !== undefined || !(FILLER.test(name) || FLAG.test(name));
    const isKnown = name === "throw" ? args : Object.hasOwn(args ? METHODS : PROPERTIES, name);
    if (isClaim ? !isKnown : index === steps.length - 1) {
      const isUncalled = !isClaim || (!args && (name === "throw" || Object.hasOwn(METHODS, name)));
      if (isUncalled) leave("its chain is not finished, so it verifies nothing", "Finish it");
      leave(`no check stands for ${written}`, "Keep it, or make it a check with check.extend");
    }
    if (isClaim) claims.push({ name, args, flags: new Set(flags) });
    if (name === "all") flags.delete("any");
    if (FLAG.test(name) || name === "throw") flags.add(name);
    if (name === "property") flags.delete("throw");
  }
  return claims;
}

function joined(writer: Writer, first: Subject, claims: readonly Claim[]): string {
  let subject = claims.length === 1 ? first : { ...first, replace: undefined }, text = "";
  for (const claim of claims) {
    const { name, args, flags } = claim, isNegated = flags.has("not");
    if (name === "throw") leave("it calls a part of the value", "Use checkCode on that part");
    const steps = (args ? METHODS : PROPERTIES)[name]!(
      writer,
      { ...subject, isNegated, flags },
      args ?? [],
    );
    text += steps;
    if (claim === claims.at(-1)) break;
    // `property` moves chai on to the property's value. Other words leave it where it is.
    const movesOn = name === "property";
    if (movesOn ? isNegated : /^whoseSize|\.which\./.test(steps)) {
      leave("its chain is too involved");
    }
    if (movesOn) subject = { isNegated, isUntyped: false };
    text += movesOn && args!.length === 1 ? ".which." : ".and.";
  }
  // One `check` compares in one way.
  const isDeep = claims.some(({ name, flags }) => name === "eql" || flags.has("deep"));
  if (isDeep && writer.traits.has("ByIdentity")) leave("its chain is too involved");
  return text;
}

/** chai returns the assertion, so a caller of the function may go on with the chain. */
function requireChainEnds({ place, survey }: Writer): void {
  if (!place.isValueUsed) return;
  const owner = place.form === "result" ? enclosing(place.whole, isFunction)! : undefined;
  const isCallback = owner?.parent?.type === "CallExpression";
  const isDropped = (call: Node): boolean => call.parent!.type === "ExpressionStatement";
  if (!isCallback && !(owner && callsOf(owner, survey)?.every(isDropped))) {
    leave("its result is used, and a check returns something else");
  }
}

function throwing(
  writer: Writer,
  code: Node,
  [{ args, flags }, ...rest]: [Claim, ...Claim[]],
): string {
  const [first, second, message] = requireArguments(args!, 0, 3).map((arg) =>
    kindOf(arg) === "nullish" || isUndefined(arg) ? undefined : arg
  );
  useMessage(writer, message);
  requireSynchronous(code);
  if (flags.has("not")) {
    if (first || second || rest.length > 0) leaveNegated();
    return writer.checkCode(withoutResult(writer, code), "doesNotThrow()");
  }
  const isText = (node: Node | undefined): boolean =>
    /^(string|regexp)$/.test((node && kindOf(node)) ?? "");
  const [type, part] = isText(first) ? [undefined, first] : [first, second];
  const isInstance = type !== undefined && kindOf(type) === "error";
  if ((type && !isInstance && !isClass(type, writer.survey)) || (part && !isText(part))) {
    leaveUnknownError();
  }
  const steps = [
    `throws(${type && !isInstance ? writer.text(type) : ""})${messagePart(writer, part)}`,
    ...isInstance ? [`isSameReferenceAs(${writer.text(type)})`] : [],
    ...rest.length > 0 ? [joined(writer, { isNegated: false, isUntyped: true }, rest)] : [],
  ].join(".and.");
  requireErrorThrown(writer, code, steps);
  return writer.checkCode(code, steps);
}

/** The checks for these words, where something else starts the chain. */
export function chaiSteps(writer: Writer, subject: Subject, steps: readonly ChaiStep[]): string {
  writer.isChai = true;
  return joined(writer, subject, claimsIn(steps));
}

export function chaiChain(writer: Writer, actual: Node, steps: readonly ChaiStep[]): string {
  const [first, ...rest] = claimsIn(steps);
  writer.isChai = true;
  if (writer.assertion.origin.library === "expect" || first!.name === "throw") {
    requireChainEnds(writer);
  }
  return first!.name === "throw"
    ? throwing(writer, actual, [first!, ...rest])
    : chainOn(writer, actual, false, (subject) => joined(writer, subject, [first!, ...rest]));
}
