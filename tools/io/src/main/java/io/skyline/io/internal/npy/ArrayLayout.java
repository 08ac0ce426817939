package io.skyline.io.internal.npy;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the columns of an array lie. A malformed header throws {@link IllegalArgumentException} or,
 * if its sizes overflow, {@link ArithmeticException}.
 */
final class ArrayLayout {
  private static final int LONGEST_NAME = 256;

  /** A column, whose first element is {@code offset} bytes into a row as C order lays it out. */
  record Member(String name, Dtype dtype, long offset) {}

  private final NpyHeader header;
  private final SourceContext context;
  private final List<Member> members = new ArrayList<>();
  private long rowBytes;
  private int parts;

  ArrayLayout(NpyHeader header, SourceContext context) {
    this.header = header;
    this.context = context;
    List<Long> shape = header.shape();
    if (shape.isEmpty() || shape.size() > (isStructured() ? 1 : 2)) {
      throw context.error(
          "the array has "
              + shape.size()
              + " dimensions. Reshape it to rows and columns, or to one dimension if it has fields.");
    }
    if (isStructured()) {
      add("", header.descr());
    } else {
      long columns = shape.size() == 1 ? 1 : shape.get(1);
      for (long column = 1; column <= columns; column++) {
        add(Long.toString(column), header.descr());
      }
    }
    if (members.isEmpty() || rowBytes == 0) {
      throw context.error("the array has no columns.");
    }
  }

  boolean isStructured() {
    return header.descr() instanceof List;
  }

  List<Member> members() {
    return members;
  }

  long rowCount() {
    return header.shape().get(0);
  }

  /** Returns the size that the file should have. */
  long end() {
    return Math.addExact(header.dataStart(), Math.multiplyExact(rowCount(), rowBytes));
  }

  /** Returns the position of a column's first element. */
  long start(Member member) {
    return header.dataStart() + member.offset() * (isByColumn() ? rowCount() : 1);
  }

  long stride(Member member) {
    return isByColumn() ? member.dtype().bytes() : rowBytes;
  }

  private boolean isByColumn() {
    return header.isFortranOrder() && !isStructured();
  }

  private void add(String name, Object descr) {
    // Padding and empty structures count too, or repeating them could take for ever.
    if (members.size() == Limits.COLUMNS || ++parts > 4 * Limits.COLUMNS) {
      throw context.error(
          "the array has over "
              + Limits.COLUMNS
              + " columns, the limit. Transpose it if its rows are the criteria.");
    }
    if (name.length() > LONGEST_NAME) {
      throw context.error("a field's name is over the limit of " + LONGEST_NAME + " characters.");
    }
    if (descr instanceof List<?> fields) {
      fields.forEach(
          field ->
              addField(name.isEmpty() ? "" : name + ".", NpyHeader.as(List.class, field, "field")));
      return;
    }
    Dtype dtype = Dtype.parse(NpyHeader.as(String.class, descr, "descr"));
    if (dtype.kind() == 'O') {
      throw context.error(
          "the array holds pickled Python objects, which are never loaded, as that could run code."
              + " Save it with a numeric dtype: array.astype(float).");
    }
    boolean isPadding = dtype.kind() == 'V' && (name.isEmpty() || name.endsWith("."));
    if (!isPadding) {
      members.add(new Member(name.strip(), dtype, rowBytes));
    }
    rowBytes += dtype.bytes();
  }

  /** A field is a name or a title and a name, then a descr, then perhaps a shape. */
  private void addField(String prefix, List<?> field) {
    if (field.size() < 2) {
      throw new IllegalArgumentException("it has no valid field");
    }
    Object label =
        field.get(0) instanceof List<?> pair && pair.size() == 2 ? pair.get(1) : field.get(0);
    String name = prefix + NpyHeader.as(String.class, label, "field name");
    if (field.size() == 2) {
      add(name, field.get(1));
      return;
    }
    long elements = NpyHeader.shape(field.get(2)).stream().reduce(1L, Math::multiplyExact);
    if (elements == 0) {
      add(name, List.of());
    }
    for (long i = 0; i < elements; i++) {
      add(name + "[" + i + "]", field.get(1));
    }
  }
}
