package io.skyline.io.internal.json;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Conventions;
import java.util.List;

/**
 * A JSON Lines file. Any line may bring a new key, so the columns are known only after a pass. A
 * pass for the cells will do, if it meets no key that the first lines lack.
 */
final class JsonLinesSource extends TextSource {
  private final InputFormat format;
  private final boolean hasHeader;
  private KnownKeys keys = new KnownKeys(List.of());
  private boolean hasAllKeys;

  private JsonLinesSource(Text text, InputFormat format, boolean hasHeader, SourceContext context) {
    super(text, Conventions.of(context.options()).withDecimalPoint(), context);
    this.format = format;
    this.hasHeader = hasHeader;
  }

  static TableSource open(Text text, InputFormat format, boolean hasHeader, SourceContext context) {
    JsonLinesSource source = new JsonLinesSource(text, format, hasHeader, context);
    source.keys = new KnownKeys(KeyFinder.findFirst(source));
    source.hasAllKeys = !text.has(text.start() + context.tuning().sliceBytes);
    return source;
  }

  @Override
  public InputFormat format() {
    return format;
  }

  @Override
  public boolean hasHeader() {
    return hasHeader;
  }

  @Override
  public List<String> columnNames() {
    if (!hasAllKeys) {
      keys = new KnownKeys(KeyFinder.findAll(this, context));
      hasAllKeys = true;
    }
    return keys.names;
  }

  @Override
  public List<String> knownColumnNames() {
    return keys.names;
  }

  @Override
  protected void passEnded() {
    hasAllKeys |= !keys.hasMetOthers();
  }

  @Override
  protected long firstRow() {
    return text.start();
  }

  @Override
  protected RowCursor newCursor(int readSize) {
    return new JsonCursor(text, keys, readSize);
  }
}
