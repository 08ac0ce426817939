package io.skyline.io.internal.format;

import io.skyline.io.internal.dataset.DatasetFormat;
import io.skyline.io.internal.dataset.DatasetSource;
import io.skyline.io.internal.delimited.DelimitedFormat;
import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.npy.NpyFormat;
import io.skyline.io.internal.parquet.ParquetFormat;
import io.skyline.io.internal.source.Gzip;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Encodings;
import io.skyline.io.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The list of formats. It opens an input as the first that recognises it. */
public final class Formats {
  private static final List<Format<InputBytes>> BINARY =
      List.of(new ParquetFormat(), new NpyFormat(), new DatasetFormat());

  /** The last takes any text that the others leave. */
  private static final List<Format<Text>> TEXT =
      List.of(new JsonLinesFormat(), new DelimitedFormat());

  private Formats() {}

  public static TableSource open(Path file, SourceContext context) {
    return Objects.requireNonNull(open(file, context, null, false));
  }

  /** Opens a stream, and reads no more of it than its format needs to know the columns. */
  public static TableSource open(InputStream stream, SourceContext context) {
    try {
      return openByContent(unpacked(InputBytes.of(stream, context)), context, null);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  /** Opens one file of many, perhaps beside an earlier one. Returns null if it is empty. */
  public static @Nullable TableSource openPart(
      Path file, SourceContext context, @Nullable TableSource earlier) {
    return open(file, context, earlier, true);
  }

  private static @Nullable TableSource open(
      Path file, SourceContext context, @Nullable TableSource earlier, boolean mayBeEmpty) {
    try {
      boolean isRegular = Files.isRegularFile(file);
      // A dataset that has lost its first bytes must not pass for an empty or odd text.
      if (isRegular && file.toString().endsWith(".sky")) {
        return DatasetSource.open(file, context);
      }
      // Pipes, and the files that the kernel makes up, have no size and can be read only once.
      InputBytes bytes =
          unpacked(
              isRegular && Files.size(file) > 0
                  ? InputBytes.open(file, context)
                  : InputBytes.of(context.own(Files.newInputStream(file)), context));
      return mayBeEmpty && isBlank(bytes.signature())
          ? null
          : openByContent(bytes, context, earlier);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  private static boolean isBlank(String signature) {
    return signature.length() < InputBytes.SIGNATURE_BYTES && signature.isBlank();
  }

  private static InputBytes unpacked(InputBytes stored) {
    return stored.signature().startsWith("\u001f\u008b") ? Gzip.unpack(stored) : stored;
  }

  private static TableSource openByContent(
      InputBytes bytes, SourceContext context, @Nullable TableSource earlier) throws IOException {
    TableSource binary = openAsAny(BINARY, bytes, context, earlier);
    if (binary != null) {
      return binary;
    }
    ForeignFormats.refuseBinary(bytes.signature(), context);
    Text text = Encodings.decode(bytes, context);
    ForeignFormats.refuseText(text, context);
    return Objects.requireNonNull(openAsAny(TEXT, text, context, earlier));
  }

  private static <C> @Nullable TableSource openAsAny(
      List<Format<C>> formats, C content, SourceContext context, @Nullable TableSource earlier)
      throws IOException {
    for (Format<C> format : formats) {
      if (format.recognises(content, context)) {
        return earlier == null
            ? format.open(content, context)
            : format.openBeside(earlier, content, context);
      }
    }
    return null;
  }
}
