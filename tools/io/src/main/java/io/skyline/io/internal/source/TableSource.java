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
 * One input that a {@link Format} has opened. It reads columns, which the engine takes in batches,
 * and fetches whole rows. {@code TableFile} documents the methods.
 *
 * <p>It gives whatever it opens or allocates to {@link SourceContext#own}, so it has nothing to
 * close.
 */
public interface TableSource {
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
}
