package dev.cnflens.ide.findings;

import dev.cnflens.syntax.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change that is one undo step.
 *
 * @param edits in text order, and never touching each other
 * @param finding the one that it answers, or null if it concerns the whole file
 * @param preferred whether it is the evident answer to that finding
 */
public record Fix(String title, List<Edit> edits, @Nullable Finding finding, boolean preferred) {
  public Fix {
    edits = List.copyOf(Edit.joined(edits));
  }
}
