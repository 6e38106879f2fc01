import { refuse } from "../base/arguments.ts";
import { misuse } from "../base/errors.ts";
import { IS_UNFINISHED } from "../builder/body.ts";
import { quoteWindow } from "../message/values/escape.ts";
import type { CheckDefinition } from "./apply.ts";
import { type ChainClass, methodFor } from "./chain.ts";

/** Gives `Check` a method for each definition. */
export function addChecks(Check: ChainClass, definitions: Iterable<CheckDefinition>): ChainClass {
  for (const definition of definitions) {
    const value = Object.assign(methodFor(definition), { [IS_UNFINISHED]: true });
    Object.defineProperty(Check.prototype, definition.name, { value });
  }
  return Check;
}

/** Compilers and Node add these keys to a module, so they come along in `{ ...pack }`. */
function isLoaderKey(name: string, value: unknown): boolean {
  return name === "__esModule" || name === "module.exports" ||
    (name === "default" && typeof value !== "function");
}

/** The definitions for what a user gives to `check.extend`. */
export function customDefinitions(
  checks: unknown,
  isTaken: (name: string) => boolean,
): CheckDefinition[] {
  if (typeof checks !== "object" || checks === null || Array.isArray(checks)) {
    refuse("extend", "an object of checks, such as { isEven }", checks);
  }
  const entries = Object.entries(checks).filter(([name, value]) => !isLoaderKey(name, value));
  if (entries.length === 0 && "default" in checks) {
    misuse("use extend", "the module has only a default export. Give it that export itself.");
  }
  return entries.map(([name, run]) => {
    if (typeof run !== "function") refuse("extend", `a function for ${quoteWindow(name, 80)}`, run);
    if (isTaken(name)) {
      misuse(`add the check ${quoteWindow(name, 80)}`, "the name is taken. Choose another.");
    }
    return {
      name,
      run: (context, args) => args.length === 0 ? run(context) : run(context, ...args),
      arity: 0,
      suitsPromise: () => run.acceptsPromise === true,
      isCustom: true,
    };
  });
}
