package io.skyline.io.internal.format;

import io.skyline.io.internal.dataset.DatasetFormat;
import io.skyline.io.internal.dataset.DatasetSource;
import io.skyline.io.internal.delimited.DelimitedFormat;
import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.npy.NpyFormat;
import io.skyline.io.internal.parquet.ParquetFormat;
import io.skyline.io.internal.source.Format;
import io.skyline.io.internal.source.Gzip;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.text.Encodings;
import io.skyline.io.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The list of formats. It opens an input as the first that recognises it, and closes the context if
 * that fails.
 */
public final class Formats {
  private static final List<Format<InputBytes>> BINARY =
      List.of(new ParquetFormat(), new NpyFormat(), new DatasetFormat());

  /** The last takes any text that the others leave. */
  private static final List<Format<Text>> TEXT =
      List.of(new JsonLinesFormat(), new DelimitedFormat());

  private Formats() {}

  public static TableSource open(Path file, SourceContext context) {
    try {
      if (Files.isDirectory(file)) {
        throw context.error("it is a folder. Name a file in it.");
      }
      // A dataset that has lost its first bytes must not pass for an empty or odd text.
      if (file.toString().endsWith(".sky") && Files.isRegularFile(file)) {
        return DatasetSource.open(file, context);
      }
      // Pipes, and the files that the kernel makes up, have no size and can be read only once.
      if (!Files.isRegularFile(file) || Files.size(file) == 0) {
        try (InputStream stream = Files.newInputStream(file)) {
          return open(stream, context);
        }
      }
      return openByContent(InputBytes.open(file, context), context);
    } catch (IOException e) {
      context.close();
      throw context.unreadable(e);
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  public static TableSource open(InputStream stream, SourceContext context) {
    try {
      return openByContent(InputBytes.copyOf(stream, context), context);
    } catch (IOException e) {
      context.close();
      throw context.unreadable(e);
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  private static TableSource openByContent(InputBytes stored, SourceContext context)
      throws IOException {
    InputBytes bytes =
        stored.signature().startsWith("\u001f\u008b") ? Gzip.unpack(stored, context) : stored;
    TableSource binary = openAsAny(BINARY, bytes, context);
    if (binary != null) {
      return binary;
    }
    ForeignFormats.refuseBinary(bytes.signature(), context);
    Text text = Encodings.decode(bytes, context);
    ForeignFormats.refuseText(text, context);
    return Objects.requireNonNull(openAsAny(TEXT, text, context));
  }

  private static <C> @Nullable TableSource openAsAny(
      List<Format<C>> formats, C content, SourceContext context) throws IOException {
    for (Format<C> format : formats) {
      if (format.recognises(content, context)) {
        return format.open(content, context);
      }
    }
    return null;
  }
}
