/**
 * A plugin for `deno lint`, ESLint and oxlint whose fixes rewrite the assertions of `@std/assert`,
 * `node:assert`, Jest, Vitest and Bun as checks. Name it in deno.json, and run `deno lint --fix`:
 *
 * ```json
 * { "lint": { "plugins": ["jsr:@checkthat/check/migrate"] } }
 * ```
 *
 * @module
 */

import { pluginOf, type PortablePlugin } from "./internal/plugins/ast/syntax.ts";
import { byHand, convert } from "./internal/plugins/migrate/findings.ts";

export type { Plugin, PortablePlugin, Rule } from "./internal/plugins/ast/syntax.ts";

/** The plugin, named `checkthat-migrate`. */
const plugin: PortablePlugin = pluginOf("checkthat-migrate", { convert, "by-hand": byHand });

export default plugin;
