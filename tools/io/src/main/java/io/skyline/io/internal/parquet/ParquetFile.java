package io.skyline.io.internal.parquet;

import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.parquet.page.ChunkReader;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.TypedLeaf;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open file, which turns its problems into errors that name it. Thread-safe. */
record ParquetFile(Footer footer, SourceContext context) {
  static ParquetFile open(Path path, SourceContext context) throws IOException {
    try {
      return new ParquetFile(new Footer(context.own(FileChannel.open(path))), context);
    } catch (ParquetProblem problem) {
      throw context.error("this Parquet file " + problem.getMessage());
    } catch (UncheckedIOException e) {
      throw context.unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Decodes a leaf in the row groups from one up to another. The caller closes the values. */
  LeafValues read(ParquetField leaf, int fromGroup, int toGroup) {
    TypedLeaf.check(leaf);
    LeafValues values = new LeafValues(leaf, context.options().allocator());
    try {
      for (int group = fromGroup; group < toGroup; group++) {
        ChunkReader.read(footer, group, values);
      }
      return values;
    } catch (RuntimeException e) {
      values.close();
      throw e;
    }
  }

  /** Runs a step that reads a field, and names the field's column if it fails. */
  <T extends @Nullable Object> T within(ParquetField field, Supplier<T> step) {
    try {
      return step.get();
    } catch (ParquetProblem problem) {
      String column = TerminalText.quote(field.path().get(0));
      throw context.error("column " + column + " " + problem.getMessage());
    } catch (UncheckedIOException e) {
      throw context.unreadable(Objects.requireNonNull(e.getCause()));
    }
  }
}
