import { totalmem } from "node:os";

/** The largest heap that jvm.options lets the JVM choose by itself. */
const DEFAULT_HEAP_MEGABYTES = 2048;

export interface JvmSettings {
  memoryMegabytes: number;
  options: readonly string[];
}

/**
 * The flags that follow jvm.options. The memory for counting gets as much again beside it for the
 * documents, unless the user has chosen a heap: of two -Xmx flags, the JVM takes the later.
 */
export function jvmFlags(settings: JvmSettings, env: NodeJS.ProcessEnv): string[] {
  const heap = Math.floor(Math.min(2 * settings.memoryMegabytes, totalmem() / 2 ** 20));
  const heapIsChosen = [env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS].some((flags) =>
    flags?.includes("-Xmx"),
  );
  const heapFlags = heap > DEFAULT_HEAP_MEGABYTES && !heapIsChosen ? [`-Xmx${heap}m`] : [];
  return [...heapFlags, ...settings.options];
}
