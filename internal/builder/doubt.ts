import { requireString } from "../base/arguments.ts";
import { type Context, requireContext } from "./context.ts";

/**
 * Marks the running check as doubtful. If it then passes, the user gets one warning for their line,
 * or in strict mode a misuse.
 *
 * ```ts
 * import { type Context, doubt } from "@checkthat/check/extend";
 * function doubtRelativePath(context: Context<unknown>, path: string) {
 *   if (!context.isNegated || /^\.?\//.test(path)) return;
 *   doubt(context, 'the path is relative. Start it with "/", or with "./" if that is meant.');
 * }
 * ```
 *
 * @param reason Goes on from "{check} passes, but". Give a spelling for each thing that the call
 * may mean, and let neither warn.
 */
export function doubt(context: Context<unknown>, reason: string): void {
  requireString("doubt", reason);
  requireContext("doubt", context).running.addDoubt(reason);
}
