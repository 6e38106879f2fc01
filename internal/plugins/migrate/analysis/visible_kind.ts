// What the syntax alone shows of a value.

import { bindingOf, MOST_HOPS, resolve } from "../../ast/bindings.ts";
import { isFunction, lastNameOf, memberOf, partsOf, unwrap } from "../../ast/nodes.ts";
import type { Node } from "../../ast/syntax.ts";

export type VisibleKind =
  | "string"
  | "number"
  | "boolean"
  | "nullish"
  /** Some other value without parts, or any one of those above. */
  | "primitive"
  | "regexp"
  | "array"
  | "function"
  | "class"
  | "error"
  | "date"
  | "object"
  /** It has the type `unknown`, so only the checks for any value compile. */
  | "untyped"
  | undefined;

const BY_TYPE = new Map<string, VisibleKind>([
  ["TemplateLiteral", "string"],
  ["UpdateExpression", "number"],
  ["ArrayExpression", "array"],
  ["ObjectExpression", "object"],
  ["ClassDeclaration", "class"],
  ["ClassExpression", "class"],
  ["TSStringKeyword", "string"],
  ["TSNumberKeyword", "number"],
  ["TSBooleanKeyword", "boolean"],
  ["TSArrayType", "array"],
  ["TSTupleType", "array"],
  ["TSUnknownKeyword", "untyped"],
]);
const BY_CLASS = new Map<string, VisibleKind>([["RegExp", "regexp"], ["Date", "date"]]);
const GIVES_STRING =
  /^(String|stringify|text|to(String|ISOString|Fixed|LowerCase|UpperCase)|trim|padStart|repeat|join)$/;
const GIVES_ARRAY = /^(Object\.(keys|values|entries)|Array\.(from|of))$|\.(split|getAll)$/;
const GIVES_NUMBER = /^(Number|parseInt|parseFloat|getTime|indexOf)$/;

export function isPrimitive(kind: VisibleKind): boolean {
  return /^(string|number|boolean|nullish|primitive)$/.test(kind ?? "");
}

/** The value of a string that is written out. */
export function stringOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === "Literal") {
    // Deno drops a byte-order mark from the start of a value.
    const mark = /^.(\\ufeff|\ufeff)/i.test(node.raw!) && !`${node.value}`.startsWith("\ufeff");
    return typeof node.value === "string" ? (mark ? "\ufeff" : "") + node.value : undefined;
  }
  if (node.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  const [part] = node.quasis as unknown as { cooked?: string; value?: { cooked: string } }[];
  return part!.cooked ?? part!.value!.cooked;
}

/** Whether the value is an object or a function, which only its own reference equals under `===`. */
export function isReference(kind: VisibleKind): boolean {
  return kind !== undefined && kind !== "untyped" && !isPrimitive(kind);
}

export function isUndefined(expression: Node): boolean {
  const { type, name, operator } = unwrap(expression);
  return type === "Identifier" ? name === "undefined" : operator === "void";
}

export function isNull(expression: Node): boolean {
  const node = unwrap(expression);
  return node.type === "Literal" && node.raw === "null";
}

export function kindOf(expression: Node, hops = 0): VisibleKind {
  if (hops > MOST_HOPS) return undefined;
  const declared = declaredKindOf(unwrap(expression));
  if (declared !== undefined) return declared;
  const node = resolve(expression);
  if (isUndefined(node) || isNull(node)) return "nullish";
  if (isFunction(node)) return "function";
  switch (node.type) {
    case "Literal":
      if (node.regex) return "regexp";
      return /^(string|number|boolean)$/.test(typeof node.value)
        ? typeof node.value as VisibleKind
        : "primitive";
    case "UnaryExpression":
      return node.operator === "typeof" ? "string" : node.operator === "!" ? "boolean" : "number";
    case "BinaryExpression":
      return kindOfOperation(node, hops + 1);
    case "NewExpression": {
      const name = lastNameOf(node.callee);
      return BY_CLASS.get(name) ?? (/(Error|Exception)$/.test(name) ? "error" : "object");
    }
    case "TaggedTemplateExpression":
      return /^(raw|(de|out)dent|stripIndents?)$/.test(lastNameOf(node.tag)) ? "string" : undefined;
    case "ConditionalExpression":
    case "LogicalExpression": {
      const [first, second] = alternativesOf(node).map((part) =>
        kindOf(part, hops + MOST_HOPS / 3)
      );
      return first === second ? first : undefined;
    }
    case "AwaitExpression":
      return kindOf(node.argument, hops + 1);
    case "CallExpression":
      return kindOfResult(unwrap(node.callee));
    case "Identifier":
    case "MemberExpression":
      return kindByName(node);
    default:
      return BY_TYPE.get(node.type);
  }
}

/** The values of which `a ?? b` or `test ? a : b` gives one. */
export function alternativesOf(node: Node): Node[] {
  if (node.type === "LogicalExpression") return [node.left, node.right];
  return node.type === "ConditionalExpression" ? [node.consequent as Node, node.alternate!] : [];
}

/** The parameter or variable that a name refers to, where it stands alone with its type. */
export function declarationOf(node: Node): Node | undefined {
  const at = node.type === "Identifier" ? bindingOf(node)?.at : undefined;
  const declared = at?.type === "VariableDeclarator" ? at.id : at;
  return declared?.type === "Identifier" ? declared : undefined;
}

function declaredKindOf(node: Node): VisibleKind {
  const declared = declarationOf(node);
  if (declared === undefined) return undefined;
  const type = declared.typeAnnotation?.typeAnnotation;
  if (!type) return declared.parent!.type === "CatchClause" ? "untyped" : undefined;
  if (declared.optional) return undefined;
  return /^(Readonly)?Array$/.test(type.typeName?.name ?? "") ? "array" : BY_TYPE.get(type.type);
}

function kindOfOperation({ operator, left, right }: Node, hops: number): VisibleKind {
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return "boolean";
  if (operator !== "+") return "number";
  const kinds = [kindOf(right, hops), kindOf(left, hops)];
  if (kinds.includes("string")) return "string";
  return kinds.includes("number") ? "number" : "primitive";
}

function kindOfResult(callee: Node): VisibleKind {
  const name = lastNameOf(callee), owner = memberOf(callee) && callee.object.name;
  if (GIVES_STRING.test(name)) return "string";
  if (GIVES_ARRAY.test(`${owner}.${name}`)) return "array";
  const isClock = name === "now" && (owner === "Date" || owner === "performance");
  return GIVES_NUMBER.test(name) || owner === "Math" || isClock ? "number" : undefined;
}

function kindByName(node: Node): VisibleKind {
  const name = lastNameOf(node), owner = memberOf(node) && node.object.name;
  if (/^(NaN|Infinity)$/.test(name) || owner === "Math" || owner === "Number") return "number";
  return memberOf(node) && /^(length|byteLength)$/.test(name) ? "number" : undefined;
}

/** Whether `isWanted` accepts any value in a literal, at any depth, or else the value itself. */
export function hasLeaf(value: Node, isWanted: (leaf: Node) => boolean, hops = 0): boolean {
  const node = resolve(value), parts = hops > MOST_HOPS ? undefined : partsOf(node);
  // Constants may refer to each other, so each one that is followed counts towards the limit.
  const next = node === unwrap(value) ? hops : hops + MOST_HOPS / 3;
  return parts?.some((part) => hasLeaf(part, isWanted, next)) ?? isWanted(node);
}
