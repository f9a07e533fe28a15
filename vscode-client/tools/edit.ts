/** The second half of scripts/edit where there is no `code`: serves the file until interrupted. */

import { existsSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { CodeServer } from "./codeServer";
import { ROOT, VSIX } from "./paths";

const FIRST_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  // With the browser's default, a quick fix would be written to the file a second later.
  "files.autoSave": "off",
  // Built-in extensions report home despite code-server's --disable-telemetry.
  "telemetry.telemetryLevel": "off",
};

async function main(file: string): Promise<void> {
  const profile = process.env.CNF_LENS_PROFILE ?? path.join(ROOT, ".cache", "editor");
  const settings = CodeServer.settingsFile(profile);
  if (!existsSync(settings)) {
    writeFileSync(settings, JSON.stringify(FIRST_SETTINGS, null, 2));
  }
  const server = await CodeServer.start({ profile, vsix: VSIX, trusted: false });
  console.log(`Address:  ${server.addressOf(file)}`);
  console.log(`Password: ${server.password}`);
  console.error("Open the address in a browser. Ctrl+C stops the editor.");
}

void main(path.resolve(process.argv[2] ?? ""));
