package io.skyline.io.packed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.luben.zstd.ZstdOutputStream;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs inputs in memory, and shows what was read in a form that is short to assert. */
final class Packs {
  enum Codec {
    GZIP,
    XZ,
    BZIP2,
    ZSTANDARD;

    byte[] pack(String text) {
      return pack(bytes(text));
    }

    byte[] pack(byte[] plain) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out =
          switch (this) {
            case GZIP -> new GZIPOutputStream(packed);
            case XZ -> new XZOutputStream(packed, new LZMA2Options(0));
            case BZIP2 -> new BZip2CompressorOutputStream(packed, 1);
            case ZSTANDARD -> new ZstdOutputStream(packed).setChecksum(true);
          }) {
        out.write(plain);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return packed.toByteArray();
    }
  }

  private Packs() {}

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] join(byte[]... pieces) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] piece : pieces) {
      joined.writeBytes(piece);
    }
    return joined.toByteArray();
  }

  static int indexOf(byte[] bytes, String text) {
    return new String(bytes, ISO_8859_1).lastIndexOf(text);
  }

  /** Takes a name and a text in turn. */
  static byte[] zip(String... namesAndTexts) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      files.put(namesAndTexts[i], bytes(namesAndTexts[i + 1]));
    }
    return zip(files, ZipEntry.DEFLATED);
  }

  static byte[] zip(Map<String, byte[]> files, int method) {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(channel)) {
      out.setMethod(method);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        entry.setTime(1_700_000_000_000L);
        out.putArchiveEntry(entry);
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
      out.finish();
      return Arrays.copyOf(channel.array(), (int) channel.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TableFile open(byte[] input) {
    return open(input, ReadOptions.builder());
  }

  static TableFile open(byte[] input, ReadOptions.Builder options) {
    return TableFile.open(new ByteArrayInputStream(input), "in", options.build());
  }

  static ReadOptions.Builder sheet(String sheet) {
    return ReadOptions.builder().sheet(sheet);
  }

  /** Returns the names and the rows, as in {@code a,b / 1,2}. */
  static String table(byte[] input) {
    return table(open(input));
  }

  static String table(TableFile file) {
    try (file) {
      StringBuilder table = new StringBuilder(String.join(",", file.columnNames()));
      long rowCount = file.loadAll().rowCount();
      RowReader rows = file.rows();
      for (long row = 0; row < rowCount; row++) {
        table.append(" / ").append(String.join(",", rows.cells(row)));
      }
      return table.toString();
    }
  }

  static String notices(TableFile file) {
    try (file) {
      file.loadAll();
      return String.join("\n", file.notices());
    }
  }

  static String refusal(byte[] input) {
    return refusal(() -> table(input));
  }

  static String refusal(ThrowingCallable action) {
    InputException refusal = catchThrowableOfType(InputException.class, action);
    if (refusal == null) {
      throw new AssertionError("The input was accepted.");
    }
    return refusal.getMessage();
  }
}
