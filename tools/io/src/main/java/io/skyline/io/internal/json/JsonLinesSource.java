package io.skyline.io.internal.json;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Conventions;
import java.util.List;

/** A JSON Lines file. Any line may bring a new key, so opening it reads it all. */
final class JsonLinesSource extends TextSource {

  private List<String> names = List.of();

  private JsonLinesSource(Text text, SourceContext context) {
    super(text, Conventions.of(context.options()).withDecimalPoint(), context);
  }

  static TableSource open(Text text, SourceContext context) {
    JsonLinesSource source = new JsonLinesSource(text, context);
    source.names = KeyFinder.find(source, context);
    return source;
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
    return new JsonCursor(text, names, readSize);
  }
}
