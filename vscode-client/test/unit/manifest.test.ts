import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import manifest from "../../package.json";
import { ROOT } from "../../tools/paths";

const settings = manifest.contributes.configuration.flatMap(({ properties }) =>
  Object.entries(properties),
) as [string, { scope?: string }][];

function page(name: string): string {
  return readFileSync(path.join(ROOT, "docs", name), "utf8");
}

describe("the manifest", () => {
  it("offers exactly the server's settings, beside its own", () => {
    const table = /## Settings[^]*?\n## /.exec(page("protocol.md"))?.[0] ?? "";
    const documented = [...table.matchAll(/^\| `([\w.]+)`/gm)].map((row) => `cnfLens.${row[1]}`);
    const offered = settings.map(([name]) => name).filter((name) => !/\.(java|trace)\./.test(name));
    assert.deepEqual(offered.sort(), documented.sort());
  });

  it("keeps a workspace from choosing the program or its flags", () => {
    const machine = settings.filter(([, { scope }]) => scope === "machine").map(([name]) => name);
    assert.deepEqual(machine, ["cnfLens.java.path", "cnfLens.java.options"]);
    assert.deepEqual(manifest.capabilities.untrustedWorkspaces.restrictedConfigurations, machine);
  });
});
