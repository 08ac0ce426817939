package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a slash ends a line of the input. */
class QueryCommandTest {
  private static final String PAPER_SAMPLE =
      """
      D1,D2,D3,D4,D5,D6
      7.5,1.3,7.5,4.5,5.3,2.1
      4.7,6.7,6.7,9.3,3.8,5.1
      8.4,9.4,5.3,5.8,6.7,7.5
      5.3,6.6,6.7,6.8,5.8,9.3
      8.4,5.2,5.1,5.5,4.1,7.5
      9.1,7.6,2.6,4.7,7.3,6.2
      5.3,7.5,1.9,5.9,3.4,1.8
      5.3,7.5,6.7,7.2,6.3,8.8
      6.7,7.3,7.6,9.7,5.3,8.7
      7.5,9.6,4.8,8.9,9.5,6.5
      """;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sdi-bfs", "sdi-dfs", "bnl", "sfs", "salsa"})
  void findsThePapersSkyline(String algorithm) {
    String options = "--min 1-6 --print ids --algorithm " + algorithm;
    assertThat(Run.query(PAPER_SAMPLE, options).cleanOutput()).isEqualTo("0\n1\n3\n4\n5\n6\n");
    assertThat(Run.query(PAPER_SAMPLE, options, "--progressive").numbers())
        .containsExactlyInAnyOrder(0L, 1L, 3L, 4L, 5L, 6L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b,c/1,1,2/3,2,3/2,3,1 | --min a,b,c --algorithm sdi-bfs | 0 2
          score,team/2,x/1,x/0,y | --max score --by team | 0 2
          v/0.5/0/0.9/0 | --min v | 1 3
          a,b | --min a,b | ``
          a,b/1,5/1,4/1,3/2,4.5/2,2/3,1 | --min a,b | 2 4 5
          id,a,b/p,1,1/q,1,1 | --min a,b --distinct | 0
          a,b/-0.0,2/0.0,1 | --min a,b | 1
          t/9007199254740993/9007199254740992 | --min t | 1
          t/-9223372036854775808/0 | --max t | 1
          a,b/1277,991.0000000000001/1277,991 | --min a,b | 1
          a,b/1e17,2/1e17,1 | --min a,b --algorithm sfs | 1
          a,b/0,inf/1,1/inf,0/inf,inf/-inf,Infinity | --min a,b | 1 2 4
          a,b/1,2 | --min a,b --where a>5 | ``
          a,b/1,9/2,8/3,7 | --min a --where b<9 --where 'a != 2' | 2
          a,city/1,Faro/2,Porto | --min a --where city=Porto | 1
          a,on/1,2024-01-01/2,2024-03-01 | --min a --where on>=2024-02-01 | 1
          a,wifi/1,false/2,true | --min a --where wifi=true | 1
          a,stars/1,2/2,10/3,5 | --min a --order stars=5,10,2 --where stars>3 | 1 2
          cost,cost/1,2/2,1 | --min 2 | 1
          cost,cost/1,2/2,1/3,3 | --min 1,2 | 0 1
          @at,${x}/1,2/2,1 | --min @at --max ${x} | 0
          1;2/3;1 | --min 2 --delimiter semicolon --header | 0
          """)
  void selects(String input, String options, String ids) {
    String printed = Run.query(lines(input), options, "--print ids").cleanOutput();
    assertThat(printed.replace('\n', ' ').strip()).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          price,km/1,1/,2 | --min price,km --missing error | 'price'; line 3; --missing skip
          price,km/1,1 | --min prise | 'prise'; 'price'
          price,km/1,1 | `` | --min; 'price'
          price,km/1,1/2,2/cheap,3 | --min price,km | cheap; price; line 4
          colour,km/blue,1/pink,0 | --order colour=blue,green --min km | 'pink'; 'colour'; line 3
          cost,cost/1,2 | --min cost | 'cost'; position
          a,b/1,2 | --min a --max a | 'a'; twice
          a,b/1,2 | --min a --where b | --where; 'b'
          a,b/1,2 | --min a --where b<soon | soon
          a,b/1,2 | --min a --algorithm fast | 'fast'; sdi-bfs
          a,b/1,2 | --min a --threads 0 | --threads
          a,b/1,2 | --min a --memory lots | 'lots'; 512m
          a,b/1,2 | --min a --temp-dir no/such/folder | --temp-dir
          a,b/1,2 | --min a --encoding morse | 'morse'
          a,b/1,2 | --min a --header --no-header | contradict
          a,b/1,2 | --mim a | --mim; --min
          a,b/1,2 | --min a b | 'b'; commas
          """)
  void refuses(String input, String options, String words) {
    assertThat(Run.query(lines(input), options).refusal()).contains(words.split("; "));
  }

  @Test
  void keepsAllDuplicates() {
    String input = "a,b\n" + "1,2\n0,0\n2,1\n".repeat(200_000);
    assertThat(Run.query(input, "--max a,b --print count").numbers()).containsExactly(400_000L);
  }

  @Test
  void countsMissingCellsInOneLine() {
    String input = "a,b\nNaN,0\n1,1\n2,2\n,1\n";
    Run worst = Run.query(input, "--max a --min b --print ids");
    assertThat(worst.numbers()).containsExactly(0L, 1L, 2L);
    assertThat(worst.err()).hasLineCount(1).contains("2 missing cells", "2 in 'a'", "worst");
    Run skip = Run.query(input, "--max a --min b --print ids --missing skip");
    assertThat(skip.numbers()).containsExactly(1L, 2L);
    assertThat(skip.err()).hasLineCount(1).contains("2 missing cells", "skipped");
  }

  @Test
  void escapesUserTextInMessages() {
    String message = Run.query("a\u001b[2J,b\n1,2\n", "--min 'x\n\u202e'").refusal();
    assertThat(message).contains("a\\u001b[2J", "x\\n\\u202e").doesNotContain("\u001b");
  }

  @Test
  void namesWhatIsMissingFromTheCommandLine() {
    assertThat(Run.of().refusal()).contains("query");
    assertThat(Run.of("qeury").refusal()).contains("'qeury'", "query");
    assertThat(Run.of("query --min a").refusal()).contains("FILE");
    assertThat(Run.of("query absent.csv --min a").refusal()).contains("absent.csv");
  }

  @Test
  void statsAreOneJsonLine() throws IOException {
    Run run = Run.query(PAPER_SAMPLE, "--min 1-6 --algorithm sdi-bfs --stats --print count");
    assertThat(run.numbers()).containsExactly(6L);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("\"rows\":10,", "\"skyline_size\":6,", "\"kernel\":\"plain\"", "\"phases_ms\":{")
        .contains("\"searches\":[\"sdi-bfs\"]", "\"kernel_used\":false")
        .containsPattern("\"dominance_tests\":[1-9]");
    try (JsonParser json = new JsonFactory().createParser(run.err())) {
      json.nextToken();
      assertThat(json.skipChildren().nextToken()).isNull();
    }
  }

  @Test
  void aTinyBudgetSpillsAndGivesTheSameRows(@TempDir Path folder) {
    String input = Run.of("generate anti --rows 30000 --dims 4").output();
    Run spilled = Run.query(input, "--min 1-4 --memory 64k --threads 3 --stats --temp-dir", folder);
    assertThat(spilled.output()).isEqualTo(Run.query(input, "--min 1-4 --threads 1").output());
    assertThat(spilled.err()).contains("\"memory_kind\":\"mapped\"");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theExamplesInTheHelpRun(@TempDir Path folder) {
    String help = Run.of("query --help").cleanOutput() + Run.of("help explain").cleanOutput();
    var examples = help.lines().filter(line -> line.contains(" hotels.csv ")).toList();
    assertThat(examples).hasSizeGreaterThan(3);
    for (String example : examples) {
      var words = Run.words(example.replace("skyline ", ""));
      words.replaceAll(word -> word.endsWith(".html") ? folder.resolve(word).toString() : word);
      words.set(1, Run.HOTELS.toString());
      assertThat(Run.of(words).cleanOutput()).as(example).contains("price");
    }
  }

  static String lines(String input) {
    return input.replace('/', '\n') + "\n";
  }
}
