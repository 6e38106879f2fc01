// Derives the lists of internal/plugins/lint/names.ts from the checks. `deno task lint:names` writes them.

import { FAMILIES } from "../../catalogue/families.ts";
import { Chain } from "../../internal/chain/chain.ts";
import { builtInNames, chainOn, TABLE } from "../checks/table.js";

/** Whether the row's check has to be awaited even where its value, or its code, is synchronous. */
async function waits(row) {
  let link;
  try {
    link = chainOn(row, row.isCode ? () => {} : row.good)[row.name](...row.args);
  } catch {
    return false;
  }
  try {
    link.value;
    return false;
  } catch {
    await link.catch(() => {});
    return true;
  }
}

export async function deriveNames() {
  const checks = FAMILIES.flatMap(({ checks }) => Object.entries(checks));
  const modifiers = Object.getOwnPropertyNames(Chain.prototype).filter((name) =>
    !/^(constructor|and|not|which|value|then|catch|finally)$/.test(name) &&
    !builtInNames().includes(name)
  );
  const navigations = TABLE.filter((row) => "leadsTo" in row).map(({ name }) => name);
  const awaited = new Set(TABLE.map(({ name }) => name));
  for (const row of TABLE) if (!await waits(row)) awaited.delete(row.name);
  const sorted = (names) => [...new Set(names)].sort();
  return {
    LEADING_ON: sorted([...modifiers, ...navigations]),
    ALWAYS_AWAITED: sorted(awaited),
    WITHOUT_ARGUMENTS: sorted(
      checks.filter(([name, { length }]) => length <= 1 && !navigations.includes(name))
        .map(([name]) => name),
    ),
  };
}

if (import.meta.main) {
  const path = new URL("../../internal/plugins/lint/names.ts", import.meta.url);
  let text = Deno.readTextFileSync(path);
  for (const [list, names] of Object.entries(await deriveNames())) {
    const lines = names.join(" ").match(/\S.{0,96}(?= |$)/g).map((line) => `  ${line}\n`);
    text = text.replace(new RegExp(`(${list}\\b.*\`\\n)[^\`]*`), `$1${lines.join("")}`);
  }
  Deno.writeTextFileSync(path, text);
}
