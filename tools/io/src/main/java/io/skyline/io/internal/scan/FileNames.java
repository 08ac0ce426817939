package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ProgressListener;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.value.BatchColumn;
import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.CellKinds;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.LiteralParser;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The columns of a source, for the grammar. Their types are settled only by the last row, so what
 * they hold is judged by their first cells, which are read only if the grammar asks.
 */
final class FileNames extends Names {
  private static final int SAMPLE_CELLS = 100;

  private final TableReader reader;
  private final int stored;
  private final List<Node> lets;
  private final Map<Integer, List<String>> samples = new HashMap<>();
  private final Map<Integer, Content> contents = new HashMap<>();

  /** Takes the names of the columns and fields, and the growing list of what later names mean. */
  FileNames(TableReader reader, List<String> names, List<Node> lets) {
    super(names, names.size() - reader.source().fieldNames().size());
    this.reader = reader;
    this.lets = lets;
    stored = names.size();
  }

  @Override
  public Content contentOf(int column) {
    Content content = contents.get(column);
    if (content == null) {
      content =
          column >= stored
              ? contentOf(lets.get(column - stored))
              : CellKinds.contentOf(sample(column), reader.source().conventions());
      contents.put(column, content);
    }
    return content;
  }

  @Override
  public boolean isSpelledLike(int column, String text) {
    return column < stored
        && CellKinds.isSpelledLike(sample(column), text, reader.source().conventions());
  }

  /** Returns whether the first cells are all numbers, dates or booleans, be they codes like 007. */
  boolean holdsPlainValues(int position) {
    for (String cell : sample(position)) {
      if (!LiteralParser.isValue(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether it is a column of the source with no value at all, which suits any type. */
  boolean isEmpty(Node node) {
    return node.operator() == Operator.COLUMN
        && node.column() < stored
        && sample(node.column()).isEmpty();
  }

  private List<String> sample(int position) {
    List<String> cells = samples.get(position);
    if (cells == null) {
      cells = readSample(position);
      samples.put(position, cells);
    }
    return cells;
  }

  private List<String> readSample(int position) {
    TableSource source = reader.source();
    ColumnRequest request = ColumnRequest.text(position);
    CellBatch cells =
        new ColumnBuilder("", request, source.conventions(), reader.context(), source.places())
            .newBatch();
    Batch batch = new Batch(new CellBatch[] {cells}, SAMPLE_CELLS, null);
    Column column = new BatchColumn("", cells);
    List<String> texts = new ArrayList<>();
    Slices<Batch> slices =
        source.slices(new Reading(List.of(request), List.of(), true, "", ProgressListener.NONE));
    for (Slices.Slice<Batch> slice = slices.next(); slice != null; slice = slices.next()) {
      while (slice.next(batch)) {
        for (int row = 0; row < batch.size(); row++) {
          String text = column.text(row);
          if (text != null && !Spellings.isMarker(text)) {
            texts.add(text);
          }
          if (texts.size() == SAMPLE_CELLS) {
            return texts;
          }
        }
      }
    }
    return texts;
  }
}
