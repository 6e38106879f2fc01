import { refuse, requireAmount, requireClassPairs, requireOptions } from "../base/arguments.ts";
import { DEFAULTABLE_OPTIONS, rulesOf, STRICT } from "../compare/options/rules.ts";
import { type ClassPrinter, USUAL_STYLE } from "../message/values/style.ts";
import type { ComparisonSettings } from "./compare_values.ts";
import type { Settings } from "./context.ts";

export const USUAL_SETTINGS: Settings = {
  rules: STRICT,
  style: USUAL_STYLE,
  isStrict: false,
  polling: { timeout: 1000, interval: 20, during: 100 },
};

/** The options of `check.configure`. */
export interface Configuration<
  Compared extends readonly unknown[] = never[],
  Printed extends readonly unknown[] = never[],
> extends ComparisonSettings<Compared> {
  /** Pairs of a class and the function that gives the text of one of its instances in messages. */
  readonly printers?:
    | { readonly [Index in keyof Printed]: ClassPrinter<Printed[Index]> }
    | undefined;
  /** Whether a doubtful call is a misuse. Otherwise it passes with a warning. */
  readonly strict?: boolean | undefined;
  /** Whether the runner, and so the editor, shows its own diff wherever that diff would be true. */
  readonly runnerDiff?: boolean | undefined;
  /** Defaults, in milliseconds, for `check.eventually`, `check.until` and `check.consistently`. */
  readonly polling?: {
    readonly timeout?: number | undefined;
    readonly interval?: number | undefined;
    readonly during?: number | undefined;
  } | undefined;
}

const NAME = "check.configure";

/** `settings`, with what the user gave to `check.configure` laid over them. */
export function configured(
  { rules, style, isStrict, polling: usual }: Settings,
  options: unknown,
): Settings {
  requireOptions(NAME, options, [
    ...DEFAULTABLE_OPTIONS,
    "printers",
    "strict",
    "runnerDiff",
    "polling",
  ]);
  const {
    printers = [],
    strict = isStrict,
    runnerDiff = style.hasRunnerDiff,
    polling = {},
    ...comparing
  } = options as Configuration;
  requireClassPairs(NAME, "printers", printers);
  for (const [option, value] of Object.entries({ strict, runnerDiff })) {
    if (typeof value !== "boolean") refuse(NAME, `true or false for ${option}`, value);
  }
  requireOptions(NAME, polling, Object.keys(usual));
  const times = Object.entries(polling).filter(([, time]) => time !== undefined);
  for (const [option, time] of times) requireAmount(NAME, `a time for polling.${option}`, time);
  return {
    polling: { ...usual, ...Object.fromEntries(times) },
    isStrict: strict,
    // The usual rules have a quick path, which printers alone must not lose.
    rules: Object.keys(comparing).length === 0 ? rules : rulesOf(NAME, "equal", comparing, rules),
    style: { ...style, hasRunnerDiff: runnerDiff, printers: [...printers, ...style.printers] },
  };
}
