package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A run's {@code report.html}. */
public final class RunPage {
  private static final Page PAGE = new Page("layout.js", "drawing.js", "run.js");

  private RunPage() {}

  /** Renders the page, without a drawing if that is null. */
  public static String render(RunReport report, @Nullable Drawing drawing, Page.Scripts scripts)
      throws IOException {
    ObjectNode json = report.toJson();
    ObjectNode data = Json.object().put("promise", report.about().summary());
    data.set("report", json);
    ArrayNode measures = data.putArray("measures");
    for (Measure measure : Measure.ALL) {
      if (measure.in(json).isValueNode() && !measure.in(json).isNull()) {
        measures
            .addArray()
            .add(measure.pointer().substring(1).replace('/', '.'))
            .add(measure.label())
            .add(measure.in(json));
      }
    }
    data.set("drawing", drawing == null ? null : drawing.resultJson());
    return PAGE.render(
        report.construction(), data, drawing == null ? null : drawing.inputJson(), scripts);
  }
}
