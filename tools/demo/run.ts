// Runs the demo's tests, and succeeds when just those that are meant to fail have failed.

const report: string = Deno.makeTempFileSync();
const here: string = import.meta.dirname!;
await new Deno.Command(Deno.execPath(), {
  args: [
    "test",
    "--quiet",
    `--import-map=${here}/../import_map.json`,
    `--junit-path=${report}`,
    `${here}/pricing.demo.ts`,
  ],
}).spawn().status;

const tests: string[] = Deno.readTextFileSync(report).split("<testcase ").slice(1);
Deno.removeSync(report);
const isAsMeant: boolean = tests.length > 0 &&
  tests.every((test) =>
    test.startsWith('name="meant to fail')
      ? /<failure[^>]*AssertionError/.test(test)
      : !/<(failure|error)/.test(test)
  );
console.log(
  isAsMeant
    ? "\nThe demo worked: just the tests that are meant to fail have failed. They are in tools/demo."
    : "\nThe demo is broken: other tests failed than those that are meant to.",
);
Deno.exit(isAsMeant ? 0 : 1);
