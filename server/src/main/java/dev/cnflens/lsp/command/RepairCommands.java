package dev.cnflens.lsp.command;

import dev.cnflens.choose.Repair;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.models.RepairOffer;
import dev.cnflens.ide.models.RepairReport;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.feature.Features;
import dev.cnflens.lsp.feature.RevisionFindings;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The commands that find and apply the fewest lines or assumptions to drop. */
final class RepairCommands {
  static final String APPLY = "cnfLens.applyRepair";

  /**
   * The answer of {@code cnfLens.repair}.
   *
   * @param models in decimal, or empty if they were not counted
   */
  record Answer(
      String title,
      String remark,
      boolean optimal,
      String models,
      List<Item> items,
      Ticket ticket) {}

  /** One thing to drop. An assumption has no place. */
  record Item(String text, @Nullable Location location) {}

  /** The argument of {@code cnfLens.applyRepair}: constraints by index from 0, and literals. */
  record Ticket(int version, List<Integer> constraints, List<Integer> assumptions) {
    static Ticket of(int version, Repair repair) {
      return new Ticket(version, repair.constraints(), repair.assumptions());
    }
  }

  private RepairCommands() {}

  static CompletableFuture<?> find(CommandCall call) {
    return call.ask(
        request ->
            offer(request, call.features(request))
                .thenCompose(offer -> request.compute(document -> answer(document, offer))));
  }

  static CompletableFuture<?> apply(CommandCall call) {
    JsonValue ticket = call.argument(1);
    int version = ticket.field("version").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    OpenDocument open = call.document();
    if (open.version() != version) {
      throw new RequestFailed("The text has changed since this repair was found.");
    }
    return call.askThisVersion(
        open,
        request -> {
          Snapshot snapshot = request.revision().snapshot();
          int most = snapshot.formula().ownVariables();
          List<Integer> constraints =
              numbers(ticket.field("constraints"), 0, snapshot.constraints().count() - 1);
          List<Integer> literals = numbers(ticket.field("assumptions"), -most, most);
          return constraints.isEmpty()
              ? call.features(request)
                  .scenarios()
                  .change(request, (old, text) -> old.dropping(literals))
                  .thenAccept(changed -> {})
              : delete(request, constraints);
        });
  }

  /** The assumptions to drop if the text has a model, and otherwise the lines. */
  private static CompletableFuture<RepairOffer> offer(Request request, Features features) {
    RevisionFindings lines = features.analyses().findings();
    return features
        .scenarios()
        .inForce(request.revision())
        .thenCompose(
            assumed ->
                request.search(
                    (document, budget) ->
                        assumed.length == 0
                            ? Optional.<RepairOffer>empty()
                            : RepairOffer.ofAssumptions(
                                document.snapshot(), assumed, document.counter(), budget)))
        .thenCompose(
            found -> found.map(CompletableFuture::completedFuture).orElseGet(lines::repair));
  }

  private static Answer answer(DocumentSnapshot document, RepairOffer offer) {
    Repair repair = offer.report().repair();
    if (repair.size() == 0) {
      throw new RequestFailed(offer.report().sentence());
    }
    List<Item> items = new ArrayList<>();
    offer.report().assumptions().forEach(name -> items.add(new Item(name, null)));
    List<RepairReport.Line> lines = offer.report().lines();
    for (int i = 0; i < lines.size(); i++) {
      Span span = document.snapshot().reading().spans().constraint(repair.constraints().get(i));
      items.add(new Item(lines.get(i).text(), document.converter().location(span)));
    }
    return new Answer(
        offer.title(),
        offer.report().sentence(),
        repair.optimal(),
        offer.models().map(BigInteger::toString).orElse(""),
        items,
        Ticket.of(document.version(), repair));
  }

  private static CompletableFuture<Void> delete(Request request, List<Integer> constraints) {
    OpenDocument open = request.revision().document();
    if (DocumentUri.isReadOnly(open.uri())) {
      throw new RequestFailed(open.fileName() + " is read-only here.");
    } else if (!request.revision().snapshot().reading().isSafeToEdit()) {
      throw new RequestFailed("The text has an error, or may lack a 0. Correct that first.");
    }
    return request
        .compute(
            document ->
                document
                    .converter()
                    .workspaceEdit(RepairOffer.deletion(document.snapshot(), constraints)))
        .thenCompose(edit -> request.revision().client().apply(edit, "Repair"));
  }

  private static List<Integer> numbers(JsonValue list, int least, int most) {
    return list.elements().stream().map(item -> item.integer(least, most)).toList();
  }
}
