import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as path from "node:path";
import { ROOT } from "../../../tools/paths";

export const SCRIPTS = path.join(ROOT, "scripts");
export const CNF_LENS = path.join(SCRIPTS, "cnf-lens");

/** The standard output of a command that did its work, whatever it found. */
export function runCnfLens(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(CNF_LENS, args, {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  assert.ok(status === 0 || status === 1, stderr);
  return stdout;
}
