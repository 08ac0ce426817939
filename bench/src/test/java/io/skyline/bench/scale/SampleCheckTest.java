package io.skyline.bench.scale;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.RowSet;
import io.skyline.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class SampleCheckTest {
  private final Table table =
      Table.builder().doubles("x", 1, 2, 3, 1).doubles("y", 3, 1, 2, 3).build();
  private final SampleCheck check = new SampleCheck(table.rowCount(), table.columns());

  @Test
  void acceptsOnlyTheSkyline() {
    check.confirm(new Rows(List.of(0L, 1L, 3L)));
    assertThatThrownBy(() -> check.confirm(new Rows(List.of(0L, 1L, 2L, 3L))))
        .hasMessage("Row 2 is in the result, but has a dominator.");
    assertThatThrownBy(() -> check.confirm(new Rows(List.of(0L, 1L))))
        .hasMessage("Row 3 is left out, but has no dominator.");
  }

  private record Rows(List<Long> rows) implements RowSet {
    @Override
    public long size() {
      return rows.size();
    }

    @Override
    public long id(long position) {
      return rows.get((int) position);
    }

    @Override
    public long rank(long position) {
      return 0;
    }
  }
}
