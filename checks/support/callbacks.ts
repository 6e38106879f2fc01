// The functions that a check calls with one value, where those of arrays get an index too.

import { requireFunction } from "../../internal/base/arguments.ts";
import { misuse } from "../../internal/base/errors.ts";
import { sourceOf } from "../../internal/inspect/source.ts";
import { type Context, situationOf } from "../../internal/logic/context.ts";

const SECOND_PARAMETER = /^\((?:[\w$\s]+|\{[^{}]*\}|\[[^[\]]*\]),\s*([\w$]+)[^()]*\)\s*=>/;
const BLOCK_BODY = /^(?:\([^()]*\)|[\w$]+)\s*=>\s*\{/;

/** Named functions are let be, since a second parameter of theirs is often optional. */
export function requireCallback(context: Context<unknown>, callback: unknown): void {
  const { checkName } = situationOf(context);
  requireFunction(checkName, callback);
  const code = callback as () => unknown;
  if (code.length < 2 || code.name !== "") return;
  const source = sourceOf(code), [head = "", second] = SECOND_PARAMETER.exec(source) ?? [];
  if (second === undefined || !source.slice(head.length).split(/[^\w$]+/).includes(second)) return;
  misuse(
    `use ${checkName}`,
    "its function reads a second parameter, but is given only the value. For an index, check " +
      "list.entries() with ([index, element]) => ….",
  );
}

/** Whether `callback` is an arrow function with a block that has no way to give a value. */
export function lacksReturn(callback: (value: never) => unknown): boolean {
  const source = sourceOf(callback);
  return BLOCK_BODY.test(source) && !/\breturn\b/.test(source);
}
