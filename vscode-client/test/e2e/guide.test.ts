import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { describe, it } from "node:test";
import { EXAMPLES, ROOT } from "../../tools/paths";
import { scratchFolder } from "../scratch";
import { SCRIPTS } from "./support/commandLine";

/** A `text` block after a file's name and a colon is that file. */
const FILE = /`([\w.-]+)`:\n\n```text\n([^]*?)```/g;
const SESSION = /```console\n([^]*?)```/g;

/** Matches the output exactly, except that a line `...` stands for any lines. */
function patternOf(output: string): RegExp {
  const parts = output.split(/^\.\.\.\n/m).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

for (const page of ["README.md", "docs/guide.md"]) {
  describe(`the commands of ${page}`, () => {
    const text = readFileSync(path.join(ROOT, page), "utf8");
    const cwd = scratchFolder();
    cpSync(EXAMPLES, cwd, { recursive: true });
    for (const [, name = "", content = ""] of text.matchAll(FILE)) {
      writeFileSync(path.join(cwd, name), content);
    }
    const steps = [...text.matchAll(SESSION)].flatMap(([, session = ""]) =>
      session.split(/^\$ /m).slice(1),
    );
    assert.notEqual(steps.length, 0);

    for (const step of steps) {
      const command = step.slice(0, step.indexOf("\n"));
      it(command, () => {
        const env = { ...process.env, PATH: `${SCRIPTS}:${process.env.PATH}` };
        const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, env, encoding: "utf8" });
        assert.match(stderr + stdout, patternOf(step.slice(command.length + 1)));
      });
    }
  });
}
