// The benchmark. Name parts to run only those: `deno task bench deno growth`.

import { absence } from "./absence.ts";
import { growth } from "./growth.ts";
import { loading } from "./loading.ts";
import { peers } from "./peers.ts";
import { peersUnder } from "./runtimes.ts";
import { typeChecking } from "./type_checking.ts";

const PARTS: Record<string, () => void> = {
  deno: () => peers("Deno"),
  node: () => peersUnder("Node"),
  bun: () => peersUnder("Bun"),
  growth,
  absence,
  types: typeChecking,
  import: loading,
};

const unknown: string | undefined = Deno.args.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`Cannot run "${unknown}": the parts are ${Object.keys(PARTS).join(", ")}.`);
  Deno.exit(2);
}

console.log(`Deno ${Deno.version.deno}, ${Deno.build.target}`);
for (const name of Deno.args.length > 0 ? Deno.args : Object.keys(PARTS)) PARTS[name]!();
