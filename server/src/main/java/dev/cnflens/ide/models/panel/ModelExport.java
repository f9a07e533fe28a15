package dev.cnflens.ide.models.panel;

import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.ModelWriter;
import dev.cnflens.syntax.VariableNames;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** The forms in which models are copied. */
public enum ModelExport {
  /** A solver's line of numbers for each model, which can also be assumed. */
  V,
  /** A row of names, and a row of 0s and 1s for each model. */
  CSV;

  public String of(ModelSubject subject, List<BitSet> models) {
    ModelWriter writer =
        this == V
            ? ModelWriter.lines(subject.shown(), VariableNames.NONE)
            : new ModelWriter(subject.shown(), subject.reading().names(), ModelWriter.Style.CSV);
    return models.stream()
        .map(writer::spell)
        .collect(Collectors.joining("\n", this == CSV ? writer.csvHeader() + "\n" : "", "\n"));
  }
}
