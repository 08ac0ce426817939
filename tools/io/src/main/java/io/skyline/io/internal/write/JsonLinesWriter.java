package io.skyline.io.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.internal.typed.UniqueNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes typed columns as one JSON object a row. Infinities, which JSON lacks, become strings. */
final class JsonLinesWriter implements RowWriter {
  private final List<Column> columns;
  private final List<SerializedString> keys = new ArrayList<>();
  private final @Nullable String rankKey;
  private final JsonGenerator json;

  private JsonLinesWriter(Table table, @Nullable String rankKey, JsonGenerator json) {
    this.columns = table.columns();
    this.rankKey = rankKey;
    this.json = json;
    for (Column column : columns) {
      keys.add(new SerializedString(column.name()));
    }
  }

  static RowWriter open(Table table, @Nullable String rank, OutputStream out) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .rootValueSeparator("")
            .build();
    // Readers keep only one of two equal keys.
    Table named = UniqueNames.apply(table);
    return new JsonLinesWriter(named, rank, factory.createGenerator(out));
  }

  @Override
  public void write(long row, long rank) throws IOException {
    json.writeStartObject();
    for (int index = 0; index < columns.size(); index++) {
      json.writeFieldName(keys.get(index));
      value(columns.get(index), row);
    }
    if (rankKey != null) {
      json.writeNumberField(rankKey, rank);
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void value(Column column, long row) throws IOException {
    if (column.isMissing(row)) {
      json.writeNull();
      return;
    }
    switch (column.type()) {
      case DOUBLE -> json.writeNumber(Double.longBitsToDouble(column.cell(row)));
      case LONG -> json.writeNumber(column.cell(row));
      case BOOLEAN -> json.writeBoolean(column.cell(row) != 0);
      default -> json.writeString(column.text(row));
    }
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
