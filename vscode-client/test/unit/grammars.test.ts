import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import * as path from "node:path";
import { describe, it } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { parseRawGrammar, Registry } from "vscode-textmate";
import manifest from "../../package.json";
import { CLIENT } from "../../tools/paths";

const registry = new Registry({
  onigLib: readFile(require.resolve("vscode-oniguruma/release/onig.wasm"))
    .then(loadWASM)
    .then(() => ({ createOnigScanner, createOnigString })),
  async loadGrammar(scope) {
    const grammar = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope);
    const file = path.join(CLIENT, grammar?.path ?? "");
    return parseRawGrammar(await readFile(file, "utf8"), file);
  },
});

/** The line with each coloured token as `<kind text>`. */
async function marked(scope: string, line: string): Promise<string | undefined> {
  const grammar = await registry.loadGrammar(scope);
  const pieces = grammar?.tokenizeLine(line, null).tokens.map((token) => {
    const text = line.slice(token.startIndex, token.endIndex);
    const kind = token.scopes[1]?.split(".").at(-2);
    return kind === undefined ? text : `<${kind} ${text}>`;
  });
  return pieces?.join("");
}

function check(scope: string, expectations: string[]): void {
  for (const expected of expectations) {
    const line = expected.replace(/<\S+ ([^>]*)>/g, "$1");
    it(line, async () => {
      assert.equal(await marked(scope, line), expected);
    });
  }
}

describe("the DIMACS grammar", () => {
  check("source.dimacs", [
    "<header p cnf> <numeric 30> <numeric 2>",
    "<positive-literal 10> <negative-literal -20> <end-of-clause 0>",
    "<header p cnf+> <numeric 30> <numeric 2>",
    "<xor x><positive-literal 1> <negative-literal -2> <end-of-clause 0>",
    "<xor x> <negative-literal -1> <end-of-clause 0>",
    "<cardinality k> <numeric 2> <positive-literal 1> <end-of-clause 0>",
    "<positive-literal 1> <cardinality <=> <numeric 0>",
    "<name x1> <operator |> <name x2>",
    "<line c 12 CONFIG_NET>",
    "<line c p = 160>",
    "<line c indeed 1 2>",
    "<directive c t wmc>",
    "<directive c p weight> <numeric -1> <numeric 2.5e-3> <numeric 0>",
    "<directive c p show> <numeric 1> <numeric 0>",
    "<directive w> <numeric 1> <numeric 0.3>",
    "<positive-literal 1> <end-of-clause 0> <line c a | b>",
    "<line created by a tool>",
    "<line c rule: city & road>",
    "<name city> <operator →> <name option_12> <operator &> <operator !><name c>",
    "<name city> <operator or> <name road> <line # a remark>",
    "<name w> <operator |> <numeric 3>",
    "<numeric 1> <operator xor> <numeric 2>",
    '<operator exactly>(<numeric 1>, <name android>, <name "a & b">)',
  ]);
});

describe("the pattern grammar", () => {
  check("source.cnf-patterns", [
    "<directive c polarity falsifying>",
    "<line c a note on 0 and 1>",
    "<header 7 10>",
    "<one 11><star **><zero 0>",
    "<name x1> <operator |> <name x10>",
  ]);
});

describe("the logic grammar", () => {
  check("source.cnf-logic", [
    "<type let> <name n> <operator => <numeric 8> <line # size>",
    "<loop for> <name r> <loop in> <numeric 1><operator ..><name n>: <name q>[<name r>]",
    "<function any>(<name c> <operator or> <operator !><name x1>, <language true>)",
    "<type weight> <name flu> <numeric 0.05>",
    "<name weight> <operator →> <name in>",
  ]);
});
