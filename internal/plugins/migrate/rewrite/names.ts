// The names under which a file knows the library's exports, and the variants of `check` it needs.

import { bindingOf } from "../../ast/bindings.ts";
import { cached } from "../../ast/cached.ts";
import { PACKAGE } from "../../ast/origin.ts";
import { referenceOf } from "../../ast/references.ts";
import type { Node } from "../../ast/syntax.ts";
import { originOf } from "../analysis/libraries.ts";
import type { Survey } from "../analysis/survey.ts";

export const EXPORTS = ["AssertionError", "check", "checkCode", "match"] as const;
export type Export = typeof EXPORTS[number];

/** Ways in which other libraries compare. Each gives a variant of `check` a part of its name. */
const TRAITS = {
  Loosely: { options: "undefinedAsMissing: true, ignoringClasses: true" },
  IgnoringClasses: { options: "ignoringClasses: true" },
  Signed: { comparer: "[Number, Object.is]" },
  ByMessage: { comparer: "[Error, (a, b) => a.message === b.message]" },
  ByIdentity: { comparer: "[Object, Object.is]" },
} as const;
export type Trait = keyof typeof TRAITS;

const OTHER_NAMES: Record<string, string> = {
  AssertionError: "CheckError",
  check: "checkThat",
  checkCode: "checkThatCode",
  match: "matcher",
};

export interface Name {
  readonly local: string;
  /** Whether the file has it already. */
  readonly isDeclared: boolean;
  /** What a variant gives to `check.configure`. */
  readonly options: string | undefined;
}

const namesIn = cached((_: Survey) => new Map<string, Name>());

/** The first name that the file uses for nothing else, in any scope. `isIt` knows a fitting use. */
function freeName(
  wanted: string,
  survey: Survey,
  isIt: (use: Node) => boolean,
  options?: string,
): Name {
  const names = namesIn(survey);
  for (let attempt = 0; !names.has(wanted); attempt++) {
    const local = [wanted, OTHER_NAMES[wanted]][attempt] ?? `${wanted}${attempt + 1}`;
    const uses = survey.names.get(local) ?? [], isDeclared = uses.length > 0;
    const isOnTop = bindingOf({ name: local, parent: survey.program } as Node) !== undefined;
    const isUsable = isDeclared ? isOnTop && uses.every(isIt) : !survey.hidden.words.has(local);
    if (isUsable) names.set(wanted, { local, isDeclared, options });
  }
  return names.get(wanted)!;
}

export function nameOfExport(name: Export, survey: Survey): Name {
  return freeName(name, survey, (node) => {
    const { source, path } = referenceOf(node) ?? {};
    const isOurs = PACKAGE.test(source ?? "") ||
      (name === "AssertionError" && originOf(node, survey)?.library === "std/assert");
    return isOurs && path?.join() === name;
  });
}

export function nameOfVariant(traits: ReadonlySet<Trait>, survey: Survey): Name {
  const names = (Object.keys(TRAITS) as Trait[]).filter((trait) => traits.has(trait));
  const parts = names.map((name): { options?: string; comparer?: string } => TRAITS[name]);
  const comparers = parts.flatMap(({ comparer }) => comparer ?? []).join(", ");
  const fields = [...parts.map((part) => part.options), comparers && `comparers: [${comparers}]`];
  const options = `{ ${fields.filter(Boolean).join(", ")} }`;
  // A formatter may have broken the lines since an earlier run.
  const bare = (text: string): string => text.replace(/[\s,]/g, "");
  return freeName(`check${names.join("")}`, survey, (node) => {
    const binding = bindingOf(node);
    return binding?.form === "value" &&
      bare(survey.textOf(binding.value)).endsWith(bare(`.configure(${options})`));
  }, options);
}
