// The two rules. A file gets one fix, so that its imports and assertions change together, and in
// one pass however deeply they nest.

import { type Node, type Rule, rule } from "../ast/syntax.ts";
import { originOf } from "./sources/libraries.ts";
import { type Plan, planFor } from "./plan.ts";
import { edited } from "./analysis/ranges.ts";
import { type Survey, surveying } from "./analysis/survey.ts";

const PLANS = new WeakMap<Node, Plan>();

function planning(report: (plan: Plan, survey: Survey) => void): Rule {
  return rule((file) =>
    surveying(file, (survey) => {
      const plan = PLANS.get(survey.program) ?? planFor(survey);
      PLANS.set(survey.program, plan);
      report(plan, survey);
    })
  );
}

/** Whether the text that the linter hides may matter to the conversion. */
function needsUnseen({ converted }: Plan, { unseen, program }: Survey): boolean {
  const isAssertion = (name: string): boolean =>
    originOf({ type: "Identifier", name, parent: program } as Node) !== undefined;
  return unseen.semicolons.length > 0 &&
    (converted.length > 0 || [...unseen.words].some(isAssertion));
}

export const convert: Rule = planning((plan, survey) => {
  const { converted: [first], converted: { length }, fix } = plan, { file, unseen } = survey;
  if (needsUnseen(plan, survey)) {
    const range = [unseen.semicolons[0]![0], unseen.semicolons.at(-1)![1]] as const;
    const removals = unseen.semicolons.map((range) => ({ range, text: "" }));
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
    message: length === 1
      ? "1 assertion in this file can be a check."
      : `${length} assertions in this file can be checks.`,
    hint: "Run the linter with --fix, then your formatter.",
    fix,
  });
});

export const byHand: Rule = planning(({ left }, { file }) => {
  for (const { node, reason, advice } of left) {
    file.report({ node, message: `Left as it is: ${reason}.`, hint: `${advice}.` });
  }
});
