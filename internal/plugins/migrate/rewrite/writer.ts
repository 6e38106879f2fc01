// Writes the chain for one assertion, and notes what it needs.

import type { Node } from "../../ast/syntax.ts";
import type { Dialect } from "../analysis/libraries.ts";
import { assignedByCallback, isUsedAsPromise } from "../analysis/usage.ts";
import { kindOf, type VisibleKind } from "../analysis/visible_kind.ts";
import { leave } from "../refusal.ts";
import { Copier } from "./copier.ts";
import { type Export, type Name, nameOfExport, nameOfVariant, type Trait } from "./names.ts";
import { type Place, placeOf } from "./placement.ts";

/** The value that the next check is about. */
export interface Subject {
  /** Whether only the checks for any value compile, as for `unknown`. */
  readonly isUntyped: boolean;
  /** Undefined where the chain has moved on, as to the result of a promise. */
  readonly node?: Node;
  readonly kind?: VisibleKind;
}

/** Pairs of opposite checks. The opposite reads better than `not`. */
const OPPOSITES = new Map([
  ["isEqualTo", "isNotEqualTo"],
  ["isSameReferenceAs", "isDistinctFrom"],
  ["isInstanceOf", "isNotInstanceOf"],
  ["isNull", "isNotNull"],
  ["isUndefined", "isDefined"],
  ["hasAValue", "hasNoValue"],
  ["isEmpty", "isNotEmpty"],
  ["isTruthy", "isFalsy"],
].flatMap(([one, other]) => [[one, other], [other, one]]));

/** The checks that compile whatever the type of the value. */
const FOR_ANY_VALUE =
  /^(is(Not)?(EqualTo|Null|InstanceOf)|is(Same|Distinct|Defined|Undefined|Truthy|Falsy|OfType)|has(AValue|NoValue|Nested))/;
/** The checks that take a promise, and those that a promise would have failed anyway. */
const SUITS_A_PROMISE =
  /^(is(SameReferenceAs|DistinctFrom|InstanceOf|Undefined|Null|Falsy)|hasNoValue)\(|^isEqualTo\([a-z]\w*\)/;

export function subjectOf(node: Node): Subject {
  // The type of `found && found.name` is a union, which has no more checks than `unknown`.
  const kind = kindOf(node), isUnion = node.operator === "&&" && kind === undefined;
  return { node, kind, isUntyped: kind === "untyped" || isUnion };
}

/** The steps of a chain are written before its start, since they decide what it checks, and how. */
export class Writer extends Copier {
  readonly place: Place = placeOf(this.assertion.node);
  readonly dialect: Dialect | undefined = this.assertion.origin.dialect;
  readonly usedNames = new Set<Name>();
  /** The calls of the old library that this conversion removes. */
  readonly replaced: Node[] = [];
  /** How the chain compares. Add to it before `check` or `checkCode` is called. */
  readonly traits = new Set<Trait>();
  /** Whether the chain starts with `checkCode`. */
  isCode = false;
  /** Whether the assertion is in the style of chai, which Vitest has too. */
  isChai = false;
  /** chai's modifiers so far, such as `deep`. Each lasts to the end of the chain. */
  flags: ReadonlySet<string> = new Set();
  subject: Subject = { isUntyped: false };
  isNegated = false;
  /** Whether the steps may still set `value`. */
  mayReplace = false;
  /** What `chainOn` gives to `check`. At first that is the subject. */
  value: Node | string = "";
  /** The call of `because`, with its dot. */
  #because = "";

  name(name: Export): string {
    return this.#use(nameOfExport(name, this.survey));
  }

  /** A call of a matcher, such as `match.any(Object)`. */
  match(name: string, argument: string): string {
    return `${this.name("match")}.${name}(${argument})`;
  }

  /** Keeps an assertion's message. Other libraries take any value, `because` only a string. */
  because(message: Node | undefined): void {
    if (message === undefined) return;
    const { head, origin } = this.assertion, kind = kindOf(message), [value] = head.arguments;
    if (kind === "error") leave("it throws an error of its own", "Write it with if and throw");
    // In `assert(!error, error)` the check shows the value anyway.
    const isShown = message.type === "Identifier" && value !== message &&
      this.survey.textOf(value!).replace(/^!/, "") === message.name;
    if (kind === "nullish" || isShown) return;
    const isText = kind === "string" || (this.survey.isTyped && origin.library !== "node");
    const asText = kind ? this.call("String", message) : `${this.operand(message)}?.toString()`;
    this.#because = this.call(".because", isText ? message : asText);
  }

  not(step: string): string {
    return this.isNegated ? `not.${step}` : step;
  }

  /** A call of a check. If the assertion is negated, of its opposite or under `not`. */
  step(name: string, ...args: readonly (Node | string | undefined)[]): string {
    return this.call(this.isNegated ? OPPOSITES.get(name) ?? `not.${name}` : name, ...args);
  }

  /** Makes the chain start with a part of the checked expression, such as the `a` of `a === b`. */
  moveTo(part: Node, isNegated: boolean): void {
    this.value = part;
    this.subject = subjectOf(part);
    this.isNegated = isNegated;
  }

  /** Notes that the chain goes on with a value that the source does not name, as after `which`. */
  moveOn({ isUntyped }: Subject): void {
    this.subject = { isUntyped };
    this.mayReplace = false;
  }

  /** The whole chain, where the steps depend on the subject. */
  chainOn(actual: Node, writeSteps: () => string): string {
    const { head, origin, returned } = this.assertion, { isTyped } = this.survey;
    // In `assertEquals<T>(a, b)`, T is the type of the checked value. Elsewhere it may not be.
    const isShared = head.typeArguments && /^assert(Not)?Equals$/.test(origin.path.join());
    const given = isShared ? this.source(head.typeArguments.range) : "";
    // Where the compiler wrongly takes a variable to be still null, a type argument corrects it.
    const declared = isTyped ? assignedByCallback(actual, this.survey) : undefined;
    const annotation = declared?.typeAnnotation?.typeAnnotation, subject = subjectOf(actual);
    const isUntyped = subject.isUntyped || given === "<unknown>" || (!!declared && !annotation);
    this.subject = { ...subject, isUntyped: isTyped && isUntyped };
    this.value = actual;
    this.mayReplace = !returned && !given;
    const steps = writeSteps();
    const type = annotation ? this.source(annotation.range) : declared ? "any" : "";
    const needsType = this.value === actual && /null|undefined|^any$/.test(type) &&
      !FOR_ANY_VALUE.test(steps);
    return this.check(this.value, steps, needsType ? `<${type}>` : given);
  }

  check(value: Node | string, steps: string, typeArguments = ""): string {
    const isPromise = typeof value !== "string" && isUsedAsPromise(value, this.survey);
    if (isPromise && !SUITS_A_PROMISE.test(steps)) {
      leave("its value is a promise, which a check refuses", "Await it, and run the fix again");
    }
    return `${this.start(value, false, typeArguments)}.${steps}`;
  }

  checkCode(code: Node | string, steps: string): string {
    return `${this.start(code, true)}.${steps}`;
  }

  /** The chain up to its first check. If it starts with a call of a helper, that call stays. */
  start(value: Node | string, isCode: boolean, typeArguments = ""): string {
    const { head, returned } = this.assertion, because = this.#because;
    this.isCode = isCode;
    if (returned) {
      if (value !== returned.arguments[0]) leave("its helper would have to check another value");
      return this.source(head.range) + because;
    }
    if (isCode && this.traits.size === 0) return this.call(this.name("checkCode"), value) + because;
    // A variant is declared with `check`, so that is imported either way.
    let check = this.name("check");
    if (this.traits.size > 0) check = this.#use(nameOfVariant(this.traits, this.survey));
    return this.call(check + (isCode ? ".code" : typeArguments), value) + because;
  }

  #use(name: Name): string {
    this.usedNames.add(name);
    return name.local;
  }
}
