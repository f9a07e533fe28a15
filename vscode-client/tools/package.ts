/** Lays the extension out in dist/ and packs it. scripts/build makes the server's part first. */

import { build, type Metafile } from "esbuild";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import manifest from "../package.json";
import { NOTICES, thirdPartyNotices } from "./notices";
import { CLIENT, DIST, EXAMPLES, JAR, ROOT, VSIX } from "./paths";
import { readmeFor, repositoryAddress } from "./repository";
import { pack } from "./vsix";

/** What is copied as it is, by its place in the extension. */
const COPIES = {
  LICENSE: path.join(ROOT, "LICENSE"),
  examples: EXAMPLES,
  media: path.join(CLIENT, "media"),
  "server/cnf-lens.jar": JAR,
  "server/jvm.options": path.join(ROOT, "server", "jvm.options"),
  syntaxes: path.join(CLIENT, "syntaxes"),
};

async function bundle(): Promise<Metafile> {
  const common = { absWorkingDir: CLIENT, bundle: true, minify: true, target: "es2022" };
  await build({
    ...common,
    entryPoints: ["models", "report", "variables"].flatMap((page) => [
      `webview/${page}.ts`,
      `webview/${page}.css`,
    ]),
    outdir: path.join(DIST, "webview"),
  });
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: DIST,
    platform: "node",
    external: ["vscode"],
    metafile: true,
  });
  return metafile;
}

function writeManifestAndReadme(repository: string | undefined): void {
  const address = repository !== undefined && { repository: { type: "git", url: repository } };
  writeFileSync(
    path.join(DIST, "package.json"),
    JSON.stringify({ ...manifest, ...address }, null, 2),
  );
  const readme = readFileSync(path.join(CLIENT, "README.md"), "utf8");
  writeFileSync(path.join(DIST, "README.md"), readmeFor(readme, repository));
}

async function main(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  const metafile = await bundle();
  for (const [place, source] of Object.entries(COPIES)) {
    cpSync(source, path.join(DIST, place), { recursive: true });
  }
  writeManifestAndReadme(repositoryAddress(process.env));
  writeFileSync(path.join(DIST, NOTICES), thirdPartyNotices(metafile));
  writeFileSync(path.join(DIST, ".vscodeignore"), "*.vsix\nmedia/icon.svg\n");
  await pack(DIST, VSIX);
}

void main();
