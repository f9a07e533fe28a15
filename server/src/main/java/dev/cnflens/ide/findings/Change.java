package dev.cnflens.ide.findings;

import dev.cnflens.syntax.Edit;
import java.util.List;

/**
 * Edits that reach beyond what a user can see at once.
 *
 * @param summary what they did, in plain text, to be shown once they are made
 */
public record Change(List<Edit> edits, String summary) {
  public static final Change NONE = new Change(List.of(), "");

  public Change {
    edits = List.copyOf(Edit.joined(edits));
  }
}
