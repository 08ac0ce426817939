package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.ObjectQuery;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectQueryTest {
  private record Hotel(String city, double price, double rating, DayOfWeek free) {}

  private static final Hotel CHEAP = new Hotel("Rome", 60, 3, DayOfWeek.FRIDAY);
  private static final Hotel FINE = new Hotel("Rome", 80, 4.5, DayOfWeek.FRIDAY);
  private static final Hotel EARLY = new Hotel("Rome", 95, 4, DayOfWeek.MONDAY);
  private static final Hotel NOWHERE = new Hotel(null, 99, Double.NaN, null);
  private static final List<Hotel> HOTELS = List.of(NOWHERE, FINE, EARLY, CHEAP);
  private static final ObjectQuery<Hotel> VALUE =
      new ObjectQuery<Hotel>().min(Hotel::price).max(Hotel::rating);

  @Test
  void returnsLayersAsLayers() {
    assertThat(VALUE.selectLayers(HOTELS))
        .containsExactly(List.of(FINE, CHEAP), List.of(EARLY), List.of(NOWHERE));
    assertThat(VALUE.layers(1).by(Hotel::city).selectLayers(HOTELS))
        .containsExactly(List.of(NOWHERE, FINE, CHEAP));
    assertThat(VALUE.top(3).selectLayers(HOTELS))
        .containsExactly(List.of(FINE, CHEAP), List.of(EARLY));
    assertThat(VALUE.selectLayers(List.of())).isEmpty();
    assertThatThrownBy(() -> VALUE.skyband(2).selectLayers(HOTELS))
        .hasMessageContaining("both skyband and layers");
  }

  @Test
  void anEpsilonFollowsItsCriterion() {
    ObjectQuery<Hotel> price = new ObjectQuery<Hotel>().min(Hotel::price);
    assertThat(price.epsilon(50).max(Hotel::rating).select(HOTELS)).containsExactly(FINE);
    assertThat(VALUE.relativeEpsilon(9).select(HOTELS)).containsExactly(CHEAP);
    assertThatThrownBy(() -> new ObjectQuery<Hotel>().epsilon(1)).hasMessageContaining("follows");
    assertThatThrownBy(() -> price.minComparable(Hotel::free).epsilon(1))
        .hasMessageContaining("key 2 has only an order");
  }

  @Test
  void selectsInInputOrder() {
    assertThat(VALUE.select(HOTELS)).containsExactly(FINE, CHEAP);
    assertThat(VALUE.minComparable(Hotel::free).select(HOTELS)).containsExactly(FINE, EARLY, CHEAP);
    assertThat(VALUE.maxComparable(Hotel::free).select(HOTELS)).containsExactly(FINE, CHEAP);
    assertThat(VALUE.by(Hotel::city).select(HOTELS)).containsExactly(NOWHERE, FINE, CHEAP);
    assertThat(VALUE.select(List.of(FINE, FINE))).hasSize(2);
    assertThat(VALUE.distinct().select(List.of(FINE, FINE))).hasSize(1);
    assertThat(VALUE.select(List.of())).isEmpty();
  }

  @Test
  void ranks() {
    assertThat(VALUE.layers(2).select(HOTELS)).containsExactly(FINE, EARLY, CHEAP);
    assertThat(VALUE.skyband(2).select(HOTELS)).containsExactly(FINE, EARLY, CHEAP);
    assertThat(HOTELS.stream().collect(VALUE.top(3).collector()))
        .containsExactly(FINE, EARLY, CHEAP);
  }

  @Test
  void comparesKeysExactly() {
    List<Long> close = List.of(Long.MAX_VALUE, Long.MAX_VALUE - 1);
    assertThat(new ObjectQuery<Long>().minLong(key -> key).select(close))
        .containsExactly(Long.MAX_VALUE - 1);
    assertThat(new ObjectQuery<Long>().maxLong(key -> key).select(close))
        .containsExactly(Long.MAX_VALUE);
    assertThat(
            new ObjectQuery<String>()
                .minComparable(BigDecimal::new)
                .select(List.of("1.0", "1.00000000000000000001", "1.00")))
        .containsExactly("1.0", "1.00");
    assertThat(
            new ObjectQuery<String>()
                .order(key -> key, Comparator.comparingInt(String::length))
                .select(Arrays.asList("ccc", null, "zz", "aa")))
        .containsExactly("zz", "aa");
  }

  @Test
  void boxedDoublesMeanWhatUnboxedOnesDo() {
    assertThat(
            new ObjectQuery<Double>()
                .maxComparable(key -> key)
                .select(Arrays.asList(Double.NaN, -0.0, null, 0.0, -1.0)))
        .containsExactly(-0.0, 0.0);
  }

  @Test
  void namesWhatIsWrong() {
    assertThatThrownBy(() -> new ObjectQuery<Hotel>().select(HOTELS))
        .isInstanceOf(InvalidQueryException.class);
    assertThatThrownBy(() -> VALUE.missing(MissingPolicy.ERROR).select(HOTELS))
        .isInstanceOf(InvalidCellException.class)
        .hasMessage("Row 0 has no value in column 'key 2'.");
  }

  @Test
  void theCollectorAgreesWithSelectOnLongAndParallelStreams() {
    List<double[]> rows = List.of(Arrival.TIES.rows(150_000, 4, 1));
    ObjectQuery<double[]> query =
        new ObjectQuery<double[]>()
            .min(row -> row[0])
            .minComparable(row -> row[1])
            .min(row -> row[3])
            .by(row -> row[2]);
    for (ObjectQuery<double[]> variant : List.of(query, query.distinct())) {
      List<double[]> expected = variant.select(rows);
      assertThat(expected).isNotEmpty().hasSizeLessThan(rows.size());
      assertThat(rows.stream().collect(variant.collector())).isEqualTo(expected);
      assertThat(rows.parallelStream().collect(variant.collector())).isEqualTo(expected);
    }
  }

  @Test
  void theCollectorNamesTheRowOfAnErrorDeepInAStream() {
    ObjectQuery<Integer> strict =
        new ObjectQuery<Integer>()
            .min(row -> row == 100_000 ? Double.NaN : row)
            .missing(MissingPolicy.ERROR);
    assertThatThrownBy(
            () -> Stream.iterate(0, row -> row + 1).limit(110_000).collect(strict.collector()))
        .hasMessageStartingWith("Row 100000 ");
  }
}
