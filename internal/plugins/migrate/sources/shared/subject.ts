// The value that a check is about, and the chain that starts with it.

import type { Node } from "../../../ast/syntax.ts";
import { assignedByCallback } from "../../analysis/usage.ts";
import { kindOf } from "../../analysis/visible_kind.ts";
import type { Writer } from "../../rewrite/writer.ts";

export interface Subject {
  readonly isNegated: boolean;
  /** Whether only the checks for any value compile, as for `unknown`. */
  readonly isUntyped: boolean;
  /** Undefined where the chain has moved on, as to the result of a promise. */
  readonly node?: Node | undefined;
  /** Makes the chain start with another value than `node`. Undefined where it cannot. */
  readonly replace?: ((value: Node | string) => void) | undefined;
}

/** Gives the steps that follow `check(…)`. */
export type Comparison = (writer: Writer, subject: Subject, expected: Node) => string;

export function subjectOf(node: Node, isNegated = false): Subject {
  // The type of `found && found.name` is a union, which has no more checks than `unknown`.
  const kind = kindOf(node), isUnion = node.operator === "&&" && kind === undefined;
  return { node, isNegated, isUntyped: kind === "untyped" || isUnion };
}

const FOR_ANY_VALUE =
  /^(is(Not)?(EqualTo|Null|InstanceOf)|is(Same|Distinct|Defined|Undefined|Truthy|Falsy|OfType)|has(AValue|NoValue|Nested))/;

/** The whole chain, from `check(actual)` on. */
export function chainOn(
  writer: Writer,
  actual: Node,
  isNegated: boolean,
  stepsFor: (subject: Subject) => string,
): string {
  const { head, origin, returned } = writer.assertion, { isTyped } = writer.survey;
  // Only where both values share a type argument is it the type of the checked one.
  const isShared = head.typeArguments && /^assert(Not)?Equals$/.test(origin.path.join());
  const given = isShared ? writer.source(head.typeArguments.range) : "";
  const declared = isTyped ? assignedByCallback(actual, writer.survey) : undefined;
  const annotation = declared?.typeAnnotation?.typeAnnotation;
  const isUntyped = subjectOf(actual).isUntyped || given === "<unknown>" ||
    (!!declared && !annotation);
  let value: Node | string = actual;
  const replace = returned || given ? undefined : (other: Node | string) => void (value = other);
  const steps = stepsFor({ node: actual, isNegated, isUntyped: isTyped && isUntyped, replace });
  const type = annotation ? writer.source(annotation.range) : declared ? "any" : "";
  const needsType = value === actual && /null|undefined|^any$/.test(type) &&
    !FOR_ANY_VALUE.test(steps);
  return writer.check(value, steps, needsType ? `<${type}>` : given);
}

export function not({ isNegated }: Subject, step: string): string {
  return isNegated ? `not.${step}` : step;
}
