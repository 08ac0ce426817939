package io.skyline.io.internal.format;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.archive.Compression;
import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.archive.ZipTable;
import io.skyline.io.internal.dataset.DatasetFormat;
import io.skyline.io.internal.dataset.DatasetSource;
import io.skyline.io.internal.delimited.DelimitedFormat;
import io.skyline.io.internal.document.JsonDocumentFormat;
import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.markdown.MarkdownFormat;
import io.skyline.io.internal.npy.NpyFormat;
import io.skyline.io.internal.npy.NpzFormat;
import io.skyline.io.internal.parquet.ParquetFormat;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.Encodings;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextOptions;
import io.skyline.io.internal.workbook.WorkbookFormat;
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

  /** The formats that are zip archives. Only they have sheets. */
  private static final List<Format<ZipArchive>> ZIPPED =
      List.of(new WorkbookFormat(), new NpzFormat());

  /** The last takes any text that the others leave. */
  private static final List<Format<Text>> TEXT =
      List.of(
          new JsonDocumentFormat(),
          new JsonLinesFormat(),
          new MarkdownFormat(),
          new DelimitedFormat());

  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private Formats() {}

  public static TableSource open(Path file, SourceContext context) {
    return Objects.requireNonNull(open(file, context, null, false));
  }

  /** Opens a stream, and reads no more of it than its format needs to know the columns. */
  public static TableSource open(InputStream stream, SourceContext context) {
    try {
      return Objects.requireNonNull(
          unpackAndOpen(InputBytes.of(stream, context), context, null, false));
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
      Path file, SourceContext context, @Nullable TableSource earlier, boolean isPart) {
    try {
      boolean isRegular = Files.isRegularFile(file);
      // A dataset that has lost its first bytes must not pass for an empty or odd text.
      if (isRegular && file.toString().endsWith(".sky")) {
        rejectSheet(context, isPart);
        return DatasetSource.open(file, context);
      }
      // Pipes, and the files that the kernel makes up, have no size and can be read only once.
      InputBytes bytes =
          isRegular && Files.size(file) > 0
              ? InputBytes.open(file, context)
              : InputBytes.of(context.own(Files.newInputStream(file)), context);
      return unpackAndOpen(bytes, context, earlier, isPart);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  private static boolean isBlank(String signature) {
    return signature.length() < InputBytes.SIGNATURE_BYTES
        && signature.replace(UTF_8_MARK, "").isBlank();
  }

  /** Takes off one compression or archive after another, until a table shows. */
  private static @Nullable TableSource unpackAndOpen(
      InputBytes stored, SourceContext context, @Nullable TableSource earlier, boolean isPart)
      throws IOException {
    InputBytes bytes = stored;
    for (int layers = 0; layers <= Limits.LAYERS; layers++) {
      String signature = bytes.signature();
      Compression compression = Compression.of(signature);
      if (compression != null) {
        bytes = compression.unpack(bytes, context);
      } else if (signature.startsWith("PK\3\4") || signature.startsWith("PK\5\6")) {
        ZipArchive zip = ZipArchive.open(bytes, context);
        ForeignFormats.refuseZipped(zip, context);
        TableSource zipped = openAsAny(ZIPPED, zip, context, earlier);
        if (zipped != null) {
          return zipped;
        }
        bytes = ZipTable.find(zip, context);
      } else if (isPart && isBlank(signature)) {
        return null;
      } else {
        ForeignFormats.refuseOffice(bytes, context);
        TableSource source = openByContent(bytes, context, earlier);
        if (source.format() != InputFormat.MARKDOWN) {
          rejectSheet(context, isPart);
        }
        return source;
      }
    }
    throw context.error(
        "it is packed more than the limit of %d times over. Unpack it first."
            .formatted(Limits.LAYERS));
  }

  /** Among many files, the option may be meant for the others. */
  private static void rejectSheet(SourceContext context, boolean isPart) {
    if (context.options().sheet() == null) {
      return;
    }
    String problem =
        "--sheet does not apply, since only a workbook, an .npz file or Markdown has sheets or several tables.";
    if (!isPart) {
      throw context.error(problem + " Leave it out.");
    }
    context.notice(problem + " All rows were read.");
  }

  private static TableSource openByContent(
      InputBytes bytes, SourceContext context, @Nullable TableSource earlier) throws IOException {
    TableSource binary = openAsAny(BINARY, bytes, context, earlier);
    if (binary != null) {
      return binary;
    }
    ForeignFormats.refuseBinary(bytes.signature(), context);
    bytes.expectText();
    Text text = Encodings.decode(bytes, context);
    ForeignFormats.refuseText(text, context);
    return Objects.requireNonNull(openAsAny(TEXT, text, context, earlier));
  }

  private static <C> @Nullable TableSource openAsAny(
      List<Format<C>> formats, C content, SourceContext context, @Nullable TableSource earlier)
      throws IOException {
    for (Format<C> format : formats) {
      if (format.recognises(content, context)) {
        TableSource source =
            earlier == null
                ? format.open(content, context)
                : format.openBeside(earlier, content, context);
        TextOptions.refuseUnused(source.format(), context);
        return source;
      }
    }
    return null;
  }
}
