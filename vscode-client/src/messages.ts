export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications turn `[label](command:...)` into a link; a file or variable name must not. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}
