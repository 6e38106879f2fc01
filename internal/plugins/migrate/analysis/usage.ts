// What the rest of a file does with a value. Without types, that is the best clue to its kind.

import { bindingOf, resolve } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import {
  enclosing,
  isAssigned,
  isFunction,
  lastNameOf,
  memberOf,
  unwrap,
} from "../../ast/nodes.ts";
import { isPromise } from "../../ast/promises.ts";
import type { Node } from "../../ast/syntax.ts";
import { type Survey, usesOf } from "./survey.ts";
import { alternativesOf, declarationOf, isNull, isUndefined, kindOf } from "./visible_kind.ts";

const LIST_USE =
  /\b([\w$]+)!?(?:(?:\?\.)?\[\d|\??\.(?:push|map|filter|join|at|sort|every|some)\()/g;
const GIVES_LIST = /^(map|filter|slice|sort|toSorted|concat|flat|flatMap|toArray)$/;
const CLASS_USE = /\b(?:new|instanceof|extends)\s+([\w$.]+)/g;

function namesFoundBy(pattern: RegExp): (survey: Survey) => Set<string> {
  return cached((survey: Survey) =>
    new Set(Array.from(survey.text.matchAll(pattern), (it) => it[1]!))
  );
}

const listNames = namesFoundBy(LIST_USE);
const classNames = namesFoundBy(CLASS_USE);

/** Whether the value is an array or a string, or the file indexes or maps one of its name. */
export function isUsedAsList(value: Node, survey: Survey): boolean {
  const kind = kindOf(value), node = resolve(value);
  if (kind !== undefined) return kind === "array" || kind === "string";
  return node.type === "CallExpression"
    ? GIVES_LIST.test(memberOf(node.callee) ?? "")
    : listNames(survey).has(lastNameOf(value));
}

/** For a value whose `length` is read: whether it is a list, rather than a function, say. */
export function isListWithLength(value: Node, survey: Survey): boolean {
  const node = unwrap(value);
  const name = lastNameOf(node.type === "CallExpression" ? node.callee : node);
  const isPlural = /[^su]s$|list$|array$|stack$|children$|All$/i.test(name);
  return isUsedAsList(value, survey) || (isPlural && kindOf(value) === undefined);
}

export function isCapitalized(value: Node): boolean {
  return /^[A-Z](\w*[a-z]|$)/.test(lastNameOf(value));
}

/** A member such as `Errors.NotFound` is as likely to be a message, so a capital is not enough. */
export function isClass(value: Node, survey: Survey): boolean {
  const kind = kindOf(value), node = resolve(value), alternatives = alternativesOf(node);
  if (alternatives.length > 0) return alternatives.every((part) => isClass(part, survey));
  if (kind !== undefined && kind !== "function") return kind === "class";
  const name = lastNameOf(value), text = survey.textOf(unwrap(value));
  if (classNames(survey).has(text) || /^Deno\.errors\.|(Class|Constructor|Ctor)$/.test(text)) {
    return true;
  }
  const isMember = memberOf(node) !== undefined;
  if (isMember && /^[A-Z]/.test(lastNameOf(node.object))) return false;
  const isDefinedElsewhere = node.type === "Identifier" && bindingOf(node)?.form !== "value";
  return /^(\$?[A-Z]\w*)?(Error|Exception)$/.test(name) ||
    ((isDefinedElsewhere || kind === "function") && isCapitalized(node.id ?? node));
}

function isAwaitedAt(use: Node, survey: Survey): boolean {
  const parent = use.parent!, after = survey.text.slice(use.range[1], use.range[1] + 12);
  if (isAssigned(use)) return isPromise(parent.right);
  return parent.type === "AwaitExpression" ||
    /^(\.(then|catch|finally)\(|\)\.(resolves|rejects))/.test(after);
}

const isAwaited = cached((uses: readonly Node[], survey: Survey) =>
  uses.some((use) => isAwaitedAt(use, survey))
);

/** Whether the value is made, typed, named or awaited as a promise is. */
export function isUsedAsPromise(value: Node, survey: Survey): boolean {
  const node = unwrap(value), binding = node.type === "Identifier" ? bindingOf(node) : undefined;
  if (isPromise(node)) return true;
  if (kindOf(node) !== undefined || resolve(node).type === "AwaitExpression") return false;
  return /^promise\d*$|[a-z]Promise\d*$/.test(lastNameOf(node)) ||
    declarationOf(node)?.typeAnnotation?.typeAnnotation?.typeName?.name === "Promise" ||
    (binding !== undefined && isAwaited(usesOf(node, survey), survey));
}

/** The functions that assign a variable. Undefined stands for the top level. */
const assignersOf = cached((uses: readonly Node[]) =>
  new Set(uses.filter(isAssigned).map((use) => enclosing(use, isFunction)))
);

/**
 * The declaration of a variable that starts empty and that only callbacks assign. The compiler takes
 * it to be still empty, so it offers only the checks for null.
 */
export function assignedByCallback(value: Node, survey: Survey): Node | undefined {
  const declared = declarationOf(value), declarator = declared?.parent;
  if (declarator?.type !== "VariableDeclarator") return undefined;
  const { init } = declarator, owner = enclosing(value, isFunction);
  const assigners = assignersOf(usesOf(value, survey));
  const isEmpty = !init || isNull(init) || isUndefined(init);
  const isNarrowed = isEmpty && owner === enclosing(declarator, isFunction) &&
    assigners.size > 0 && !assigners.has(owner);
  return isNarrowed ? declared : undefined;
}
