/**
 * A plugin for `deno lint`, ESLint and oxlint that finds chains which verify nothing. Name it in
 * deno.json:
 *
 * ```json
 * { "lint": { "plugins": ["jsr:@checkthat/check/lint"] } }
 * ```
 *
 * @module
 */

import { pluginOf, type PortablePlugin } from "./internal/plugins/ast/syntax.ts";
import { noBooleanComparison } from "./internal/plugins/lint/boolean_comparison.ts";
import { noEmptyFields } from "./internal/plugins/lint/empty_fields.ts";
import { noAsyncExtracting, noVoidExtracting } from "./internal/plugins/lint/extracting.ts";
import { noIndexParameter } from "./internal/plugins/lint/index_parameter.ts";
import { noMissingAwait } from "./internal/plugins/lint/missing_await.ts";
import { noPredicateBody } from "./internal/plugins/lint/predicate_body.ts";
import { noUnboundMethod } from "./internal/plugins/lint/unbound_method.ts";
import { noUnfinishedChain } from "./internal/plugins/lint/unfinished_chain.ts";

export type { Plugin, PortablePlugin, Rule } from "./internal/plugins/ast/syntax.ts";

/** The plugin, named `checkthat`. */
const plugin: PortablePlugin = pluginOf("checkthat", {
  "no-unfinished-chain": noUnfinishedChain,
  "no-missing-await": noMissingAwait,
  "no-boolean-comparison": noBooleanComparison,
  "no-predicate-body": noPredicateBody,
  "no-empty-fields": noEmptyFields,
  "no-async-extracting": noAsyncExtracting,
  "no-void-extracting": noVoidExtracting,
  "no-index-parameter": noIndexParameter,
  "no-unbound-method": noUnboundMethod,
});

export default plugin;
