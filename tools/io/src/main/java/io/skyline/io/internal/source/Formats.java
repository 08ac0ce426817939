package io.skyline.io.internal.source;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.delimited.DelimitedSource;
import io.skyline.io.internal.json.JsonLinesSource;
import io.skyline.io.internal.text.Encodings;
import io.skyline.io.internal.text.Gzip;
import io.skyline.io.internal.text.InputBytes;
import io.skyline.io.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens an input as the format that its first bytes show. If that fails, it closes the context. */
public final class Formats {
  private Formats() {}

  public static TableSource open(Path file, SourceContext context) {
    try {
      if (Files.isDirectory(file)) {
        throw context.error("it is a folder. Name a file in it.");
      }
      // A dataset that has lost its first bytes must not pass for an empty or odd text.
      if (file.toString().endsWith(".sky") && Files.isRegularFile(file)) {
        return new DatasetSource(file, context);
      }
      // Pipes, and the files that the kernel makes up, have no size and can be read only once.
      if (!Files.isRegularFile(file) || Files.size(file) == 0) {
        try (InputStream stream = Files.newInputStream(file)) {
          return open(stream, context);
        }
      }
      return open(InputBytes.open(file, context), file, context);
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
      return open(InputBytes.copyOf(stream, context), null, context);
    } catch (IOException e) {
      context.close();
      throw context.unreadable(e);
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  /** Opens bytes that are the content of a regular file, if one is given. */
  private static TableSource open(InputBytes stored, @Nullable Path file, SourceContext context)
      throws IOException {
    boolean isCompressed = Signatures.isGzip(stored.head(Signatures.HEAD_BYTES));
    InputBytes bytes = isCompressed ? Gzip.unpack(stored, context) : stored;
    byte[] head = bytes.head(Signatures.HEAD_BYTES);
    InputFormat format = Signatures.binaryFormat(head);
    if (format == null) {
      Signatures.refuseForeignBinary(head, context);
      return openText(Encodings.decode(bytes, context), context);
    }
    Path regular = file == null || isCompressed ? copyToFile(bytes, context) : file;
    return format == InputFormat.DATASET
        ? new DatasetSource(regular, context)
        : BinaryFormats.open(format, regular, context);
  }

  private static TableSource openText(Text text, SourceContext context) {
    boolean isJson =
        context.options().delimiter() == null
            && Signatures.isJsonLines(text.head(Signatures.HEAD_BYTES), context);
    return isJson ? new JsonLinesSource(text, context) : DelimitedSource.open(text, context);
  }

  /** The readers of binary formats need a file with a name. */
  private static Path copyToFile(InputBytes bytes, SourceContext context) {
    try {
      Path copy = Files.createTempFile(context.options().tempDir(), "skyline-input-", ".tmp");
      copy.toFile().deleteOnExit();
      context.own(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.stream(0, "copying").transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw InputBytes.noRoom(context, e);
    }
  }
}
