package dev.cnflens.ide.assumptions;

import dev.cnflens.syntax.Wording;
import java.util.List;

/** Words the warning about the parts of a configuration that give no assumption. */
final class Skipped {
  private Skipped() {}

  static String sentence(List<String> names, String noun, String which) {
    String example = (names.size() == 1 ? ": " : ", such as ") + Wording.quote(names.get(0));
    return "Skipped " + Wording.count(names.size(), noun) + " " + which + example + ".";
  }
}
