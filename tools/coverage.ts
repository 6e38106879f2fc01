// Fails when the library's branch coverage, as recorded in coverage/, is too low.

const LEAST = 95;
/** The hooks of runners other than Deno's are left to the end-to-end tests, which start those. */
const EXCLUDED =
  "/(tests|tools)/|/runners/(ava|bun|jasmine|jest|mocha|playwright|rstest|vitest)\\.ts$";

const { stdout }: Deno.CommandOutput = new Deno.Command(Deno.execPath(), {
  args: ["coverage", "--lcov", `--exclude=${EXCLUDED}`, "coverage"],
  stderr: "inherit",
}).outputSync();
const report: string = new TextDecoder().decode(stdout);

function total(field: string): number {
  return [...report.matchAll(new RegExp(`^${field}:(\\d+)`, "gm"))].reduce(
    (sum, [, amount]) => sum + Number(amount),
    0,
  );
}

const percent: number = 100 * total("BRH") / total("BRF");
console.log(
  `Branch coverage: ${percent.toFixed(1)}% of ${total("BRF")} (at least ${LEAST}% is needed)`,
);
Deno.exit(percent >= LEAST ? 0 : 1);
