// Runs the everyday loads under Node and Bun, as one bundle with the peers.

import { outputOf } from "./programs.ts";

const PACKAGES = { Node: "node@26.10.0", Bun: "bun@1.4.5" };

export function peersUnder(runtime: keyof typeof PACKAGES): void {
  const bundle = Deno.makeTempFileSync({ suffix: ".cjs" });
  try {
    const options = ["--format=cjs", "--import-map=tools/import_map.json", `--output=${bundle}`];
    outputOf(Deno.execPath(), ["bundle", ...options, "tools/bench/peers_main.ts"]);
    console.log(outputOf("npx", ["--yes", PACKAGES[runtime], bundle, runtime]).trimEnd());
  } finally {
    Deno.removeSync(bundle);
  }
}
