import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { jvmFlags } from "../../src/server/jvmFlags";

describe("jvmFlags", () => {
  it("leaves the heap to jvm.options by default", () => {
    assert.deepEqual(jvmFlags({ memoryMegabytes: 1024, options: [] }, {}), []);
  });

  it("makes room for more counting memory, before the user's own flags", () => {
    const flags = jvmFlags({ memoryMegabytes: 1100, options: ["-Xmx4g"] }, {});
    assert.deepEqual(flags, ["-Xmx2200m", "-Xmx4g"]);
  });

  it("does not override a heap from the environment", () => {
    const env = { JAVA_TOOL_OPTIONS: "-Xmx256m" };
    assert.deepEqual(jvmFlags({ memoryMegabytes: 1100, options: [] }, env), []);
  });
});
