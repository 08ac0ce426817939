package io.skyline.io.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import io.skyline.Column;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.files.FileSet;
import io.skyline.io.internal.parquet.ParquetSource;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.JsonRows;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.UniqueNames;
import io.skyline.io.internal.value.Floats;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON object a row. Parquet files that agree on their types give their own values. Any
 * other column has the type that fits all its cells. Infinities, which JSON lacks, become strings.
 */
final class JsonLinesWriter implements RowWriter {
  private final RowReader reader;
  private final boolean hasManyFiles;
  private final List<SerializedString> keys = new ArrayList<>();

  /** The columns that need a pass to find their types, and the position of the first. */
  private final Map<Integer, Column> typed;

  private final int firstTyped;
  private final Layout layout;
  private final JsonGenerator json;

  /** The printed cells of the current row, once they were needed. */
  private List<@Nullable String> printed = List.of();

  private JsonLinesWriter(FileRows rows, Layout layout, JsonGenerator json) {
    TableSource source = rows.table().source();
    this.layout = layout;
    this.json = json;
    reader = rows.reader();
    hasManyFiles = source instanceof FileSet;
    firstTyped = columnsOfKnownType(source);
    typed = layout.loadTyped(rows, firstTyped);
    // Readers keep only one of two equal keys.
    for (String name : UniqueNames.of(layout.allNames())) {
      keys.add(new SerializedString(name));
    }
  }

  static RowWriter open(FileRows rows, Layout layout, OutputStream out) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .rootValueSeparator("")
            .build();
    return new JsonLinesWriter(rows, layout, factory.createGenerator(out));
  }

  @Override
  public void write(long row, long rank) throws IOException {
    List<String> own = reader instanceof JsonRows rows ? rows.json(row) : List.of();
    printed = List.of();
    json.writeStartObject();
    for (int position : layout.positions()) {
      json.writeFieldName(keys.get(position));
      AddedColumn added = layout.addedAt(position);
      if (added != null) {
        json.writeRawValue(String.valueOf(added.text(row, rank)));
      } else if (position < firstTyped
          || (position < own.size() && isLostByTyping(own.get(position), position))) {
        json.writeRawValue(own.get(position));
      } else {
        value(position, row);
      }
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private static int columnsOfKnownType(TableSource source) {
    if (source.format() != InputFormat.PARQUET) {
      return 0;
    }
    if (source instanceof FileSet set) {
      return ParquetSource.agreeOnTypes(set.sources()) ? set.storedColumnCount() : 0;
    }
    return source.columnNames().size();
  }

  /** A typed column would make a string of a nested value, and give a local timestamp a zone. */
  private boolean isLostByTyping(String value, int position) {
    return switch (typedAt(position).type()) {
      case TEXT -> value.startsWith("{") || value.startsWith("[");
      case INSTANT_MICROS, INSTANT_NANOS -> value.contains("T");
      default -> false;
    };
  }

  private Column typedAt(int position) {
    return Objects.requireNonNull(typed.get(position));
  }

  private void value(int position, long row) throws IOException {
    Column column = typedAt(position);
    if (column.isMissing(row)) {
      json.writeNull();
      return;
    }
    switch (column.type()) {
      case DOUBLE -> {
        double number = Double.longBitsToDouble(column.cell(row));
        if (Floats.isSingle(column) || (hasManyFiles && wasFloat(number, position, row))) {
          json.writeNumber((float) number);
        } else {
          json.writeNumber(number);
        }
      }
      case LONG -> json.writeNumber(column.cell(row));
      case BOOLEAN -> json.writeBoolean(column.cell(row) != 0);
      default -> json.writeString(column.text(row));
    }
  }

  /** A column over many files holds doubles. Only a row's own file knows that it had a float. */
  private boolean wasFloat(double number, int position, long row) {
    if ((float) number != number) {
      return false;
    }
    String asFloat = Float.toString((float) number);
    if (asFloat.equals(Double.toString(number))) {
      return false;
    }
    printed = printed.isEmpty() ? reader.cells(row) : printed;
    return position < printed.size() && asFloat.equals(printed.get(position));
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
