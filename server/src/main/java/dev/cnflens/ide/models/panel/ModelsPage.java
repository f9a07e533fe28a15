package dev.cnflens.ide.models.panel;

import dev.cnflens.ide.models.ModelPicture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of chosen models, ready to show. docs/protocol.md describes the fields.
 *
 * @param total the number of models to page through, in words, or nothing if that is not known
 * @param selected the position of the model that the picture shows
 * @param matching how many variables pass the filters, of which {@code rows} has the first
 */
public record ModelsPage(
    String state,
    String title,
    String remark,
    String assumptions,
    String total,
    boolean more,
    List<Column> models,
    long selected,
    @Nullable ModelPicture picture,
    int variables,
    int matching,
    List<Row> rows) {

  /**
   * One model of the page.
   *
   * @param position among all models, from 0
   * @param likelihood its probability or else its weight, or nothing without weights
   */
  public record Column(long position, int trueVariables, String likelihood) {}

  /** A variable, with a 0 or a 1 for each model of the page. */
  public record Row(int variable, String label, String values) {}
}
