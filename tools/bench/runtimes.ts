// Runs the everyday loads under Node and Bun, as one bundle with the peers.

import { outputOf, ROOT } from "./measure.ts";

const PACKAGES = { Node: "node@26.10.0", Bun: "bun@1.4.5" };

export function peersUnder(runtime: keyof typeof PACKAGES): void {
  const bundle = Deno.makeTempFileSync({ suffix: ".mjs" });
  try {
    const options = ["--import-map=tools/import_map.json", `--output=${bundle}`];
    outputOf(Deno.execPath(), ["bundle", ...options, "tools/bench/peers_main.ts"], ROOT);
    console.log(outputOf("npx", ["--yes", PACKAGES[runtime], bundle, runtime]).trimEnd());
  } finally {
    Deno.removeSync(bundle);
  }
}
