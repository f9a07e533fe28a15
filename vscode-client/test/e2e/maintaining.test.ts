import { describe, it } from "node:test";
import { Session } from "./support/session";

describe("maintaining a file in VS Code", () => {
  const session = Session.forSuite();
  const text = "c 1 motor\nc 2 lihgts\np cnf 4 2\nc rule: motor -> lihgts\n-1 2 0\n2 4 0\n";

  it("renames with F2, refuses a clash, and names an unnamed variable", async () => {
    const editor = await session.open("rename.cnf", text);
    const { keyboard } = editor.page;
    const rename = async (line: number, column: number, name: string): Promise<void> => {
      await editor.goTo(line, column);
      await keyboard.press("F2");
      await editor.page.locator(".rename-box input:focus").waitFor();
      await keyboard.type(name);
      await keyboard.press("Enter");
    };
    await editor.showsLenses(/^#SAT 10 /);
    await rename(2, 6, "motor");
    await editor.showsNotification(/Variable 1 has the name "motor" already/);
    await rename(2, 6, "lights");
    await editor.showsText(/^c 2 lights\n[^]*motor -> lights/m);
    await rename(6, 3, "bell");
    await editor.showsText(/^c 4 bell$/m);
  });

  it("removes an implied clause with its copy, and says what went", async () => {
    const twice = "p cnf 3 4\n-1 2 0\n-2 3 0\n-1 3 0\n-1 3 0\n";
    const editor = await session.open("implied-twice.cnf", twice);
    await editor.showsLenses(/^#SAT 4 /);
    await editor.run("CNF Lens: Remove all implied clauses");
    await editor.showsText(/^p cnf 3 2\n-1 2 0.*\n-2 3 0.*\n?$/);
    await editor.showsNotification(/Removed 2 of 4 clauses: 1 implied, 1 subsumed/);
    await editor.showsLenses(/^#SAT 4 /);
  });

  it("deletes an unused variable at once, and another after showing the counts", async () => {
    const editor = await session.open("delete.cnf", text);
    await editor.goTo(3, 1);
    await editor.takeAction(/Delete the unused variable 3, which halves/);
    await editor.showsNotification(/Deleted the unused variable 3/);
    await editor.showsLenses(/^#SAT 5 /);
    await editor.goTo(1, 6);
    await editor.run("CNF Lens: Delete variable…");
    await editor.showsNotification(/#SAT is 5\. Set false: 3\. Set true: 2\. Forget .*: 3\./);
    await editor.page.getByRole("button", { name: "Set true" }).click();
    await editor.showsText(/^c 1 lihgts\np cnf 2 2/);
    await editor.showsLenses(/^#SAT 2 /);
  });
});
