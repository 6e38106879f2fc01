// Doubts about code that passes a check of `checkCode` without having done its work.

import { type Context, doubt } from "../../internal/api/extend.ts";
import { doubtIfLast, memoOf, unrunWorkIn } from "../../internal/api/chain.ts";
import { isClass, peek } from "../../internal/api/inspect.ts";
import { isFromCheck } from "../support/inner_errors.ts";
import type { CodeRun, Outcome } from "./run.ts";

export function doubtUnrunResult(context: Context<unknown>, { hasThrown, value }: Outcome): void {
  const work = hasThrown ? undefined : unrunWorkIn(value);
  if (work === undefined) return;
  doubtIfLast(
    context,
    `the code returned ${work}, which nothing runs. To run it, ` +
      `write checkCode(() => ${work === "a function" ? "work()" : "[...items()]"}). If making it ` +
      "is the work, put the code in braces, or use whichResult().",
  );
}

/** For `throws()` and `throws(Error)`, which also pass on an error that the test itself caused. */
export function doubtWhyItThrew(context: Context<unknown>, thrown: unknown): void {
  const { code } = memoOf(context) as CodeRun;
  if (isClass(code) && peek(thrown, "name") === "TypeError") {
    doubt(
      context,
      "a class throws whenever it is called without new. For its constructor, write " +
        "checkCode(() => new Thing()). For that very error, write throws(TypeError).",
    );
  } else if (isFromCheck(thrown)) {
    doubt(
      context,
      "the error wraps a failed check. If that is a fault, mend what the check found. If it is " +
        "meant, name the class of the outer error, as in throwsExactly(Error).",
    );
  }
}
