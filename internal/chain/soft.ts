// `check.all`: a strategy that keeps failures, and the run of a body under it.

import { CheckUsageError, isAssertionError, stopOf } from "../base/errors.ts";
import { count, isThenable } from "../base/values.ts";
import { type Body, BodyRun } from "../builder/body.ts";
import type { Settings } from "../builder/context.ts";
import { watchBodies } from "../builder/tracking.ts";
import { failureIn, failureSaying } from "../message/failure.ts";
import { render } from "../message/lines.ts";
import { listOfProblems, type Problem } from "../message/layout/failure_list.ts";
import { Printer } from "../message/values/printer.ts";
import type { Style } from "../message/values/style.ts";
import { type CallSite, callSiteOf, type EntryPoint, locationOf, pointAt } from "./call_site.ts";
import { Pending } from "./pending.ts";
import { HARD, type Strategy } from "./strategy.ts";
import { reportDoubt } from "./report_doubt.ts";

interface Thrown {
  readonly error: unknown;
}

class SoftScope implements Strategy {
  readonly errorFor = HARD.errorFor;
  readonly #failures: Error[] = [];
  readonly #unfinished = new Set<{ readonly value: unknown }>();
  readonly #started: Pending<unknown>[] = [];
  readonly #bodies = watchBodies();
  #isOver = false;

  constructor(readonly outer: Strategy, readonly style: Style) {}

  report(error: Error): void {
    if (this.#isOver || this.#bodies.isInBody()) throw error;
    this.#failures.push(error);
  }

  opened(chain: { readonly value: unknown }): void {
    this.#unfinished.add(chain);
  }

  closed(chain: { readonly value: unknown }): void {
    this.#unfinished.delete(chain);
  }

  started(pending: Pending<unknown>): void {
    if (!this.#isOver) this.#started.push(pending);
  }

  /** Reports all that went wrong. `thrown` is what ended the body, if anything did. */
  end(at: EntryPoint | CallSite, thrown?: Thrown): void {
    this.#isOver = true;
    this.#bodies.close();
    // A body that was cut short had no chance to finish its chains.
    const unverified = this.#takeUnverified().filter(() => thrown === undefined);
    const isFailure = isAssertionError(thrown?.error);
    if (this.#failures.length + unverified.length === 0) {
      if (thrown === undefined) return;
      if (!isFailure) throw thrown.error;
      return this.outer.report(thrown.error as Error);
    }

    if (isFailure) this.#failures.push(thrown!.error as Error);
    const problems = [...this.#failures.map(problemOf), ...unverified];
    const options = thrown && !isFailure ? { cause: thrown.error } : undefined;
    let heading = `${count(this.#failures.length, "check")} failed`;
    if (options !== undefined) {
      heading += ", and then the body threw";
      problems.push({ failure: failureSaying(`It threw ${this.#print(options.cause)}`) });
    } else if (unverified.length > 0) {
      heading = `Cannot end check.all: ${count(unverified.length, "chain")} verified nothing` +
        (this.#failures.length > 0 ? `, and ${heading}` : "");
    }

    const lines = listOfProblems(heading, problems);
    if (unverified.length > 0 || stopOf(thrown?.error) === "misuse") {
      throw pointAt(new CheckUsageError(render(lines), options), at);
    }
    const isWrongKind = problems.some(({ failure }) => failure.isWrongKind);
    const error = pointAt(this.outer.errorFor({ lines, options, isWrongKind }), at);
    if (options !== undefined) throw error;
    if (this.outer instanceof SoftScope) this.outer.#adopt(error, this.#failures);
    else this.outer.report(error);
  }

  /** Takes an inner scope's failures one by one, so that each keeps its line. */
  #adopt(summary: Error, failures: readonly Error[]): void {
    if (this.#isOver || this.#bodies.isInBody()) throw summary;
    for (const error of failures) this.#failures.push(error);
  }

  #print(value: unknown): string {
    return new Printer(this.style).inline(value);
  }

  #takeUnverified(): Problem[] {
    const unverified: Problem[] = [...this.#unfinished].map(({ value }) => ({
      failure: failureSaying(
        `The chain on ${this.#print(value)} is unfinished. End it with a call of a check.`,
      ),
    }));
    for (const pending of this.#started) {
      if (pending.isClaimed) continue;
      unverified.push({ failure: failureIn({ message: pending.describe() }) });
      pending.claim();
    }
    return unverified;
  }
}

function problemOf(error: Error): Problem {
  return { location: locationOf(error), failure: failureIn(error) };
}

/** Runs `body` with a `check` that keeps failures, and then reports them to `outer` as one. */
export function runSoftly(
  body: Body,
  checkFor: (strategy: Strategy) => unknown,
  outer: Strategy,
  settings: Settings,
  entryPoint: EntryPoint,
): Pending<void> | undefined {
  const scope = new SoftScope(outer, settings.style);
  const run = new BodyRun("check.all", body, [checkFor(scope)]);
  const end = (at: EntryPoint | CallSite, thrown?: Thrown): void => {
    run.close();
    scope.end(at, thrown);
  };
  let result: unknown;
  try {
    result = run.isAsync ? run.callTracked(false) : run.callPlainly();
    if (!isThenable(result)) reportDoubt(run.name, run.doubtAbout(result), settings, entryPoint);
  } catch (error) {
    return void end(entryPoint, { error });
  }
  if (!isThenable(result)) return void end(entryPoint);
  const site = callSiteOf(entryPoint);
  const ended = run.awaitDoubt(result)
    .then((doubt) => reportDoubt(run.name, doubt, settings, site))
    .then(() => end(site), (error) => end(site, { error }));
  const pending = new Pending(ended, site);
  outer.started?.(pending);
  return pending;
}
