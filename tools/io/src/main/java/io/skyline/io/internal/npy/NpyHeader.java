package io.skyline.io.internal.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The header of a file.
 *
 * <pre>
 * 0x93 "NUMPY" | major, minor version | length: 2 bytes, or 4 from version 2 | dictionary | data
 * </pre>
 *
 * @param descr a dtype as text, or the fields of a structured one as a list
 * @param isFortranOrder whether a 2-D array is stored column by column
 * @param shape the length of each dimension
 * @param dataStart the position of the first element
 */
record NpyHeader(Object descr, boolean isFortranOrder, List<Long> shape, long dataStart) {
  private static final int VERSION_AT = 6;
  private static final int LENGTH_AT = 8;
  private static final int NEWEST_VERSION = 3;
  private static final int LONGEST = 1 << 20;

  /** Throws {@link IllegalArgumentException} if the header is malformed. */
  static NpyHeader read(InputBytes file, SourceContext context) {
    requireBytes(file, LENGTH_AT + Integer.BYTES);
    ByteBuffer start = file.slice(0, LENGTH_AT + Integer.BYTES);
    int version = Byte.toUnsignedInt(start.get(VERSION_AT));
    if (version < 1 || version > NEWEST_VERSION) {
      throw context.error(
          "it has version " + version + " of the .npy format. Versions 1 to 3 can be read.");
    }
    int width = version == 1 ? Short.BYTES : Integer.BYTES;
    long length = start.getInt(LENGTH_AT) & ((1L << (width * Byte.SIZE)) - 1);
    long dataStart = LENGTH_AT + width + length;
    requireBytes(file, Math.min(dataStart, LENGTH_AT + width + LONGEST));
    if (length > LONGEST) {
      throw context.error("its .npy header is over the limit of 1 MiB. Save fewer fields.");
    }
    byte[] text = file.slice(LENGTH_AT + width, (int) length).array();
    Object literal =
        PythonLiteral.parse(new String(text, version == NEWEST_VERSION ? UTF_8 : ISO_8859_1));
    Map<?, ?> entries = as(Map.class, literal, "dictionary");
    return new NpyHeader(
        as(Object.class, entries.get("descr"), "descr"),
        as(Boolean.class, entries.get("fortran_order"), "fortran_order"),
        shape(entries.get("shape")),
        dataStart);
  }

  static List<Long> shape(@Nullable Object literal) {
    List<?> lengths = as(List.class, literal, "shape");
    return lengths.stream().map(length -> as(Long.class, length, "shape")).toList();
  }

  static <T> T as(Class<T> type, @Nullable Object literal, String what) {
    if (literal == null || !type.isInstance(literal)) {
      throw new IllegalArgumentException("it has no valid " + what);
    }
    return type.cast(literal);
  }

  private static void requireBytes(InputBytes file, long bytes) {
    if (file.sizeUpTo(bytes) < bytes) {
      throw new IllegalArgumentException("it is cut short");
    }
  }
}
