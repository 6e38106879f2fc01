// The two rules. A file gets one fix, so that its imports and assertions change together, and in
// one pass however deeply they nest.

import { type Node, type Rule, rule, type SourceFile } from "../lint/syntax.ts";
import { type Plan, planFor } from "./plan.ts";
import { surveying } from "./survey.ts";

const PLANS = new WeakMap<Node, Plan>();

function planning(report: (plan: Plan, file: SourceFile) => void): Rule {
  return rule((file) =>
    surveying(file, (survey) => {
      const plan = PLANS.get(survey.program) ?? planFor(survey);
      PLANS.set(survey.program, plan);
      report(plan, file);
    })
  );
}

export const convert: Rule = planning(
  ({ converted: [first], converted: { length }, fix }, file) => {
    if (first === undefined) return;
    file.report({
      node: first,
      message: length === 1
        ? "1 assertion in this file can be a check."
        : `${length} assertions in this file can be checks.`,
      hint: "Run the linter with --fix, then your formatter.",
      fix,
    });
  },
);

export const byHand: Rule = planning(({ left }, file) => {
  for (const { node, reason, advice } of left) {
    file.report({ node, message: `Left as it is: ${reason}.`, hint: `${advice}.` });
  }
});
