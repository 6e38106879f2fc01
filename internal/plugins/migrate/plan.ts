// Decides, for each assertion of a file, what it becomes or why it stays.

import { isWithin } from "../ast/nodes.ts";
import type { Edit, Finding, Node } from "../ast/syntax.ts";
import { type Assertion, assertionsOf } from "./analysis/assertions.ts";
import { isOptedOut, requireNoHazard } from "./analysis/hazards.ts";
import { requireNoNarrowing } from "./analysis/narrowing.ts";
import { byStart, merged, within } from "./analysis/ranges.ts";
import { groupBy, type Survey } from "./analysis/survey.ts";
import { unconvertibleIn } from "./analysis/unconvertible.ts";
import { leave, leftAsItIs, Refusal } from "./refusal.ts";
import { newImports } from "./rewrite/new_imports.ts";
import { oldImportRemovals } from "./rewrite/old_imports.ts";
import { editAt, type Replacement } from "./rewrite/placement.ts";
import { Writer } from "./rewrite/writer.ts";
import { CHAI_ASSERT } from "./sources/chai_assert.ts";
import { expectation } from "./sources/expect_chain.ts";
import { NODE_ASSERT } from "./sources/node_assert.ts";
import { requireArguments } from "./sources/shared/arguments.ts";
import { STD_ASSERT } from "./sources/std_assert.ts";
import { STD_MOCK } from "./sources/std_mock.ts";

export interface Plan {
  readonly converted: readonly Node[];
  readonly left: readonly Finding[];
  readonly fix: Edit | undefined;
}

const FUNCTIONS = {
  "std/assert": STD_ASSERT,
  "std/mock": STD_MOCK,
  "node": NODE_ASSERT,
  "chai/assert": CHAI_ASSERT,
};

function replacementFor(writer: Writer): Replacement | string {
  const { assertion, survey } = writer, { library, path } = assertion.origin, name = path.join(".");
  requireNoHazard(assertion, survey);
  if (library === "expect") return expectation(writer);
  const table = FUNCTIONS[library];
  if (!Object.hasOwn(table, name)) leave(`no check stands for ${name}`);
  requireNoNarrowing(assertion, survey);
  return table[name]!(writer, assertion.head.arguments);
}

function editFor(writer: Writer): Edit {
  const { assertion, place, survey } = writer, result = replacementFor(writer);
  const replacement = typeof result === "string" ? { chains: [result] } : result;
  const written = replacement.chains.join("\n");
  const lost = [...within(survey.comments, assertion.node.range)].map(survey.textOf)
    .filter((comment) => !written.includes(comment));
  return editAt(place, replacement, lost, survey);
}

function attempt<Result>(convert: () => Result): Result | Refusal {
  try {
    return convert();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/**
 * A helper that returns `expect(value)` is converted together with all its callers, or not at all.
 * This gives the caller whose `check` suits them all.
 */
function modelCaller(helper: Assertion, callers: readonly Writer[], survey: Survey): Writer {
  requireNoHazard(helper, survey);
  requireArguments(helper.head.arguments, 1, 2);
  if ([helper, ...callers.map((it) => it.assertion)].some(({ node }) => isOptedOut(node, survey))) {
    leave("a comment keeps its helper, or a call of that, as it is");
  }
  callers.forEach(editFor);
  // Callers may differ in IgnoringClasses: chai's deep comparisons need it, and it affects no other.
  const wayOf = ({ traits, isCode }: Writer): string =>
    `${isCode},${[...traits].filter((trait) => trait !== "IgnoringClasses").sort()}`;
  if (new Set(callers.map(wayOf)).size > 1) {
    leave("the callers of its helper need different checks");
  }
  return callers.find(({ traits }) => traits.has("IgnoringClasses")) ?? callers[0]!;
}

function helperEdit(writer: Writer, { traits, isCode }: Writer): Edit {
  const { range, arguments: [value, message] } = writer.assertion.head;
  for (const trait of traits) writer.traits.add(trait);
  writer.because(message);
  return { range, text: writer.start(value!, isCode) };
}

/** The one edit that makes all the others, and changes the imports to suit them. */
function fixFor(edits: readonly Edit[], writers: readonly Writer[], survey: Survey): Edit {
  const usedNames = new Set(writers.flatMap((writer) => [...writer.usedNames]));
  const sources = writers.map(({ assertion }) => assertion.origin.source ?? "");
  const isOnJsr = sources.some((source) => /^(jsr|https):/.test(source));
  const removals = oldImportRemovals(writers.flatMap((writer) => writer.replaced), survey);
  return merged([...newImports(usedNames, isOnJsr, survey), ...removals, ...edits], survey.text);
}

export function planFor(survey: Survey): Plan {
  const assertions = assertionsOf(survey), callers = groupBy(assertions, (it) => it.returned);
  const edits: Edit[] = [], writers: Writer[] = [], left: Finding[] = [];
  const models = new Map<Node, Writer | Refusal>();
  for (const helper of assertions.filter(({ node }) => callers.has(node))) {
    const trials = callers.get(helper.node)!.map((caller) => new Writer(survey, caller, []));
    models.set(helper.node, attempt(() => modelCaller(helper, trials, survey)));
  }

  // Inner assertions come first, so that outer ones can copy their new text.
  for (const assertion of assertions) {
    const { node, head, returned } = assertion, model = models.get(returned ?? head);
    if (isOptedOut(node, survey)) continue;
    const firstInner = edits.findLastIndex((edit) => !isWithin(edit, node)) + 1;
    const writer = new Writer(survey, assertion, edits.slice(firstInner));
    const edit = model instanceof Refusal
      ? model
      : attempt(() => model && !returned ? helperEdit(writer, model) : editFor(writer));
    if (edit instanceof Refusal) {
      left.push(leftAsItIs(node, edit.message, edit.advice));
      continue;
    }
    edits.splice(firstInner, Infinity, edit);
    writers.push(writer);
    if (!returned) writer.replaced.push(head);
  }
  const replaced = new Set(writers.flatMap((writer) => writer.replaced));
  return {
    converted: writers.map(({ assertion }) => assertion.node).sort(byStart),
    left: [...left, ...unconvertibleIn(survey)].filter(({ node }) => !replaced.has(node)),
    fix: writers.length > 0 ? fixFor(edits, writers, survey) : undefined,
  };
}
