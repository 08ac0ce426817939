package io.skyline.io.internal.json;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.text.Chunk;
import io.skyline.io.internal.text.ChunkPipeline;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Conventions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON Lines file. Any line may bring a new key, so opening it reads it all. */
final class JsonLinesSource extends TextSource {
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final List<String> names;

  private JsonLinesSource(Text text, SourceContext context) {
    super(text, Conventions.of(context.options()).withDecimalPoint(), context);
    ChunkPipeline.Chunks keys = () -> new NamesChunk(newJsonCursor(ChunkPipeline.READ_BYTES));
    new ChunkPipeline(text, text.start(), context.options(), "finding columns", keys).run();
    this.names = List.copyOf(positions.keySet());
  }

  static TableSource open(Text text, SourceContext context) {
    return new JsonLinesSource(text, context);
  }

  @Override
  public InputFormat format() {
    return InputFormat.JSON_LINES;
  }

  @Override
  public List<String> columnNames() {
    return names;
  }

  @Override
  protected long firstRow() {
    return text.start();
  }

  @Override
  protected RowCursor newCursor(int readSize) {
    return newJsonCursor(readSize);
  }

  private JsonCursor newJsonCursor(int readSize) {
    return new JsonCursor(text, positions, readSize);
  }

  /** Collects the keys of its lines, each with the offset of the first line that has it. */
  private final class NamesChunk extends Chunk {
    private final JsonCursor lines;
    private final Map<String, Long> keys = new LinkedHashMap<>();

    NamesChunk(JsonCursor lines) {
      super(lines);
      this.lines = lines;
    }

    @Override
    protected void clear() {
      keys.clear();
    }

    @Override
    protected boolean addRow() {
      Long offset = lines.rowStart();
      for (String key : lines.members().keySet()) {
        keys.putIfAbsent(key, offset);
      }
      return keys.size() <= Limits.COLUMNS;
    }

    @Override
    protected void commit() {
      for (Map.Entry<String, Long> key : keys.entrySet()) {
        positions.putIfAbsent(key.getKey(), positions.size());
        if (positions.size() > Limits.COLUMNS) {
          throw JsonObject.tooManyKeys(key.getValue());
        }
      }
    }
  }
}
