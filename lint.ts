/**
 * A `deno lint` plugin for chains that verify nothing. Name it in deno.json:
 *
 * ```json
 * { "lint": { "plugins": ["jsr:@checkthat/check/lint"] } }
 * ```
 *
 * @module
 */

import { noBooleanComparison } from "./internal/lint/boolean_comparison.ts";
import { noMissingAwait } from "./internal/lint/missing_await.ts";
import type { Plugin } from "./internal/lint/syntax.ts";
import { noUnfinishedChain } from "./internal/lint/unfinished_chain.ts";

export type { Plugin, Rule } from "./internal/lint/syntax.ts";

/** The plugin, with the rules `no-unfinished-chain`, `no-missing-await` and `no-boolean-comparison`. */
const plugin: Plugin = {
  name: "checkthat",
  rules: {
    "no-unfinished-chain": noUnfinishedChain,
    "no-missing-await": noMissingAwait,
    "no-boolean-comparison": noBooleanComparison,
  },
};

export default plugin;
