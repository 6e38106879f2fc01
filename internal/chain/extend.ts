import { refuse } from "../base/arguments.ts";
import { cannot } from "../base/errors.ts";
import { IS_UNFINISHED } from "../builder/body.ts";
import { quoteWindow } from "../message/values/escape.ts";
import type { CheckDefinition } from "./apply.ts";
import type { EntryPoint } from "./call_site.ts";
import { type ChainClass, methodFor } from "./chain.ts";

/** Gives `Check` a method for each name. To keep the import quick, each is defined at its first call. */
export function addChecks(
  Check: ChainClass,
  names: Iterable<string>,
  define: (name: string) => CheckDefinition,
): ChainClass {
  for (const name of names) {
    const value: EntryPoint & { [IS_UNFINISHED]?: true } = methodFor(name, define);
    // A body that returns this method has named a check without calling it.
    value[IS_UNFINISHED] = true;
    Object.defineProperty(Check.prototype, name, { value });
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
): Map<string, CheckDefinition> {
  if (typeof checks !== "object" || checks === null || Array.isArray(checks)) {
    refuse("extend", "an object of checks, such as { isEven }", checks);
  }
  const entries = Object.entries(checks).filter(([name, value]) => !isLoaderKey(name, value));
  if (entries.length === 0 && "default" in checks) {
    cannot("use extend", "the module has only a default export. Give it that export itself.");
  }
  return new Map(entries.map(([name, run]): [string, CheckDefinition] => {
    if (typeof run !== "function") refuse("extend", `a function for ${quoteWindow(name, 80)}`, run);
    if (isTaken(name)) {
      cannot(`add the check ${quoteWindow(name, 80)}`, "the name is taken. Choose another.");
    }
    return [name, {
      name,
      run: (context, args) => args.length === 0 ? run(context) : run(context, ...args),
      arity: 0,
      suitsPromise: () => run.acceptsPromise === true,
      isCustom: true,
    }];
  }));
}
