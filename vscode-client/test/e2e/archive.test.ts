import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { version } from "../../package.json";
import { ROOT } from "../../tools/paths";
import { scratchFolder } from "../scratch";

describe("the archive of the command line, unpacked outside the checkout", () => {
  const scratch = scratchFolder();
  const archive = path.join(ROOT, "server", "target", `cnf-lens-${version}.zip`);
  execFileSync("unzip", ["-q", archive, "-d", scratch]);
  const home = path.join(scratch, `cnf-lens-${version}`);
  const launcher = path.join(home, "bin", "cnf-lens");
  const formula = path.join(home, "examples", "bicycle.cnf");

  it("counts through a link, in the C locale, without a warning", () => {
    const link = path.join(scratch, "linked");
    symlinkSync(launcher, link);
    const env = { ...process.env, LC_ALL: "C" };
    const { stdout, stderr } = spawnSync(link, ["count", formula], { env, encoding: "utf8" });
    assert.match(stdout, /^c s exact arb int 41$/m);
    assert.equal(stderr, "");
  });

  it("has the extension's version", () => {
    const printed = execFileSync(launcher, ["--version"], { encoding: "utf8" });
    assert.equal(printed, `cnf-lens ${version}\n`);
  });

  it("says what to do without Java", () => {
    const { status, stderr } = spawnSync(launcher, [], { env: { PATH: "" }, encoding: "utf8" });
    assert.equal(status, 2);
    assert.match(stderr, /Install Java 17 or newer/);
  });

  it("has the licences, and so has its jar", () => {
    const inJar = (name: string): string =>
      execFileSync("unzip", ["-p", path.join(home, "lib", "cnf-lens.jar"), `META-INF/${name}`], {
        encoding: "utf8",
      });
    assert.equal(inJar("LICENSE"), readFileSync(path.join(home, "LICENSE"), "utf8"));
    assert.match(inJar("licences/EPL-2.0.md"), /^Eclipse Public License - v 2.0/);
    assert.match(inJar("NOTICE.txt"), /Commons Compress/);
    const bsd = readFileSync(path.join(home, "licences", "TreeLayout-BSD-3-Clause.txt"), "utf8");
    assert.match(bsd, /abego Software/);
  });
});
