package dev.cnflens.ide.outline;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.rule.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The lines that can be folded away: blocks of names, of weights or of prose, sections, and the
 * statements of a logic file.
 */
public final class Folding {
  /** VS Code's own default limit. */
  public static final int MOST_FOLDS = 5_000;

  /** Lines count from 0. The first stays in view, and the last is included. */
  public record Fold(int firstLine, int lastLine, boolean isComment) {}

  private Folding() {}

  /** The folds in text order. Where there are more than {@code most}, the longest are kept. */
  public static List<Fold> of(Snapshot snapshot, int most) {
    if (snapshot.reading().isIni()) {
      return List.of();
    }
    List<Block> blocks = Block.of(snapshot);
    List<Fold> folds = new ArrayList<>();
    Set<Integer> sectionStarts = new HashSet<>();
    for (ClauseSection section : ClauseSection.of(snapshot.reading(), blocks)) {
      folds.add(fold(snapshot.lines(), section.span(), false));
      sectionStarts.add(section.span().start());
    }
    for (Block block : blocks) {
      // Editors keep one fold for each first line.
      if (!sectionStarts.contains(block.span().start())) {
        folds.add(fold(snapshot.lines(), block.span(), true));
      }
    }
    if (!snapshot.reading().format().listsClauses()) {
      for (Statement statement : LogicText.of(snapshot.text(), Budget.unlimited()).statements()) {
        folds.add(fold(snapshot.lines(), statement.span(), false));
      }
    }
    return folds.stream()
        .filter(fold -> fold.firstLine() < fold.lastLine())
        .sorted(Comparator.comparingInt(fold -> fold.firstLine() - fold.lastLine()))
        .limit(most)
        .sorted(Comparator.comparingInt(Fold::firstLine))
        .toList();
  }

  private static Fold fold(LineIndex lines, Span span, boolean isComment) {
    return new Fold(lines.line(span.start()), lines.line(span.end()), isComment);
  }
}
