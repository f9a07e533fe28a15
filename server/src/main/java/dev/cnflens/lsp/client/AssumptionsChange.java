package dev.cnflens.lsp.client;

import dev.cnflens.ide.variables.AssumptionSet;
import java.util.List;

/** The notification of a document's assumptions, for a client that keeps them for its file. */
public record AssumptionsChange(String uri, List<AssumptionSet.Entry> assumptions) {}
