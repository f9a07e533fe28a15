package dev.cnflens.ide.explain;

import dev.cnflens.ide.explain.html.HtmlReport;
import dev.cnflens.ide.explain.steps.Explanation;
import java.util.Optional;

/** The forms of a report. JSON has the steps even where a story stands in for them. */
public enum ReportFormat {
  TEXT,
  JSON,
  HTML;

  public String render(Explanation explanation) {
    return render(explanation, Optional.empty());
  }

  /** A web page, which is saved and passed on, names its file. */
  public String render(Explanation explanation, Optional<String> fileName) {
    return switch (this) {
      case TEXT -> TextReport.render(explanation.forReader());
      case JSON -> JsonReport.render(explanation);
      case HTML -> HtmlReport.render(explanation.forReader(), fileName);
    };
  }
}
