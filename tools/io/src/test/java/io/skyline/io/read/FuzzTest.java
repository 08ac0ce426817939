package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Whatever the input, the only outcomes are a result or an error that names the file. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("skyline.fuzzRounds", 4000);
  private static final String[] STRUCTURE =
      ",~,~;~\t~|~ ~\n~\n~\r\n~\r~\"~\"~\\~#~# ~a~b c~1~2.5~0~NA~é~sep=~```~2020~\0".split("~", -1);
  private static final String[] VALUE =
      ("1~0~12~234~2024~999999999999999999~.~,~-~+~e~E-~D+~%~$~€~(~)~ ~'~/~:~T~Z~Jan~pm~inf~kr"
              + "~2024-01-31~10:30~\u00a0~k~m~h~B~MB~/s~ days ~P~S~\u00b1~e999999")
          .split("~", -1);

  @Test
  void delimitedText() {
    fuzz(random -> soup(random, STRUCTURE, 40).getBytes(UTF_8));
  }

  @Test
  void otherQuotingAndSets() {
    String[] pieces = ",~,~ ~\n~\n~\r\n~'~'~\\~\\~//~#~a~1~0~kg~é".split("~", -1);
    ReadOptions options = ReadOptions.builder().quote('\'').escape('\\').addSets().build();
    fuzz(options, random -> soup(random, pieces, 40).getBytes(UTF_8));
  }

  @Test
  void markdown() {
    String[] pieces =
        "|~|~|~\n~\n|~\n|---|---|\n~\\~*~**~_~`~[~](~)~<b>~&amp;~# ~ ~a~1~$~é".split("~", -1);
    fuzz(random -> ("|a|b|\n|-|-|\n" + soup(random, pieces, 40)).getBytes(UTF_8));
  }

  @Test
  void jsonDocuments() {
    Function<SplittableRandom, byte[]> documents =
        random -> {
          byte[] bytes = jsonValue(random, 0).getBytes(UTF_8);
          if (random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
          }
          return bytes;
        };
    fuzz(documents);
    for (String path : List.of("data", "*", "*.*")) {
      fuzz(ReadOptions.builder().jsonPath(path).build(), documents);
    }
  }

  private static String jsonValue(SplittableRandom random, int depth) {
    String[] scalars = {"1", "2.5", "null", "\"é\"", "true"};
    String[] keys = {"0", "1", "a", "index", "columns", "data", ""};
    if (random.nextInt(4) < depth - (depth > 1 ? 0 : 1)) {
      return scalars[random.nextInt(scalars.length)];
    }
    boolean isArray = random.nextInt(3) == 0;
    List<String> parts = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      String key = isArray ? "" : "\"" + keys[random.nextInt(keys.length)] + "\":";
      parts.add(key + jsonValue(random, depth + 1));
    }
    String inside = String.join(random.nextInt(4) == 0 ? ",\n" : ",", parts);
    return isArray ? "[" + inside + "]" : "{" + inside + "}";
  }

  @Test
  void values() {
    fuzz(random -> ("n;v\nx;" + soup(random, VALUE, 6) + "\n").getBytes(UTF_8));
  }

  @Test
  void quantitiesAndTheFiltersOnThem() {
    SplittableRandom random = new SplittableRandom(8);
    String[] amounts = "1~0~2.5~1,250~-3~1e9~1:05~1:05:03~$7~2024-11~P~inf".split("~", -1);
    String[] suffixes =
        "~ ~k~m~M~B~G~s~h 5m~MB~KiB~/s~/~%~ days 00:00:01~ \u00b1 1~T5S~ tokens".split("~", -1);
    Supplier<String> cell =
        () ->
            amounts[random.nextInt(amounts.length)]
                + soup(random, suffixes, 1)
                + (random.nextInt(6) == 0 ? soup(random, suffixes, 2) : "");
    int results = 0;
    for (int round = 0; round < 5 * ROUNDS; round++) {
      String text = "n\tv\n1\t" + cell.get() + "\n2\t" + cell.get() + "\n";
      Query query =
          new Query()
              .min(random.nextBoolean() ? "v" : "n")
              .where("v", Comparison.AT_MOST, cell.get());
      try (TableFile file = Inputs.open(text);
          Engine engine = Engine.create()) {
        assertThat(file.scan(query).run(engine).size()).isBetween(0L, 2L);
        results++;
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("(?s)in[:,] .{10,}");
      }
    }
    assertThat(results).isBetween(ROUNDS / 4, 4 * ROUNDS);
  }

  @Test
  void damagedFiles() {
    String csv = "Title\n\nname,price,on\n\"Inn, é\",\"$1,200.50\",25/01/2024\nHut,9e0,\n";
    String json =
        "{\"a\":1.5,\"b\":{\"c\":[1,\"é\"],\"d\":null}}\n{\"a\":\"\\u00e9\",\"e\":true}\n";
    List<byte[]> files =
        List.of(
            csv.getBytes(UTF_8),
            json.getBytes(UTF_8),
            ("\ufeff" + csv).getBytes(UTF_16LE),
            Inputs.gzip(csv.getBytes(UTF_8)));
    fuzz(
        random -> {
          byte[] bytes = files.get(random.nextInt(files.size())).clone();
          for (int flips = random.nextInt(3); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
          }
          return random.nextInt(4) > 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
        });
  }

  @Test
  void threadsNeverChangeTheOutcome() {
    String[] lines = {
      "1,a,2\n",
      "3,\"b\n4,c,5\n\",6\r\n",
      "\n",
      "# a,\"note\n",
      "7,5\" x,8\r",
      "9\n",
      "1,\",\n\",2\n"
    };
    SplittableRandom random = new SplittableRandom(7);
    for (int round = 0; round < 4; round++) {
      StringBuilder text = new StringBuilder("a,b,c\n" + "1,a,2\n".repeat(100));
      while (text.length() < 1_100_000) {
        text.append(lines[random.nextInt(lines.length)]);
      }
      if (round % 2 == 1) {
        text.insert(random.nextInt(text.length()), "\n1,2,3,4\n");
      }
      assertThat(outcome(text.toString(), 3)).isEqualTo(outcome(text.toString(), 1));
    }
  }

  private static String outcome(String text, int threads) {
    try {
      return Inputs.table(Inputs.open(text, ReadOptions.builder().threads(threads).build()));
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }

  private static void fuzz(Function<SplittableRandom, byte[]> inputs) {
    fuzz(Inputs.DETECT, inputs);
  }

  private static void fuzz(ReadOptions options, Function<SplittableRandom, byte[]> inputs) {
    SplittableRandom random = new SplittableRandom(6);
    int results = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = inputs.apply(random);
      try (TableFile file = Inputs.open(input, options)) {
        readEverything(file);
        results++;
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching("(?s)in[:,] .{10,}");
      } catch (RuntimeException crash) {
        throw new AssertionError("Crashed on " + Arrays.toString(input), crash);
      }
    }
    assertThat(results).as("inputs that were read").isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  private static void readEverything(TableFile file) {
    Table table = file.loadAll();
    RowReader rows = file.rows();
    for (long row = table.rowCount() - 1; row >= 0; row--) {
      assertThat(rows.cells(row)).hasSameSizeAs(file.columnNames());
      assertThat(rows.source(row)).isNotEmpty();
    }
    table.columns().forEach(column -> Inputs.texts(column, table.rowCount()));
    if (!file.columnNames().isEmpty()) {
      assertThat(Inputs.loadLast(file).rowCount()).isEqualTo(table.rowCount());
    }
  }

  static String soup(SplittableRandom random, String[] pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(most + 1); count > 0; count--) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return text.toString();
  }
}
