import { realProcess } from "../base/runtime.ts";

interface Runtime {
  readonly Deno?: { readonly stderr: { writeSync(bytes: Uint8Array): number } };
}

/** Avoids `console` where it can, since tests capture that and runners may silence it. */
export function writeToStandardError(line: string): void {
  const { Deno } = globalThis as Runtime;
  if (Deno !== undefined) return void Deno.stderr.writeSync(new TextEncoder().encode(`${line}\n`));
  const stderr = realProcess()?.stderr;
  if (stderr === undefined) console.warn(line);
  else stderr.write(`${line}\n`);
}
