package io.skyline.options.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.InvalidQueryException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnNamesTest {
  private final ColumnNames names =
      new ColumnNames(List.of("Price", "price", "1", " Km ", "a, b", "2-3", "é", "x", "x"));

  @Test
  void anExactNameWinsThenALooseOneThenAPosition() {
    assertThat(names.resolve("price,Price")).containsExactly(1, 0);
    assertThat(names.resolve("km, KM,E\u0301")).containsExactly(3, 3, 6);
    assertThat(names.resolve("1,km")).containsExactly(2, 3);
    assertThat(new ColumnNames(List.of("land", "2023", "2024")).resolve("2024,2"))
        .containsExactly(2, 1);
    assertThat(names.resolve("2-3,7-9")).containsExactly(5, 6, 7, 8);
  }

  @Test
  void aNameMayHoldACommaAnywhereInAList() {
    assertThat(names.resolve("km,a, b,2")).containsExactly(3, 4, 1);
  }

  @Test
  void labelsTellEqualNamesApart() {
    assertThat(List.of(names.label(0), names.label(7), names.label(8)))
        .containsExactly("Price", "x (column 8)", "x (column 9)");
  }

  @ParameterizedTest
  @CsvSource({
    "PRICE, fits columns 1 and 2",
    "'1,2', 'is the name of column 3, but'",
    "'4-5,1', --no-header",
    "x, fits columns 8 and 9",
    "0, from 1 to 9",
    "4-10, no column 10",
    "5-4, backwards",
    "99999999999, The columns are 'Price'",
    "'km,', no column ''"
  })
  void refuses(String list, String reason) {
    assertThatThrownBy(() -> names.resolve(list))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(reason);
  }
}
