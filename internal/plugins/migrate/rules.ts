// The two rules. A file gets one fix, so that its imports and assertions change together, and in
// one pass however deeply they nest.

import { cached } from "../ast/cached.ts";
import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { merged } from "./analysis/ranges.ts";
import { type Survey, surveying } from "./analysis/survey.ts";
import { hidesAssertion } from "./analysis/unconvertible.ts";
import { type Plan, planFor } from "./plan.ts";

function reportConversion({ converted, fix }: Plan, survey: Survey): void {
  const [first] = converted, { report, text, hidden: { removals } } = survey;
  if (removals.length > 0 && (first !== undefined || hidesAssertion(survey))) {
    return report({
      node: first ?? survey.program,
      message: "An empty statement hides part of this file from the linter.",
      hint: "Run it with --fix until this finding is gone.",
      fix: merged(removals, text),
    });
  }
  if (first === undefined) return;
  report({
    node: first,
    message: converted.length === 1
      ? "1 assertion in this file can be a check."
      : `${converted.length} assertions in this file can be checks.`,
    hint: "Run the linter with --fix, then your formatter.",
    fix,
  });
}

export function migrationRules({ isStrict }: { isStrict: boolean }): Record<string, Rule> {
  // The two rules share one plan for each file.
  const planOf = cached((_program: Node, survey: Survey) => planFor(survey));
  const ruleOf = (report: (plan: Plan, survey: Survey) => void): Rule =>
    rule((file) =>
      surveying(file, isStrict, (survey) => report(planOf(survey.program, survey), survey))
    );
  return {
    convert: ruleOf(reportConversion),
    "by-hand": ruleOf(({ left }, { report }) => left.forEach(report)),
  };
}
