import { requireString } from "../base/arguments.ts";
import { type Context, requireContext } from "./context.ts";

/**
 * Marks the running check as doubtful. If it then passes, the user gets one warning for their line,
 * or in strict mode a misuse. `reason` goes on from "… passes, but", and should give a spelling for
 * each thing that the call may mean.
 */
export function doubt(context: Context<unknown>, reason: string): void {
  requireString("doubt", reason);
  requireContext("doubt", context).running.addDoubt(reason);
}
