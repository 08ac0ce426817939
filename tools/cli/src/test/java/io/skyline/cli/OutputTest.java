package io.skyline.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private static final String TYPED =
      "name,price,km\n\"Inn, the\",080.50,2\nLodge,90,3\nHut,20,9e0\n";
  private static final String EUROPEAN = "\uFEFFHôtel;Prix\r\n\"A\";80,5\r\nB;90\r\n";

  @TempDir Path folder;

  @Test
  void rowsComeBackAsTyped() {
    assertThat(Run.query(TYPED, "--min price,km").cleanOutput())
        .isEqualTo("name,price,km\n\"Inn, the\",080.50,2\nHut,20,9e0\n");
    assertThat(Run.query(EUROPEAN, "--min Prix").cleanOutput())
        .isEqualTo("Hôtel;Prix\r\n\"A\";80,5\r\n");
    assertThat(Run.query("1,2\n2,3\n", "--min 1").cleanOutput()).isEqualTo("1,2\n");
    assertThat(Run.query("a,b\n", "--min a").cleanOutput()).isEqualTo("a,b\n");
  }

  @Test
  void convertsBetweenDelimiters() {
    assertThat(Run.query(EUROPEAN, "--min Prix --format csv").output())
        .isEqualTo("Hôtel,Prix\nA,\"80,5\"\n");
    assertThat(Run.query("n,a\n\"x\ty \"\"z\"\"\nw\",1\n", "--min a --format tsv").output())
        .isEqualTo("n\ta\n\"x\ty \"\"z\"\"\nw\"\t1\n");
  }

  @Test
  void theAddedColumnLinesUpAfterShortRowsAndTrailingDelimiters() {
    assertThat(Run.query("a,b,c\n1,1,x\n2,2\n", "--min a --layers all").output())
        .isEqualTo("a,b,c,layer\n1,1,x,1\n2,2,,2\n");
    assertThat(Run.query("a,b,\n1,1,\n2,2,\n", "--min a --layers all").output())
        .isEqualTo("a,b,layer\n1,1,1\n2,2,2\n");
    assertThat(Run.query("  1.0   3.0\n  2.0   4.0\n", "--min 1 --layers all").output())
        .isEqualTo("1.0 3.0 1\n2.0 4.0 2\n");
  }

  @Test
  void jsonLinesAreTyped() {
    String input = "n,a,b,ok,n\n\"x\"\"\",1,2.5,true,007\ny,2,inf,,008\n";
    assertThat(Run.query(input, "--min a --layers all --format jsonl").output())
        .isEqualTo(
            """
            {"n":"x\\"","a":1,"b":2.5,"ok":true,"n (column 5)":"007","layer":1}
            {"n":"y","a":2,"b":"Infinity","ok":null,"n (column 5)":"008","layer":2}
            """);
  }

  @Test
  void jsonLinesPassThrough() {
    String input = "{\"a\": 1.50, \"more\": {\"b\": [1]}} \n{}\n";
    assertThat(Run.query(input, "--min a --layers all").output())
        .isEqualTo("{\"a\": 1.50, \"more\": {\"b\": [1]},\"layer\":1}\n{\"layer\":2}\n");
  }

  @Test
  void aTerminalGetsAnAlignedTableAndASummary() {
    String input = "name,price,km\n東京,5,10\n\"e\u0301\u001b[0m\n\",120,2\nworse,121,3\n";
    Run run = Run.queryOnTerminal(input, "--min price,km");
    assertThat(run.output())
        .isEqualTo(
            """
            name          price  km
            ------------  -----  --
            東京              5  10
            e\u0301\\u001b[0m\\n    120   2
            """);
    assertThat(run.err()).contains("Skyline: 2 of 3 rows").hasLineCount(1);
  }

  @Test
  void noFormatSendsControlCharactersToATerminal() {
    assertThat(Run.queryOnTerminal("n,a\n\u001b[2J\u009b,1\n", "--min a --format csv").output())
        .isEqualTo("n,a\n\\u001b[2J\\u009b,1\n");
    assertThat(Run.queryOnTerminal(TYPED, "--min km --format parquet").refusal()).contains("-o");
  }

  @Test
  void formulasAreEscapedOnlyOnRequest() {
    String input = "=n,a\n=1+1,-5\n@x,-5\n-2+3,-5\n+1.5e3,-5\n";
    assertThat(Run.query(input, "--min a").output()).isEqualTo(input);
    assertThat(Run.query(input, "--min a --escape-formulas").output())
        .isEqualTo("'=n,a\n'=1+1,-5\n'@x,-5\n'-2+3,-5\n+1.5e3,-5\n");
  }

  @Test
  void theExtensionChoosesTheFormat() {
    Path output = folder.resolve("best.TSV");
    assertThat(Run.query(TYPED, "--min km -o", output).cleanOutput()).isEmpty();
    assertThat(output).hasContent("name\tprice\tkm\nInn, the\t080.50\t2\n");
    assertThat(Run.query(TYPED, "--min km -o best.xlsx").refusal()).contains(".xlsx", ".csv");
  }

  @Test
  void aFileInTheInputsDialectKeepsItsEncoding() throws IOException {
    String rows = "\uFEFFname\tprice\r\n" + "Å\t3\r\n".repeat(20_000);
    Path input = Files.writeString(folder.resolve("in.txt"), rows + "B\t4\r\n", UTF_16LE);
    Run.of("query", input, "--min price -o", folder.resolve("out.txt")).cleanOutput();
    assertThat(folder.resolve("out.txt")).hasBinaryContent(rows.getBytes(UTF_16LE));
  }

  @Test
  void aFailedQueryLeavesTheOldOutput() throws IOException {
    Path output = Files.writeString(folder.resolve("best.csv"), "old");
    Run.query(TYPED, "--min name -o", output, "--plot", folder.resolve("best.svg")).refusal();
    assertThat(output).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("best.csv");
  }

  @Test
  void refusesToOverwriteTheInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), TYPED);
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), input);
    assertThat(Run.of("query", input, "--min km -o", input).refusal()).contains("is the input");
    assertThat(Run.of("query", input, "--min km --plot", link).refusal()).contains("is the input");
    assertThat(input).hasContent(TYPED);
  }

  @Test
  void anOutputThatCannotBeWrittenIsAFailure() {
    Run run = Run.query(TYPED, "--min km -o", folder.resolve("absent/best.csv"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Cannot write", "best.csv").hasLineCount(1);
  }

  @Test
  void plotsBesideTheRows() {
    Path page = folder.resolve("front.html");
    Path picture = folder.resolve("front.svg");
    assertThat(Run.query(TYPED, "--min price,km --plot", page).cleanOutput()).hasLineCount(3);
    Run.query(TYPED, "--min price,km --progressive --plot", picture).cleanOutput();
    assertThat(page).content().containsIgnoringCase("<!doctype html").contains("Inn, the");
    assertThat(picture).content().contains("<svg", "price");
    assertThat(Run.query(TYPED, "--min km --plot front.png").refusal()).contains(".svg");
  }
}
