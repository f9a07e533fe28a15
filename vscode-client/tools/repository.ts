/** What a package says about the public repository, whose address CNF_LENS_REPOSITORY gives. */

/** The address without a closing slash or `.git`, or nothing where the setting is empty. */
export function repositoryAddress(env: NodeJS.ProcessEnv): string | undefined {
  const address = env.CNF_LENS_REPOSITORY?.trim() ?? "";
  if (address === "") {
    return undefined;
  }
  if (!/^https:\/\/[^\s()]+$/.test(address)) {
    throw new Error(`CNF_LENS_REPOSITORY must be an https:// address, and is ${address}.`);
  }
  return address.replace(/(\.git)?\/*$/, "");
}

/** VS Code and the Marketplace show only pictures that have an https address. */
export function readmeFor(readme: string, repository: string | undefined): string {
  return readme.replace(
    /^(!\[.*\])\((media\/[\w-]+\.png)\)\n\n?/gm,
    (_, caption: string, file: string) =>
      repository === undefined
        ? ""
        : `${caption}(${repository}/raw/HEAD/vscode-client/${file})\n\n`,
  );
}
