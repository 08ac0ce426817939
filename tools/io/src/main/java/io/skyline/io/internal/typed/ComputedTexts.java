package io.skyline.io.internal.typed;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Column;
import io.skyline.ColumnType;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Text that is made when it is asked for. */
public final class ComputedTexts {
  private ComputedTexts() {}

  /** Returns a column whose rows have these texts. */
  public static Column column(String name, LongFunction<@Nullable String> texts) {
    return new Computed(name, texts);
  }

  /** Returns UTF-8 as it is. Other bytes get {@code \xNN} escapes, so that they stay distinct. */
  public static String ofBytes(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (byte each : bytes) {
      if (each >= ' ' && each <= '~' && each != '\\') {
        escaped.append((char) each);
      } else {
        escaped.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits(each));
      }
    }
    return escaped.toString();
  }

  private record Computed(String name, LongFunction<@Nullable String> texts) implements Column {
    @Override
    public ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    public long cell(long row) {
      throw new UnsupportedOperationException("A text column has no cells.");
    }

    @Override
    public @Nullable String text(long row) {
      return texts.apply(row);
    }
  }
}
