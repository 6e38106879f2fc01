// Decides, for each assertion of a file, what it becomes or why it stays.

import { bindingOf } from "../ast/bindings.ts";
import { isWithin, isWrapper, memberOf } from "../ast/nodes.ts";
import { CALL } from "../ast/references.ts";
import type { Edit, Node } from "../ast/syntax.ts";
import type { Assertion } from "./sources/assertion.ts";
import { declarationEdits } from "./rewrite/declarations.ts";
import { expectation } from "./sources/expect_chain.ts";
import {
  expectGuard,
  isOptedOut,
  requireNotHoisted,
  requireNotMeantToFail,
} from "./analysis/hazards.ts";
import { dialectOf, type Origin, originOf, rootOf } from "./sources/libraries.ts";
import { requireNoNarrowing } from "./analysis/narrowing.ts";
import { NODE_ASSERT, NODE_STRICT } from "./sources/node_assert.ts";
import { editAt, placeOf, type Replacement } from "./rewrite/placement.ts";
import { leave, Refusal } from "./refusal.ts";
import { byStart, edited, within } from "./analysis/ranges.ts";
import { STD_ASSERT } from "./sources/std_assert.ts";
import { STD_MOCK } from "./sources/std_mock.ts";
import type { Survey } from "./analysis/survey.ts";
import { Vocabulary, type Word } from "./rewrite/vocabulary.ts";
import { type Document, Writer } from "./rewrite/writer.ts";

export interface Left {
  readonly node: Node;
  readonly reason: string;
  readonly advice: string;
}

export interface Plan {
  readonly converted: readonly Node[];
  readonly left: readonly Left[];
  readonly fix: Edit | undefined;
}

const FUNCTIONS: Readonly<Record<string, Readonly<Record<string, Assertion>>>> = {
  "std/assert": STD_ASSERT,
  "std/mock": STD_MOCK,
  "node": NODE_ASSERT,
  "node/strict": NODE_STRICT,
};

const NOT_A_MATCHER =
  /^(assertions|hasAssertions|extend|add[A-Z]\w*|[gs]etState|soft|poll|unreachable|assert)$/;

function roleOf({ library, path }: Origin): "assertion" | "matcher" | undefined {
  if (library !== "expect") {
    const isCalled = path.length <= 1 && path[0] !== CALL && !/^[A-Z]/.test(path[0] ?? "");
    return isCalled ? "assertion" : undefined;
  }
  if (path.length === 0 || path.includes(CALL) || path[0] === "unreachable") return "assertion";
  return NOT_A_MATCHER.test(path[0]!) ? undefined : "matcher";
}

/** Whether the call is an earlier link of an `expect` chain that ends in another call. */
function isFollowed(call: Node): boolean {
  let node = call;
  while (memberOf(node.parent!) !== undefined || isWrapper(node.parent!)) node = node.parent!;
  return node !== call && node.parent!.callee === node;
}

function isAssertion(call: Node, origin: Origin): boolean {
  if (roleOf(origin) !== "assertion") return false;
  if (origin.library !== "expect") return true;
  const calls = origin.path.filter((step) => step === CALL).length;
  // Past its matcher a chain is a promise, as in `expect(a).resolves.toBe(b).then(c)`.
  return calls === 0 ? !isFollowed(call) : calls === 1;
}

function documentOf(survey: Survey, origins: ReadonlyMap<Node, Origin>): Document {
  const { text, filename } = survey.file, statements = survey.program.body as Node[];
  const plain = statements.filter(({ type }) => /^(Import|Variable|Expression)/.test(type));
  const sample = statements.find(({ type }) => type === "ImportDeclaration")?.source ??
    survey.calls.map(({ arguments: [first] }) => first).find((arg) => /^["']/.test(arg?.raw ?? ""));
  return {
    survey,
    text,
    vocabulary: new Vocabulary(survey),
    quote: sample?.raw?.[0] ?? '"',
    end: plain.length > 0 && text[plain[0]!.range[1] - 1] !== ";" ? "" : ";",
    newline: text.includes("\r\n") ? "\r\n" : "\n",
    isTyped: /\.[cm]?tsx?$/.test(filename),
    matchers: [...origins].filter(([, origin]) => roleOf(origin) === "matcher").map(([it]) => it),
  };
}

function replacementFor(writer: Writer, { library, path }: Origin): Replacement | string {
  const { place: { call }, document: { survey, isTyped } } = writer, name = path[0] ?? "";
  requireNotMeantToFail(call);
  requireNotHoisted(call);
  if (library === "expect") {
    if (name === "soft") leave("it is a soft assertion", "Put the test's checks in check.all");
    if (name === "poll") leave("it polls", "Use check.eventually");
    if (name === "unreachable") return STD_ASSERT.unreachable!(writer, call.arguments);
    if (name !== CALL && name !== "") leave(`no check stands for expect.${name}`);
    return expectation(writer, call);
  }
  const table = FUNCTIONS[library]!;
  if (!Object.hasOwn(table, name)) leave(`no check stands for ${name}`);
  if (isTyped || /^\s*\/\/\s*@ts-check/m.test(survey.file.text.slice(0, 1000))) {
    requireNoNarrowing(call, name, library === "node/strict", survey);
  }
  return table[name]!(writer, call.arguments);
}

function editFor(writer: Writer, origin: Origin): Edit {
  const { place, document } = writer, { survey } = document;
  const result = replacementFor(writer, origin);
  const replacement = typeof result === "string" ? { chains: [result] } : result;
  const written = replacement.chains.join("\n");
  const lost = [...within(survey.comments, place.call.range)].map(survey.file.textOf)
    .filter((comment) => !written.includes(comment));
  return editAt(place, replacement, lost, document);
}

/** Assertion functions that are handed on, rather than called. */
function passedOn({ names }: Survey): Node[] {
  return [...names].filter(([name]) => /^(assert|fail|unreachable|expect$)/.test(name))
    .flatMap(([, nodes]) => nodes).filter((node) => {
      let whole = node;
      while (whole.parent!.object === whole) whole = whole.parent!;
      const { type, callee } = whole.parent!, binding = bindingOf(node);
      const isValue = /^(CallExpression|ConditionalExpression|ArrayExpression)$/.test(type);
      const origin = isValue && callee !== whole && binding ? originOf(whole) : undefined;
      return origin !== undefined && roleOf(origin) === "assertion";
    });
}

export function planFor(survey: Survey): Plan {
  const origins = new Map<Node, Origin>();
  for (const call of survey.calls) {
    const origin = originOf(call.callee);
    if (origin === undefined || (origin.library === "expect" && !dialectOf(origin, survey))) {
      continue;
    }
    origins.set(call, origin);
  }
  const document = documentOf(survey, origins), guard = expectGuard(survey, origins);
  const edits: Edit[] = [], converted: Node[] = [], replaced = new Set<Node>();
  const words = new Set<Word>(), left: Left[] = [];

  // Inner assertions come first, so that outer ones take up their new text.
  const assertions = [...origins].filter(([call, origin]) => isAssertion(call, origin))
    .sort(([a], [b]) => a.range[1] - b.range[1] || b.range[0] - a.range[0]);
  for (const [call, origin] of assertions) {
    if (isOptedOut(call, survey)) continue;
    const outside = edits.findLastIndex((edit) => !isWithin(edit, call)) + 1;
    const dialect = origin.library === "expect" ? dialectOf(origin, survey) : undefined;
    const writer = new Writer(document, placeOf(call), dialect, edits.slice(outside));
    try {
      if (dialect !== undefined) guard(call, dialect !== "bun" && dialect !== "std");
      edits.splice(outside, Infinity, editFor(writer, origin));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      left.push({ node: call, reason: error.message, advice: error.advice });
      continue;
    }
    converted.push(call);
    for (const gone of [call, ...writer.replaced]) replaced.add(gone);
    for (const word of writer.words) words.add(word);
  }
  for (const node of passedOn(survey)) {
    left.push({ node, reason: "it is handed on as a value", advice: "Wrap a check in a function" });
  }
  const stays = left.filter(({ node }) => !replaced.has(node));
  if (converted.length === 0) return { converted, left: stays, fix: undefined };

  const isOnJsr = converted.some((call) => /^(jsr|https):/.test(origins.get(call)!.source ?? ""));
  const roots = new Set([...replaced].map(rootOf).filter(({ type }) => type === "Identifier"));
  const all = [...declarationEdits(words, roots, isOnJsr, document), ...edits]
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const range = [all[0]!.range[0], all.at(-1)!.range[1]] as const;
  const fix = { range, text: edited(document.text, range, all) };
  return { converted: converted.sort(byStart), left: stays, fix };
}
