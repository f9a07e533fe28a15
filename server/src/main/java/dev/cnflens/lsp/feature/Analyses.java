package dev.cnflens.lsp.feature;

import dev.cnflens.ide.findings.Proven;
import dev.cnflens.lsp.document.Revision;
import java.util.Optional;

/** The searches and results that belong to one revision, beside its counts. */
public final class Analyses {
  /** What a revision leaves to the next, which uses it if the clauses are the same. */
  record Earlier(Proven proven, Optional<ForcedVariables.Remembered> forced) {
    static final Earlier NOTHING = new Earlier(Proven.NOTHING, Optional.empty());
  }

  private final Revision revision;
  private final RevisionFindings findings;
  private final Circuits circuits;
  private final HoverSearches hoverSearches;
  private final ModelsLeft modelsLeft;
  private final ProofSearch proofs;
  private final ForcedVariables forced;
  private final ModelBrowser models;

  Analyses(
      Revision revision,
      Earlier earlier,
      Viewport viewport,
      Diagnostics diagnostics,
      Scenarios scenarios) {
    this.revision = revision;
    findings = new RevisionFindings(revision, diagnostics::refresh);
    circuits = new Circuits(revision);
    hoverSearches = new HoverSearches(revision);
    modelsLeft = new ModelsLeft(revision);
    proofs = new ProofSearch(revision, earlier.proven(), findings, viewport);
    forced = new ForcedVariables(revision, earlier.forced(), findings, scenarios::factsChanged);
    models = new ModelBrowser(revision);
  }

  public Revision revision() {
    return revision;
  }

  public RevisionFindings findings() {
    return findings;
  }

  public Circuits circuits() {
    return circuits;
  }

  public ModelBrowser models() {
    return models;
  }

  HoverSearches hoverSearches() {
    return hoverSearches;
  }

  ModelsLeft modelsLeft() {
    return modelsLeft;
  }

  ProofSearch proofs() {
    return proofs;
  }

  ForcedVariables forced() {
    return forced;
  }

  Earlier forNextRevision() {
    return new Earlier(proofs.proven(), forced.remembered());
  }
}
