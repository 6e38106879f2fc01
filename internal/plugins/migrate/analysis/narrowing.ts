// Some assertion functions narrow the type of a variable, which a chain cannot. The syntax does not
// show types, so this goes by how the lines after the call use the variable.

import { bindingOf, resolve } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { enclosing, isAssigned, keyOf, lastNameOf, memberOf, unwrap } from "../../ast/nodes.ts";
import { roleOf } from "../../ast/origin.ts";
import type { Node } from "../../ast/syntax.ts";
import { leave } from "../refusal.ts";
import type { Assertion } from "./assertions.ts";
import { originOf } from "./libraries.ts";
import { within } from "./ranges.ts";
import type { Survey } from "./survey.ts";
import { isPrimitive, kindOf } from "./visible_kind.ts";

interface Narrowed {
  readonly node: Node;
  /** "presence" only rules out null and undefined; "variant" picks a member of a union. */
  readonly to: "presence" | "type" | "variant";
  /** The field that tells the variants apart. */
  readonly tag?: string;
  /** Set for the `a` of `a && a.b === 1`, which is mostly there so that `a.b` compiles. */
  readonly isNullGuard?: boolean;
}

const TAG = /^(_?tag|type|kind|status|state|ok|success|done|valid|is(Ok|Err|Error|Valid|Success))$/;
const GUARD = /^is[A-Z]/;
const GUARD_OF_ITSELF = /^is(Ok|Err|Some|None|Left|Right|Success|Failure)$/;
const PAYLOAD = /^(value|data|error|result)$/;

function presenceOf(expression: Node): Narrowed[] {
  const node = unwrap(expression);
  if (node.type === "AssignmentExpression") return presenceOf(node.left);
  const owner = node.type === "CallExpression" ? node.callee : node.object;
  const hasOptionalStep = (part: Node | undefined): boolean =>
    part !== undefined && (part.optional || hasOptionalStep(part.callee ?? part.object));
  return [{ node, to: "presence" }, ...hasOptionalStep(node) ? presenceOf(owner) : []];
}

/** What a test of the field `tag` tells of its object, or of the names destructured with it. */
function variantsBy(expression: Node): Narrowed[] {
  const node = unwrap(expression), tag = lastNameOf(node);
  if (!TAG.test(tag)) return [];
  if (memberOf(node) !== undefined) return [{ node: unwrap(node.object), to: "variant", tag }];
  const pattern = bindingOf(node)?.at.id;
  return (pattern?.type === "ObjectPattern" ? pattern.properties : [])
    .filter((property) => PAYLOAD.test(keyOf(property) ?? ""))
    .map(({ value }) => ({ node: value as Node, to: "presence" }));
}

function byEquality(actual: Node, expected: Node): Narrowed[] {
  if (kindOf(expected) === "nullish") return [];
  const isLiteral = unwrap(expected).type === "Literal";
  return [...presenceOf(actual), ...isLiteral ? variantsBy(actual) : []];
}

function byCondition(condition: Node, holds: boolean): Narrowed[] {
  const node = unwrap(condition), { type, operator, left, right } = node;
  if (type === "UnaryExpression") return operator === "!" ? byCondition(node.argument, !holds) : [];
  if (type === "LogicalExpression") {
    const isNullGuard = left.type === "Identifier" && right.type === "BinaryExpression";
    const first = byCondition(left, holds).map((narrowed) => ({ ...narrowed, isNullGuard }));
    return [...first, ...byCondition(right, holds)];
  }
  if (type === "CallExpression") {
    const name = lastNameOf(node.callee), [argument] = node.arguments;
    const guarded = GUARD_OF_ITSELF.test(name) ? argument ?? node.callee.object : argument;
    if (guarded && GUARD.test(name)) return [{ node: unwrap(guarded), to: "type" }];
    return holds ? presenceOf(node) : [];
  }
  const isFlag = !/^(_?tag|type|kind|status|state)$/.test(lastNameOf(node));
  if (type !== "BinaryExpression") {
    return [...holds ? presenceOf(node) : [], ...isFlag ? variantsBy(node) : []];
  }
  if (operator === "instanceof") {
    const isKnown = resolve(left).type === "NewExpression" &&
      resolve(left).callee.name === right.name;
    return isKnown ? [] : [{ node: unwrap(left), to: "type" }];
  }
  if (operator === "in") return holds ? [{ node: unwrap(right), to: "type" }] : [];
  if (!/^[=!]==?$/.test(operator)) return [];
  if (left.operator === "typeof") return [{ node: unwrap(left.argument), to: "type" }];
  if (operator.startsWith("=") === holds) return byEquality(left, right);
  if (kindOf(right) === "nullish") return presenceOf(left);
  return unwrap(right).type === "Literal" || /^[A-Z]/.test(lastNameOf(right))
    ? variantsBy(left)
    : [];
}

function narrowedBy(name: string, [actual, other]: Node[]): Narrowed[] {
  if (actual === undefined) return [];
  if (/^(assert|ok|isOk|isTrue|)$/.test(name)) return byCondition(actual, true);
  if (/^(assertFalse|isFalse)$/.test(name)) return byCondition(actual, false);
  if (/^(assertExists|exists|isDefined|isNotNull)$/.test(name)) return presenceOf(actual);
  if (/^(assertIsError|(assert)?(Not|not)?[iI]nstanceOf)$/.test(name)) {
    return [{ node: unwrap(actual), to: "type" }];
  }
  const isEquality = /^(assertS|s|deepS)trictEquals?$/.test(name);
  return isEquality && other !== undefined ? byEquality(actual, other) : [];
}

/** The steps from a variable to the node, or undefined where the compiler narrows nothing. */
function stepsOf(expression: Node): Node[] | undefined {
  const node = unwrap(expression);
  if (node.type === "Identifier") return [node];
  const before = node.type === "MemberExpression" ? stepsOf(node.object) : undefined;
  return before && [...before, node.property];
}

function reliesOn(use: Node, narrowed: Narrowed, survey: Survey): boolean {
  const parent = use.parent!, { to, tag, isNullGuard } = narrowed;
  switch (parent.type) {
    case "ChainExpression":
      return reliesOn(parent, narrowed, survey);
    case "TSNonNullExpression":
      return to !== "presence" && reliesOn(parent, narrowed, survey);
    case "MemberExpression":
      if (parent.object !== use) return true;
      return to === "presence" ? !parent.optional : memberOf(parent) !== tag || tag === undefined;
    case "CallExpression": {
      if (parent.arguments[0] !== use) return true;
      const origin = originOf(parent.callee, survey);
      if (origin === undefined) return to === "type" || roleOf(parent.callee, survey) !== "check";
      return to === "type" && /Match|Includes|Greater|Less|Almost/i.test(origin.path.join());
    }
    case "Property":
      return !isNullGuard;
    case "BinaryExpression":
      return !/^([=!]==?|instanceof)$/.test(parent.operator);
    case "UnaryExpression":
      return parent.operator === "-";
    default:
      return !/^(TSAsExpression|TemplateLiteral|IfStatement|LogicalExpression)$/.test(parent.type);
  }
}

/** Goes from a variable along the members, as far as the code does, or to an assignment. */
function followMembers(variable: Node, members: Node[], { textOf }: Survey): Node | undefined {
  let use = variable;
  for (const member of members) {
    if (isAssigned(use)) break;
    const object = use.parent!.type === "TSNonNullExpression" ? use.parent! : use;
    use = object.parent!;
    if (use.object !== object || textOf(use.property) !== textOf(member)) return undefined;
  }
  return use;
}

/** Whether the use is in a later assertion of the same block that gives it a class. */
function isNarrowedAgain(use: Node, block: Node, survey: Survey): boolean {
  const call = use.parent!.operator === "instanceof" ? use.parent!.parent! : use.parent!;
  if (call.type !== "CallExpression" || call.parent!.parent !== block) return false;
  const name = originOf(call.callee, survey)?.path.join() ?? "?";
  return call === use.parent
    ? /^assert(IsError|InstanceOf)$/.test(name)
    : /^(assert|ok|)$/.test(name);
}

interface Search {
  /** The offset of the use that ended the search. */
  readonly until: number;
  readonly isReliedOn: boolean;
}

/** The last search for each value in a block. It answers for the assertions up to its end too. */
const searchesIn = cached((_block: Node) => new Map<string, Search>());

function isReliedOn(narrowed: Narrowed, call: Node, survey: Survey): boolean {
  const { node, to, tag, isNullGuard } = narrowed, [root, ...members] = stepsOf(node) ?? [];
  if (root === undefined) return false;
  const kind = kindOf(node), binding = bindingOf(root);
  const isKnown = kind !== undefined && kind !== "untyped" && kind !== "nullish";
  const isImported = members.length === 0 && binding?.form === "import";
  // There is nothing left to narrow.
  if (to === "presence" ? isKnown || isImported : isKnown && isPrimitive(kind)) return false;
  const isScope = ({ type, parent }: Node): boolean =>
    /^(Program|SwitchCase)$/.test(type) ||
    (type === "BlockStatement" && !/^(TryStatement|CatchClause)$/.test(parent!.type));
  const block = enclosing(call, isScope)!, searches = searchesIn(block);
  const key = [survey.textOf(node), to, tag, isNullGuard].join();
  const known = searches.get(key);
  if (known !== undefined && known.until >= call.range[1]) return known.isReliedOn;

  let search = { until: block.range[1], isReliedOn: false };
  for (const later of within(survey.names.get(root.name)!, [call.range[1], block.range[1]])) {
    const use = bindingOf(later) === binding ? followMembers(later, members, survey) : undefined;
    if (use === undefined) continue;
    const isOver = isAssigned(use) || isNarrowedAgain(use, block, survey);
    if (!isOver && !reliesOn(use, narrowed, survey)) continue;
    search = { until: later.range[0], isReliedOn: !isOver };
    break;
  }
  searches.set(key, search);
  return search.isReliedOn;
}

export function requireNoNarrowing({ node: call, origin }: Assertion, survey: Survey): void {
  if (!survey.isTyped && !/^\s*\/\/\s*@ts-check/m.test(survey.text.slice(0, 1000))) return;
  const found = narrowedBy(origin.path[0] ?? "", call.arguments)
    .find((narrowed) => isReliedOn(narrowed, call, survey));
  if (found === undefined) return;
  leave(
    `later lines may rely on it to narrow the type of ${survey.textOf(found.node)}`,
    "Go on with the value of a check, as in const user = check(found).hasAValue().value",
  );
}
