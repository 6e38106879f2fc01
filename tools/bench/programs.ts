import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program to its end, and gives what it printed. */
export function outputOf(command: string, args: string[], cwd: string = ROOT): string {
  const { success, stdout, stderr } = new Deno.Command(command, { args, cwd })
    .outputSync();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${command} ${args.join(" ")} failed:\n${output}${errors}`);
  return output!;
}
