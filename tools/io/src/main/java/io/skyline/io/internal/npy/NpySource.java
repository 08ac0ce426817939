package io.skyline.io.internal.npy;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.typed.ComputedTexts;
import io.skyline.io.internal.typed.LargeNumbers;
import io.skyline.io.internal.typed.TypedSource;
import io.skyline.offheap.internal.file.BufferMapping;
import java.io.IOException;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/** A NumPy array as a table. */
final class NpySource extends TypedSource {
  private static final int LONGEST_STRING = 1 << 20;

  private final BufferMapping file;
  private final ArrayLayout layout;
  private final List<String> names;

  private NpySource(BufferMapping file, ArrayLayout layout, SourceContext context) {
    super(context);
    this.file = file;
    this.layout = layout;
    names = layout.members().stream().map(ArrayLayout.Member::name).toList();
  }

  /** The header is read first, so that a bad one is refused before a stream is copied. */
  static TableSource open(InputBytes bytes, SourceContext context) throws IOException {
    ArrayLayout layout;
    long end;
    try {
      layout = new ArrayLayout(NpyHeader.read(bytes, context), context);
      end = layout.end();
    } catch (IllegalArgumentException | ArithmeticException e) {
      String detail = e instanceof ArithmeticException ? "its shape is impossible" : e.getMessage();
      throw context.error("its .npy header is damaged: " + detail + ". Save the array again.");
    }
    BufferMapping file =
        context.own(
            BufferMapping.open(
                bytes.asFile(),
                () ->
                    context.error(
                        "it was cut short or overwritten while it was open. Try again.")));
    checkSize(file.size(), end, context);
    return new NpySource(file, layout, context);
  }

  @Override
  public InputFormat format() {
    return InputFormat.NPY;
  }

  @Override
  public List<String> columnNames() {
    return names;
  }

  @Override
  public long rowCount() {
    return layout.rowCount();
  }

  @Override
  public boolean hasHeader() {
    return layout.isStructured();
  }

  @Override
  protected Table read(List<ColumnRequest> requests) {
    return Table.of(layout.rowCount(), requests.stream().map(this::column).toList());
  }

  private Column column(ColumnRequest request) {
    ArrayLayout.Member member = layout.members().get(request.position());
    Dtype dtype = member.dtype();
    Elements elements =
        new Elements(file, dtype, layout.start(member), layout.stride(member), layout.rowCount());
    if (dtype.isText() && dtype.bytes() <= LONGEST_STRING) {
      return ComputedTexts.column(member.name(), elements::string);
    }
    if (!dtype.isScalar()) {
      throw error(
          member,
          "has the dtype " + dtype.text() + ", which cannot be read. Convert it with astype().");
    }
    ColumnType type =
        switch (dtype.kind()) {
          case 'f' -> ColumnType.DOUBLE;
          case 'b' -> ColumnType.BOOLEAN;
          case 'u' -> unsignedType(member, elements, request.use());
          case 'M' -> datetimeType(member, elements);
          default -> ColumnType.LONG;
        };
    return new NpyColumn(member.name(), type, elements);
  }

  /** Integers of 2^63 and more are mostly identifiers, which rounding would merge. */
  private ColumnType unsignedType(
      ArrayLayout.Member member, Elements elements, ColumnRequest.Use use) {
    if (member.dtype().bytes() < Long.BYTES || all(elements, bits -> bits >= 0)) {
      return ColumnType.LONG;
    }
    if (use != ColumnRequest.Use.VALUES) {
      return ColumnType.TEXT;
    }
    LargeNumbers.noticeRounding(context, member.name());
    return ColumnType.DOUBLE;
  }

  private ColumnType datetimeType(ArrayLayout.Member member, Elements elements) {
    String unit = member.dtype().unit();
    if (!all(elements, count -> count == NpyColumn.NOT_A_TIME || Datetimes.fits(unit, count))) {
      throw error(member, "has a time over 290,000 years from now. Make it NaT.");
    }
    return Datetimes.typeOf(unit);
  }

  private InputException error(ArrayLayout.Member member, String predicate) {
    return context.error("column " + TerminalText.quote(member.name()) + " " + predicate);
  }

  private static boolean all(Elements elements, LongPredicate holds) {
    return LongStream.range(0, elements.count()).map(elements::integer).allMatch(holds);
  }

  private static void checkSize(long size, long expected, SourceContext context) {
    if (size < expected) {
      throw context.error(
          "it is cut short: its array needs "
              + expected
              + " bytes, and it has "
              + size
              + ". Copy or save it again.");
    }
    if (size > expected) {
      context.notice((size - expected) + " bytes follow its first array, and are not read.");
    }
  }
}
