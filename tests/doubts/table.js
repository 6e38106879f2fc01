import { check, CheckUsageError } from "@checkthat/check";
import { absenceCalls } from "./absence_calls.js";
import { otherCalls } from "./other_calls.js";

export const tableFor = (check) => [...absenceCalls(check), ...otherCalls(check)];

/** "passes", or the message of the misuse, for each call of the table in strict mode. */
export async function strictOutcomes() {
  const outcomes = [];
  for (const { doubtful = [], wrong = [], sound } of tableFor(check.configure({ strict: true }))) {
    for (const call of [...doubtful, ...wrong, ...sound]) {
      try {
        await call();
        outcomes.push("passes");
      } catch (error) {
        if (!(error instanceof CheckUsageError)) throw error;
        outcomes.push(error.message);
      }
    }
  }
  return outcomes;
}
