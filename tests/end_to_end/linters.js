// The three linters, each run on a folder with one of the plugins and no other rule.

import { join } from "node:path";
import { DENO, NODE, run, sourceCopy, tool, write } from "./project.js";

let source;
const pathOf = (entry) => join(source ??= sourceCopy(), entry);

/** Each gives the findings that are left, as `{ file, rule, message }`. */
export const LINTERS = {
  "deno lint"(folder, entry, ...flags) {
    write(folder, { "lint.json": { lint: { plugins: [pathOf(entry)], rules: { tags: [] } } } });
    const command = [DENO, "lint", "--config=lint.json", "--json", ...flags, "src"];
    const { diagnostics, errors } = jsonFrom(folder, command);
    if (errors.length > 0) throw new Error(JSON.stringify(errors));
    return diagnostics.map(({ filename, code, message, hint }) =>
      finding(filename, code, `${message} ${hint}`)
    );
  },
  ESLint(folder, entry, ...flags) {
    write(folder, {
      "eslint.config.mjs": `import plugin from ${JSON.stringify(pathOf(entry))};
        export default [plugin.configs.recommended];`,
    });
    const command = [NODE, tool("eslint/bin/eslint.js"), "--format=json", ...flags, "src"];
    return jsonFrom(folder, command).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId, message }) => finding(filePath, ruleId, message))
    );
  },
  oxlint(folder, entry, ...flags) {
    const print = `import plugin from ${JSON.stringify(pathOf(entry))};
      console.log(JSON.stringify(plugin.configs.recommended.rules));`;
    const rules = jsonFrom(folder, [NODE, "--input-type=module", "-e", print]);
    write(folder, {
      ".oxlintrc.json": { jsPlugins: [pathOf(entry)], categories: { correctness: "off" }, rules },
    });
    const command = [NODE, tool("oxlint/bin/oxlint"), "--format=json", ...flags, "src"];
    return jsonFrom(folder, command).diagnostics.map(({ filename, code, message }) =>
      finding(filename, code?.replace(/\((.*)\)/, "/$1"), message)
    );
  },
};

function finding(path, rule, message) {
  return { file: path.replace(/^.*src\//, ""), rule, message };
}

function jsonFrom(folder, command) {
  const { stdout, output } = run(folder, command);
  if (!/^[[{]/.test(stdout)) throw new Error(output);
  return JSON.parse(stdout);
}
