// The names under which a file knows the library's exports, and the variants of `check` it needs.

import { bindingOf } from "../../ast/bindings.ts";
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
  readonly options?: string;
}

export class Names {
  readonly #survey: Survey;
  readonly #names = new Map<string, Name>();

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  export(name: Export): Name {
    return this.#name(name, (node) => {
      const { source, path } = referenceOf(node) ?? {};
      const isOurs = PACKAGE.test(source ?? "") ||
        (name === "AssertionError" && originOf(node, this.#survey)?.library === "std/assert");
      return isOurs && path?.join() === name;
    });
  }

  variant(traits: ReadonlySet<Trait>): Name {
    const names = (Object.keys(TRAITS) as Trait[]).filter((trait) => traits.has(trait));
    const parts = names.map((name): { options?: string; comparer?: string } => TRAITS[name]);
    const comparers = parts.flatMap(({ comparer }) => comparer ?? []).join(", ");
    const fields = [...parts.map((part) => part.options), comparers && `comparers: [${comparers}]`];
    const options = `{ ${fields.filter(Boolean).join(", ")} }`;
    // A formatter may have broken the lines since an earlier run.
    const bare = (text: string): string => text.replace(/[\s,]/g, "");
    return this.#name(`check${names.join("")}`, (node) => {
      const binding = bindingOf(node);
      return binding?.form === "value" &&
        bare(this.#survey.file.textOf(binding.value)).endsWith(bare(`.configure(${options})`));
    }, options);
  }

  /** The first name that the file uses for nothing else, in any scope. */
  #name(name: string, means: (node: Node) => boolean, options?: string): Name {
    let found = this.#names.get(name);
    for (let attempt = 0; found === undefined; attempt++) {
      const local = [name, OTHER_NAMES[name]][attempt] ?? `${name}${attempt + 1}`;
      const uses = this.#survey.names.get(local) ?? [];
      const isOnTop =
        bindingOf({ name: local, parent: this.#survey.program } as Node) !== undefined;
      if (uses.length === 0 && this.#survey.hidden.words.has(local)) continue;
      if (uses.length > 0 && !(isOnTop && uses.every(means))) continue;
      found = { local, isDeclared: uses.length > 0, ...options && { options } };
      this.#names.set(name, found);
    }
    return found;
  }
}
