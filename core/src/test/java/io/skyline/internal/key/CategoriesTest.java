package io.skyline.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoriesTest {
  @ParameterizedTest
  @CsvSource({
    "5.0, true, 0",
    "5.00, true, 0",
    "4.50, true, 1",
    "100.0, true, 2",
    "100, true, 2",
    "1.0E10, true, 3",
    "50, true, -1",
    "5., true, -1",
    "v5.0, true, -1",
    "1.0E100, true, -1",
    "5.0, false, -1"
  })
  void onlyANumberLosesItsIdleZeros(String text, boolean isNumber, long place) {
    Categories categories = new Categories();
    categories.bind(List.of("5", "4.5", "100", "1.0E10", "1.0E1", "v5"));
    assertThat(categories.place(text, isNumber)).isEqualTo(place);
  }
}
