import { createVSIX } from "@vscode/vsce";
import { renameSync } from "node:fs";
import * as path from "node:path";
import { repositoryAddress } from "./repository";

/** Packs a laid-out extension. The file appears by a rename, so it is never half written. */
export async function pack(folder: string, vsix: string, platform?: string): Promise<void> {
  const draft = path.join(folder, "draft.vsix");
  await createVSIX({
    cwd: folder,
    packagePath: draft,
    dependencies: false,
    allowMissingRepository: repositoryAddress(process.env) === undefined,
    ...(platform !== undefined && { target: platform }),
  });
  renameSync(draft, vsix);
}
