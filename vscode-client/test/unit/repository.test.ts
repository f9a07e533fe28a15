import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { readmeFor, repositoryAddress } from "../../tools/repository";

const README = "Text.\n\n![A hover](media/hover.png)\n\nMore.\n";

describe("the packaged README", () => {
  it("has no pictures without a repository", () => {
    assert.equal(readmeFor(README, repositoryAddress({})), "Text.\n\nMore.\n");
  });

  it("takes its pictures from the repository", () => {
    const repository = repositoryAddress({ CNF_LENS_REPOSITORY: "https://example.org/a/b.git" });
    const picture = "https://example.org/a/b/raw/HEAD/vscode-client/media/hover.png";
    assert.equal(readmeFor(README, repository), `Text.\n\n![A hover](${picture})\n\nMore.\n`);
  });

  it("refuses an address that VS Code would not load", () => {
    const env = { CNF_LENS_REPOSITORY: "git@example.org:a/b" };
    assert.throws(() => repositoryAddress(env), /must be an https/);
  });
});
