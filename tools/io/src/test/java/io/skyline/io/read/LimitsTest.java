package io.skyline.io.read;

import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.TableFile;
import io.skyline.io.internal.source.Limits;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void columns() {
    String widest = "1,".repeat(Limits.COLUMNS);
    try (TableFile file = open(widest + "\n" + "2\n".repeat(1000) + widest)) {
      assertThat(file.columnNames()).hasSize(Limits.COLUMNS);
      assertThat(Inputs.loadLast(file).rowCount()).isEqualTo(1002);
    }
    assertThat(refusal(() -> open(widest + "1\n"))).contains("line 1", "20000 columns");
    assertThat(refusal(() -> open("1;".repeat(500_000)))).contains("20000 columns");
    assertThat(refusal(() -> table("a,b\n" + widest + widest))).contains("line 2", "columns");
  }

  @Test
  void rowAndFieldLength() {
    String longest = "x".repeat(Limits.ROW_BYTES - 2);
    try (TableFile file = open("v,n\n1," + longest + "\r\n2,y\n")) {
      assertThat(file.loadAll().column("n").text(0)).hasSameSizeAs(longest);
    }
    assertThat(refusal(() -> table("v,n\n1," + longest + "xx\n2,y\n"))).contains("line 2", "8 MiB");
    assertThat(refusal(() -> table("v,n\n1,a\n2,\"b\n" + "3,c\n".repeat(3_000_000))))
        .contains("line 3", "quote", "8 MiB");
    assertThat(refusal(() -> table("{\"a\":\"" + longest + "\"}\n"))).contains("line 1", "8 MiB");
  }

  @Test
  void jsonNestingAndKeys() {
    assertThat(table(nested(Limits.JSON_DEPTH))).endsWith("a.a=[1]");
    assertThat(refusal(() -> table(nested(Limits.JSON_DEPTH + 1)))).contains("100 levels");
    assertThat(refusal(() -> table("{\"a\":" + "[".repeat(1_000_000)))).contains("100 levels");
    assertThat(refusal(() -> table("{\"" + "k".repeat(1001) + "\":1}"))).contains("1000 char");
    String keys =
        IntStream.rangeClosed(0, Limits.COLUMNS)
            .mapToObj(key -> "{\"k" + key + "\":1}\n")
            .collect(Collectors.joining());
    assertThat(refusal(() -> open(keys))).contains("line 20001", "20000 columns");
  }

  private static String nested(int depth) {
    return "{\"a\":".repeat(depth) + 1 + "}".repeat(depth);
  }
}
