import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { EXAMPLES } from "../../tools/paths";
import { runCnfLens } from "./support/commandLine";

/** The answer to each example's own question, and the warnings that it is meant to show. */
const LESSONS: Record<string, [answer: number, ...warnings: string[]]> = {
  "bayesian-network.cnf": [0.064, "subsumed"],
  "bicycle.cnf": [41, "subsumed"],
  "colouring.logic": [120],
  "contradiction.cnf": [0, "unsatisfiable"],
  "dead-weight.cnf": [4, "repeated-literal", "subsumed", "tautology"],
  "fibonacci-path.cnf": [13],
  "first-steps.cnf": [4],
  "forgotten-zero.cnf": [4, "header", "tautology"],
  "four-queens.cnf": [2],
  "projection.cnf": [3],
  "queens.logic": [92],
  "rules.cnf": [14],
  "satisfiability-degree.cnf": [3],
  "sudoku.logic": [1],
  "table-method.pat": [11],
  "table-order.pat": [2],
  "three-in-a-row.pat": [274],
  "zebra.logic": [1],
};

describe("the examples", () => {
  for (const name of readdirSync(EXAMPLES)) {
    it(`${name} shows what it says`, () => {
      const file = path.join(EXAMPLES, name);
      const count = JSON.parse(runCnfLens("count", "--json", file)) as Record<string, string>;
      const findings = JSON.parse(runCnfLens("check", "--json", file)) as Record<string, string>[];
      const warnings = findings.filter(({ severity }) => severity !== "information");
      const codes = [...new Set(warnings.map(({ code }) => code))].sort();
      assert.deepEqual([Number(count.value ?? count.sat), ...codes], LESSONS[name]);
    });
  }
});
