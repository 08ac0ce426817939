package io.skyline.plot;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A picture of a query's result. */
public final class Plot {
  private Plot() {}

  /** Returns the plot of {@code result}, which {@code query} selected from {@code table}. */
  public static Plot of(Table table, Query query, RowSet result) {
    return new Plot();
  }

  /** Returns this plot with a title, such as the name of the input. */
  public Plot title(String title) {
    return this;
  }

  /** Returns this plot showing these columns on hovering, in place of the table's. */
  public Plot rows(List<String> columnNames, RowTexts texts) {
    return this;
  }

  /** Writes a self-contained page, to be saved as UTF-8. The writer stays open. */
  public void writeHtml(Writer out) throws IOException {
    throw new UnsupportedOperationException("Plots are not drawn yet.");
  }

  /** Writes an SVG picture, to be saved as UTF-8. The writer stays open. */
  public void writeSvg(Writer out) throws IOException {
    throw new UnsupportedOperationException("Plots are not drawn yet.");
  }
}
