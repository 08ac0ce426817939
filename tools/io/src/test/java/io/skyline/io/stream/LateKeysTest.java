package io.skyline.io.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A scan of JSON Lines starts before all keys are known. */
class LateKeysTest {
  private static final String START = "{\"a\":2}\n{\"a\":1}\n" + "{\"a\":3}\n".repeat(100_000);

  private final Set<String> phases = new LinkedHashSet<>();

  @Test
  void aFileWithoutLateKeysIsReadOnce() {
    assertThat(best(START, names -> new Query().min("a"))).containsExactly(1);
    assertThat(phases).containsExactly("reading");
  }

  @Test
  void aKeyOfTheLastLineCanBeACriterion() {
    assertThat(best(START + "{\"a\":9,\"b\":0}\n", names -> new Query().min("a", "b")))
        .containsExactly(1, 100_002);
  }

  @Test
  void aLateKeyThatChangesTheQueryCounts() {
    assertThat(best(START + "{\"b\":0}\n", names -> new Query().min(names.get(names.size() - 1))))
        .containsExactly(100_002);
  }

  @Test
  void invalidJsonIsNamedBeforeAnEarlierBadCellOrAnUnknownColumn() {
    for (String column : List.of("a", "none")) {
      assertThatThrownBy(
              () ->
                  best(
                      START + "{\"a\":\"lots\"}\n" + START + "{\"a\":}\n",
                      names -> new Query().min(column)))
          .hasMessageContaining("line 200006: the JSON is not valid");
    }
  }

  private long[] best(String text, Function<List<String>, Query> query) {
    ReadOptions options =
        ReadOptions.builder().progress((phase, done, total) -> phases.add(phase)).build();
    try (TableFile file =
            TableFile.openLazily(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", options);
        Engine engine = Engine.create()) {
      return file.scan(query).run(engine).toArray();
    }
  }
}
