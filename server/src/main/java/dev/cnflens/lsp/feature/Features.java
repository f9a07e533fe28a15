package dev.cnflens.lsp.feature;

import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The features of one open document, and the {@link Analyses} of its current revision. */
public final class Features {
  private final Viewport viewport;
  private final SavedVersion saved;
  private final CountPublisher counts;
  private final Diagnostics diagnostics;
  private final Scenarios scenarios;

  private @Nullable Analyses analyses;
  private Analyses.Earlier earlier = Analyses.Earlier.NOTHING;

  Features(OpenDocument document) {
    viewport = new Viewport(document);
    saved = new SavedVersion(document, this::refreshCounts);
    counts = new CountPublisher(document, saved);
    diagnostics = new Diagnostics(document, viewport, () -> analyses().findings());
    scenarios = new Scenarios(this::analyses, document.session().newCounter());
  }

  public Viewport viewport() {
    return viewport;
  }

  public SavedVersion saved() {
    return saved;
  }

  public CountPublisher counts() {
    return counts;
  }

  public Scenarios scenarios() {
    return scenarios;
  }

  /**
   * Those of the current revision. There is one when a request's handler is called, but perhaps not
   * in its later steps, so a handler asks at its start.
   */
  public Analyses analyses() {
    return Objects.requireNonNull(analyses, "The text has not been parsed");
  }

  /**
   * Those that hear the document's events, in this order. The analyses are first: the others use
   * them, and the circuit, from which the next edit is counted, goes before the comparison.
   */
  List<DocumentFeature> listeners() {
    return List.of(new AnalysisEvents(), counts, saved, scenarios, diagnostics);
  }

  private void refreshCounts() {
    counts.refresh();
  }

  private final class AnalysisEvents implements DocumentFeature {
    @Override
    public void onRevision(Revision revision) {
      analyses = new Analyses(revision, earlier, viewport, diagnostics, scenarios);
      earlier = Analyses.Earlier.NOTHING;
      analyses.proofs().recall();
      analyses.forced().recall();
    }

    @Override
    public void onStale() {
      earlier = analyses().forNextRevision();
      analyses = null;
    }

    @Override
    public void onSearchesWanted(Revision revision) {
      analyses().proofs().startAfterTyping();
      analyses().forced().startAfterTyping();
    }

    @Override
    public void onExactCount(Revision revision) {
      analyses().circuits().compilePlain();
      analyses().modelsLeft().startAfterTyping();
    }

    @Override
    public void onViewChange(Revision revision) {
      analyses().proofs().viewChanged();
    }
  }
}
