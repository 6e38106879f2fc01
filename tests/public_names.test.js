import assert from "node:assert/strict";
import { test } from "node:test";
import * as main from "@checkthat/check";
import * as extend from "@checkthat/check/extend";
import plugin from "@checkthat/check/lint";

const namesOf = (object) => Object.keys(object).sort().join(" ");

// Users' programs depend on these. The checks' own names are held by the table of checks.
test("the public names are all there", () => {
  assert.equal(
    namesOf(main),
    "AssertionError AssumptionError CheckUsageError captureConsole check checkCode match skippable",
  );
  assert.equal(
    namesOf(extend),
    "MessageOption anyChain beginCheck compareValues doubt executeCheck failureOf fromMatchers generic guard misuse wrongArgument wrongKind",
  );
  assert.equal(
    namesOf(main.check),
    "all assume code configure consistently eventually extend until",
  );
  assert.equal(
    namesOf(main.match),
    "any anything closeTo containing exactly fields optional pattern schema that unordered",
  );
  assert.equal(
    namesOf(extend.MessageOption),
    "ForceType NoCheckedBlock NoExpectedBlock None WithHash",
  );
  assert.equal(
    namesOf(plugin.rules),
    "no-async-extracting no-boolean-comparison no-empty-fields no-index-parameter no-missing-await no-predicate-body no-unbound-method no-unfinished-chain no-void-extracting",
  );
});
