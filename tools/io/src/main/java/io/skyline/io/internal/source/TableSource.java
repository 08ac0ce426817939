package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One open input; {@link io.skyline.io.TableFile} documents the methods. A format whose columns
 * carry their own types extends {@link TypedSource}.
 */
public interface TableSource extends AutoCloseable {
  InputFormat format();

  List<String> columnNames();

  /** Returns one column per request, under the file's own names. */
  Table load(List<ColumnRequest> requests);

  Serializable parseLiteral(Column column, String literal);

  RowReader rows();

  default boolean hasHeader() {
    return true;
  }

  default @Nullable Dialect dialect() {
    return null;
  }

  default OptionalLong lineOf(long row) {
    return OptionalLong.empty();
  }

  @Override
  void close();
}
