package dev.cnflens.lsp.document;

import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.settings.Settings;

/**
 * All that a job may know of a document: one version of it, which never changes.
 *
 * @param counter safe for any thread. Ask it for a circuit each time, and never keep one.
 */
public record DocumentSnapshot(Converter converter, Counter counter, Settings.Counting settings) {
  public Snapshot snapshot() {
    return converter.snapshot();
  }

  public ConstraintCounts constraintCounts() {
    return new ConstraintCounts(counter, formula());
  }

  public Formula formula() {
    return snapshot().formula();
  }

  public int version() {
    return converter.version();
  }
}
