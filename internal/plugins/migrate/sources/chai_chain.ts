// A chain of chai's words, as in `expect(list).to.be.an("array").that.is.not.empty`.

import { enclosing, isFunction } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";
import { callsOf, type Step } from "../analysis/assertions.ts";
import { isClass } from "../analysis/usage.ts";
import { kindOf } from "../analysis/visible_kind.ts";
import { leave, leaveNegated } from "../refusal.ts";
import type { Writer } from "../rewrite/writer.ts";
import { METHODS, PROPERTIES } from "./chai_words.ts";
import { requireArguments } from "./shared/arguments.ts";
import {
  checkNotThrown,
  checkThrown,
  leaveUnknownError,
  messagePart,
  requireSynchronous,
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

function stepsForClaims(writer: Writer, claims: readonly Claim[]): string {
  writer.isChai = true;
  // Each claim is about the same value, so none may start the chain with another.
  if (claims.length > 1) writer.mayReplace = false;
  let text = "";
  for (const claim of claims) {
    const { name, args, flags } = claim, isNegated = flags.has("not");
    if (name === "throw") leave("it calls a part of the value", "Use checkCode on that part");
    writer.flags = flags;
    writer.isNegated = isNegated;
    const steps = (args ? METHODS : PROPERTIES)[name]!(writer, args ?? []);
    text += steps;
    if (claim === claims.at(-1)) break;
    // `property` moves chai on to the property's value. Other words leave it where it is.
    const movesOn = name === "property";
    if (movesOn ? isNegated : /^whoseSize|\.which\./.test(steps)) {
      leave("its chain is too involved");
    }
    if (movesOn) writer.moveOn({ isUntyped: false });
    text += movesOn && args!.length === 1 ? ".which." : ".and.";
  }
  // One chain cannot compare both deeply and by identity.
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

function throwing(writer: Writer, code: Node, { args, flags }: Claim, rest: Claim[]): string {
  const [first, second, message] = requireArguments(args!, 0, 3)
    .map((arg) => kindOf(arg) === "nullish" ? undefined : arg);
  writer.because(message);
  requireSynchronous(code);
  if (flags.has("not")) {
    if (first || second || rest.length > 0) leaveNegated();
    return checkNotThrown(writer, code);
  }
  const isText = (node: Node | undefined): boolean =>
    /^(string|regexp)$/.test((node && kindOf(node)) ?? "");
  const [type, part] = isText(first) ? [undefined, first] : [first, second];
  const isInstance = type !== undefined && kindOf(type) === "error";
  if ((type && !isInstance && !isClass(type, writer.survey)) || (part && !isText(part))) {
    leaveUnknownError();
  }
  let steps = writer.call("throws", isInstance ? undefined : type) + messagePart(writer, part);
  if (isInstance) steps += `.and.isSameReferenceAs(${writer.text(type)})`;
  writer.moveOn({ isUntyped: true });
  if (rest.length > 0) steps += `.and.${stepsForClaims(writer, rest)}`;
  return checkThrown(writer, code, steps);
}

/** The checks for these words, where something else starts the chain. */
export function chaiSteps(writer: Writer, steps: readonly ChaiStep[]): string {
  return stepsForClaims(writer, claimsIn(steps));
}

export function chaiChain(writer: Writer, actual: Node, steps: readonly ChaiStep[]): string {
  const claims = claimsIn(steps), isThrow = claims[0]!.name === "throw";
  if (isThrow || writer.assertion.origin.library === "expect") requireChainEnds(writer);
  if (isThrow) return throwing(writer, actual, claims[0]!, claims.slice(1));
  return writer.chainOn(actual, () => stepsForClaims(writer, claims));
}
