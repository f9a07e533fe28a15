/** The licence notices of all that is really inside the .vsix. */

import type { Metafile } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { CLIENT, ROOT } from "./paths";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** Written by the `notices` profile of server/pom.xml. */
const JAVA_NOTICES = path.join(ROOT, "server", "target", "notices");
const NOTICE_FILE = /^(licen[cs]e|notice|copying|third-?party)/i;

interface Notice {
  library: string;
  text: string;
}

export function thirdPartyNotices(bundle: Metafile): string {
  const packages = bundledPackages(bundle);
  const notices = [...javaLicences(), ...javaNotices(), ...packages.flatMap(packageNotices)];
  return [
    "CNF Lens includes the following libraries, unchanged. Their source is at the addresses given.",
    section("In the server", readFileSync(path.join(JAVA_NOTICES, "libraries.txt"), "utf8")),
    section("In the extension", packages.map(describePackage).join("\n")),
    ...[...librariesByText(notices)].map(([text, names]) => section(names.join("\n"), text)),
  ].join("\n\n");
}

/** The notice of a runtime that jlink has made, which keeps its licence texts in `legal`. */
export function runtimeNotice(runtime: string, vendor: string, version: string): string {
  const text = [
    `The folder runtime/ holds part of OpenJDK ${version}, as built by ${vendor}.`,
    "Its licence is the GNU General Public License, version 2, with the Classpath Exception.",
    "The notices of the code that it includes are in runtime/legal/. Its source is available",
    "from that vendor, and from https://github.com/openjdk.",
    "",
    readFileSync(path.join(runtime, "legal", "java.base", "LICENSE"), "utf8"),
  ];
  return section("The Java runtime", text.join("\n"));
}

function section(title: string, text: string): string {
  const rule = "=".repeat(80);
  return `${rule}\n${title}\n${rule}\n\n${text.replace(/^\s*\n/, "").trimEnd()}\n`;
}

/** Many libraries carry the same licence, which is printed once. */
function librariesByText(notices: Notice[]): Map<string, string[]> {
  const libraries = new Map<string, string[]>();
  for (const { library, text } of notices) {
    const key = text.replaceAll("\r", "");
    libraries.set(key, [...(libraries.get(key) ?? []), library]);
  }
  return libraries;
}

function noticesIn(folder: string, library: string): Notice[] {
  return readdirSync(folder)
    .filter((name) => NOTICE_FILE.test(name))
    .map((name) => ({ library, text: readFileSync(path.join(folder, name), "utf8") }));
}

/** Most jars carry no licence text, so server/licences has them, and says whose each is. */
function javaLicences(): Notice[] {
  const read = (name: string): string =>
    readFileSync(path.join(ROOT, "server", "licences", name), "utf8");
  return read("libraries.tsv")
    .trimEnd()
    .split("\n")
    .map((row) => {
      const [file = "", library = ""] = row.split("\t");
      return { library, text: read(file) };
    });
}

function javaNotices(): Notice[] {
  const jars = path.join(JAVA_NOTICES, "jars");
  return readdirSync(jars, { recursive: true, encoding: "utf8" })
    .filter((entry) => path.basename(entry) === "META-INF")
    .sort()
    .flatMap((entry) => noticesIn(path.join(jars, entry), path.dirname(entry)));
}

/** The folders of the npm packages that gave code to the bundle. */
function bundledPackages(bundle: Metafile): string[] {
  const folders = Object.keys(bundle.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => path.join(CLIENT, folder));
}

function describePackage(folder: string): string {
  const manifest = readFileSync(path.join(folder, "package.json"), "utf8");
  const { name, version, license } = JSON.parse(manifest) as Record<
    "name" | "version" | "license",
    string
  >;
  return `(${license}) ${name} ${version}, from npm`;
}

function packageNotices(folder: string): Notice[] {
  const notices = noticesIn(folder, describePackage(folder));
  if (notices.length === 0) {
    throw new Error(`${folder} is bundled, but has no licence file.`);
  }
  return notices;
}
