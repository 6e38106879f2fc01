// Decides, for each assertion of a file, what it becomes or why it stays.

import { isWithin, rootOf } from "../ast/nodes.ts";
import type { Edit, Node } from "../ast/syntax.ts";
import { type Assertion, assertionsOf } from "./analysis/assertions.ts";
import { isOptedOut, requireNoHazard } from "./analysis/hazards.ts";
import { requireNoNarrowing } from "./analysis/narrowing.ts";
import { byStart, edited, within } from "./analysis/ranges.ts";
import { groupBy, type Survey } from "./analysis/survey.ts";
import { unconvertibleIn } from "./analysis/unconvertible.ts";
import { leave, type Left, Refusal } from "./refusal.ts";
import { type Name, Names } from "./rewrite/names.ts";
import { newImports } from "./rewrite/new_imports.ts";
import { oldImportRemovals } from "./rewrite/old_imports.ts";
import { editAt, type Replacement } from "./rewrite/placement.ts";
import { type Output, Writer } from "./rewrite/writer.ts";
import { CHAI_ASSERT } from "./sources/chai_assert.ts";
import { expectation } from "./sources/expect_chain.ts";
import { NODE_ASSERT, NODE_STRICT } from "./sources/node_assert.ts";
import { requireArguments, useMessage } from "./sources/shared/arguments.ts";
import { STD_ASSERT } from "./sources/std_assert.ts";
import { STD_MOCK } from "./sources/std_mock.ts";

export interface Plan {
  readonly converted: readonly Node[];
  readonly left: readonly Left[];
  readonly fix: Edit | undefined;
}

const FUNCTIONS = {
  "std/assert": STD_ASSERT,
  "std/mock": STD_MOCK,
  "node": NODE_ASSERT,
  "node/strict": NODE_STRICT,
  "chai/assert": CHAI_ASSERT,
};

function outputFor(survey: Survey, isStrict: boolean): Output {
  const { text, filename } = survey.file, statements = survey.program.body as Node[];
  const plain = statements.filter(({ type }) => /^(Import|Variable|Expression)/.test(type));
  const sample = statements.find(({ type }) => type === "ImportDeclaration")?.source ??
    survey.calls.map(({ arguments: [first] }) => first).find((arg) => /^["']/.test(arg?.raw ?? ""));
  return {
    survey,
    text,
    names: new Names(survey),
    quote: sample?.raw?.[0] ?? '"',
    end: plain.length > 0 && text[plain[0]!.range[1] - 1] !== ";" ? "" : ";",
    newline: text.includes("\r\n") ? "\r\n" : "\n",
    isTyped: /\.[cm]?tsx?$/.test(filename),
    isStrict,
  };
}

function replacementFor(writer: Writer): Replacement | string {
  const { assertion, survey } = writer, { library, path } = assertion.origin, name = path.join(".");
  requireNoHazard(assertion, survey);
  if (library === "expect") return expectation(writer);
  const table = FUNCTIONS[library];
  if (!Object.hasOwn(table, name)) leave(`no check stands for ${name}`);
  if (writer.output.isTyped || /^\s*\/\/\s*@ts-check/m.test(survey.file.text.slice(0, 1000))) {
    requireNoNarrowing(assertion, survey);
  }
  return table[name]!(writer, assertion.head.arguments);
}

function editFor(writer: Writer): Edit {
  const { place, output, survey } = writer, result = replacementFor(writer);
  const replacement = typeof result === "string" ? { chains: [result] } : result;
  const written = replacement.chains.join("\n");
  const lost = [...within(survey.comments, place.assertion.range)].map(survey.file.textOf)
    .filter((comment) => !written.includes(comment));
  return editAt(place, replacement, lost, output);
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
 * This gives the caller whose `check` suits them all, or why there is none.
 */
function modelCaller(
  helper: Assertion,
  callers: readonly Assertion[],
  output: Output,
): Writer | Refusal {
  return attempt(() => {
    const writers = callers.map((caller) => new Writer(output, caller));
    requireNoHazard(helper, output.survey);
    requireArguments(helper.head.arguments, 1, 2);
    if ([helper, ...callers].some(({ node }) => isOptedOut(node, output.survey))) {
      leave("a comment keeps its helper, or a call of that, as it is");
    }
    writers.forEach(editFor);
    // Ignoring classes changes no check of chai's but the deep ones, which all ask for it.
    const wayOf = ({ traits, isCode }: Writer): string =>
      `${isCode},${[...traits].filter((trait) => trait !== "IgnoringClasses").sort()}`;
    if (new Set(writers.map(wayOf)).size > 1) {
      leave("the callers of its helper need different checks");
    }
    return writers.find(({ traits }) => traits.has("IgnoringClasses")) ?? writers[0]!;
  });
}

function helperEdit(writer: Writer, { traits, isCode }: Writer): Edit {
  const { range, arguments: [value, message] } = writer.assertion.head;
  for (const trait of traits) writer.traits.add(trait);
  useMessage(writer, message);
  return { range, text: writer.start(value!, isCode) };
}

export function planFor(survey: Survey, isStrict: boolean): Plan {
  const output = outputFor(survey, isStrict), assertions = assertionsOf(survey);
  const edits: Edit[] = [], converted: Assertion[] = [], replaced = new Set<Node>();
  const usedNames = new Set<Name>(), left: Left[] = [];
  const models = new Map<Node, Writer | Refusal>(),
    callers = groupBy(assertions, (it) => it.returned);
  for (const helper of assertions.filter(({ node }) => callers.has(node))) {
    models.set(helper.node, modelCaller(helper, callers.get(helper.node)!, output));
  }

  // Inner assertions come first, so that outer ones take up their new text.
  for (const assertion of assertions) {
    const { node, head, returned } = assertion, model = models.get(returned ?? head);
    if (isOptedOut(node, survey)) continue;
    const firstInner = edits.findLastIndex((edit) => !isWithin(edit, node)) + 1;
    const writer = new Writer(output, assertion, edits.slice(firstInner));
    const edit = model instanceof Refusal
      ? model
      : attempt(() => model && !returned ? helperEdit(writer, model) : editFor(writer));
    if (edit instanceof Refusal) {
      left.push({ node, reason: edit.message, advice: edit.advice });
      continue;
    }
    edits.splice(firstInner, Infinity, edit);
    converted.push(assertion);
    for (const gone of [...returned ? [] : [head], ...writer.replaced]) replaced.add(gone);
    for (const name of writer.usedNames) usedNames.add(name);
  }
  const stays = [...left, ...unconvertibleIn(survey)].filter(({ node }) => !replaced.has(node));
  if (converted.length === 0) return { converted: [], left: stays, fix: undefined };

  const isOnJsr = converted.some(({ origin }) => /^(jsr|https):/.test(origin.source ?? ""));
  const roots = new Set([...replaced].map(rootOf).filter(({ type }) => type === "Identifier"));
  const all = [
    ...newImports(usedNames, isOnJsr, output),
    ...oldImportRemovals(roots, output),
    ...edits,
  ]
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const range = [all[0]!.range[0], all.at(-1)!.range[1]] as const;
  const fix = { range, text: edited(output.text, range, all) };
  return { converted: converted.map(({ node }) => node).sort(byStart), left: stays, fix };
}
