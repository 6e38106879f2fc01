/**
 * A plugin for `deno lint`, ESLint and oxlint whose fixes rewrite the assertions of `@std/assert`,
 * `node:assert`, chai, Jest, Vitest and Bun as checks. Name it in deno.json, and run
 * `deno lint --fix`:
 *
 * ```json
 * { "lint": { "plugins": ["jsr:@checkthat/check/migrate"] } }
 * ```
 *
 * @module
 */

import { pluginOf, type PortablePlugin } from "./internal/plugins/ast/syntax.ts";
import { migrationRules } from "./internal/plugins/migrate/rules.ts";

export type { Plugin, PortablePlugin, Rule } from "./internal/plugins/ast/syntax.ts";

const NAME = "checkthat-migrate";

/** The plugin, named `checkthat-migrate`. Its checks compare as loosely as the assertions did. */
const plugin: PortablePlugin = pluginOf(NAME, migrationRules({ isStrict: false }));

/**
 * The same plugin, but it writes a plain `check(a).isEqualTo(b)` for loose comparisons such as
 * `toEqual` and `assert.equal`. That reads better, and fails a test that relies on their looseness.
 */
export const strict: PortablePlugin = pluginOf(NAME, migrationRules({ isStrict: true }));

export default plugin;
