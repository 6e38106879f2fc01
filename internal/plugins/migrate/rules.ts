// The two rules. A file gets one fix, so that its imports and assertions change together, and in
// one pass however deeply they nest.

import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { edited } from "./analysis/ranges.ts";
import { type Survey, surveying } from "./analysis/survey.ts";
import { hidesAssertion } from "./analysis/unconvertible.ts";
import { type Plan, planFor } from "./plan.ts";

function reportConversion({ converted, fix }: Plan, survey: Survey): void {
  const [first] = converted, { file, hidden: { semicolons } } = survey;
  if (semicolons.length > 0 && (first !== undefined || hidesAssertion(survey))) {
    const range = [semicolons[0]![0], semicolons.at(-1)![1]] as const;
    const removals = semicolons.map((range) => ({ range, text: "" }));
    return file.report({
      node: first ?? survey.program,
      message: "An empty statement hides part of this file from the linter.",
      hint: "Run it with --fix until this finding is gone.",
      fix: { range, text: edited(file.text, range, removals) },
    });
  }
  if (first === undefined) return;
  file.report({
    node: first,
    message: converted.length === 1
      ? "1 assertion in this file can be a check."
      : `${converted.length} assertions in this file can be checks.`,
    hint: "Run the linter with --fix, then your formatter.",
    fix,
  });
}

function reportLeft({ left }: Plan, { file }: Survey): void {
  for (const { node, reason, advice } of left) {
    file.report({ node, message: `Left as it is: ${reason}.`, hint: `${advice}.` });
  }
}

export function migrationRules({ isStrict }: { isStrict: boolean }): Record<string, Rule> {
  // The two rules share one plan for each file.
  const plans = new WeakMap<Node, Plan>();
  const ruleOf = (report: (plan: Plan, survey: Survey) => void): Rule =>
    rule((file) =>
      surveying(file, (survey) => {
        const plan = plans.get(survey.program) ?? planFor(survey, isStrict);
        plans.set(survey.program, plan);
        report(plan, survey);
      })
    );
  return { convert: ruleOf(reportConversion), "by-hand": ruleOf(reportLeft) };
}
