package io.skyline.io.internal.format;

import io.skyline.io.internal.dataset.DatasetSource;
import io.skyline.io.internal.delimited.DelimitedSource;
import io.skyline.io.internal.json.JsonLinesSignature;
import io.skyline.io.internal.json.JsonLinesSource;
import io.skyline.io.internal.npy.NpySource;
import io.skyline.io.internal.parquet.ParquetSource;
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

/**
 * The list of formats. It opens an input as the first format whose signature fits, and closes the
 * context if that fails.
 *
 * <p>The list is a chain of tests and not a collection of objects, because an object for each
 * format would load the classes of every format at every start.
 */
public final class Formats {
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
    String signature = bytes.signature();
    if (isParquet(signature)) {
      return ParquetSource.open(bytes.asFile(), context);
    }
    if (signature.startsWith("\u0093NUMPY")) {
      return NpySource.open(bytes.asFile(), context);
    }
    if (signature.startsWith("\u0089SKY")) {
      return DatasetSource.open(bytes.asFile(), context);
    }
    ForeignFormats.refuseBinary(signature, context);
    return openText(Encodings.decode(bytes, context), context);
  }

  private static TableSource openText(Text text, SourceContext context) {
    // Whoever names a delimiter has said that the text is delimited.
    if (context.options().delimiter() == null) {
      String signature = JsonLinesSignature.skipComments(text.head(InputBytes.SIGNATURE_BYTES));
      if (JsonLinesSignature.matches(signature)) {
        return JsonLinesSource.open(text, context);
      }
      ForeignFormats.refuseText(signature, context);
    }
    return DelimitedSource.open(text, context);
  }

  /** The header of a text may start with PAR1 too, but its next character is printable. */
  private static boolean isParquet(String signature) {
    char next = signature.length() > 4 ? signature.charAt(4) : 0;
    boolean goesOnAsText = (next >= ' ' && next < 0x80) || "\t\r\n".indexOf(next) >= 0;
    return (signature.startsWith("PAR1") || signature.startsWith("PARE")) && !goesOnAsText;
  }
}
