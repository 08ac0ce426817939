package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.io.TableFile;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

/** Files as people save them, from their bytes to their skyline. */
class EverydayFilesTest {
  @Test
  void excelInEurope() {
    String text = "\ufeffHôtel;Prix;Distance\r\nA;80,5;2,5\r\nB;80,25;2,5\r\nC;20;9\r\n;;\r\n";
    assertThat(skyline(text, new Query().min("Prix", "Distance"))).containsExactly(1, 2);
  }

  @Test
  void excelUnicodeText() {
    byte[] bytes = "name\tprice\tkm\r\nÅ\t3\t1\r\nB\t4\t2\r\n".getBytes(UTF_16);
    assertThat(skyline(Inputs.open(bytes, Inputs.DETECT), new Query().min("price", "km")))
        .containsExactly(0);
  }

  @Test
  void windows1252Header() {
    byte[] bytes = "Größe,Preis\n1,5\n2,4\n".getBytes(Charset.forName("cp1252"));
    assertThat(skyline(Inputs.open(bytes, Inputs.DETECT), new Query().max("Größe").min("Preis")))
        .containsExactly(1);
  }

  @Test
  void titlesBlankLinesAndSpaces() {
    String titled = "Hotel offers, spring\n\nname,price,km\nA,5,5\n\nB,4,4\n";
    assertThat(skyline(titled, new Query().min("price", "km"))).containsExactly(1);
    String spaced = "Name, Price , KM\nA, 5, 5\nB, 4, 4\n";
    assertThat(skyline(spaced, new Query().min("Price", "KM"))).containsExactly(1);
  }

  @Test
  void currenciesAndPercentages() {
    String text = "item,price,yield\nA,\"$1,200.50\",5%\nB,$950.00,12%\nC,\"$10,000.00\",11.5%\n";
    assertThat(skyline(text, new Query().min("price").max("yield"))).containsExactly(1);
  }

  @Test
  void optimiserOutput() {
    String text = "# run 1\n  1.0e+00   3.0e+00\n  2.0e+00   2.0e+00\n  3.0e+00   3.0e+00\n";
    assertThat(skyline(text, new Query().min("1", "2"))).containsExactly(0, 1);
  }

  @Test
  void lineBreakInsideQuotes() {
    String text = "note,a,b\n\"first\n0,0,0\",2,2\nsecond,1,1\n";
    assertThat(skyline(text, new Query().min("a", "b"))).containsExactly(1);
  }

  @Test
  void datesInstantsAndBooleans() {
    String instants = "at\n2024-01-01T00:00:00Z\n2024-01-01T01:00:00+02:00\n";
    assertThat(skyline(instants, new Query().min("at"))).containsExactly(1);
    String dayFirst = "on\n02/03/2024\n25/01/2024\n01/04/2024\n";
    assertThat(skyline(dayFirst, new Query().max("on"))).containsExactly(2);
    String booleans = "wifi,price\nfalse,5\nTRUE,5\n";
    assertThat(skyline(booleans, new Query().max("wifi").min("price"))).containsExactly(1);
  }

  @Test
  void jsonLines() {
    String text =
        """
        {"loss":0.3,"ms":9}
        {"ms":8,"loss":0.2,"tag":"x"}
        {"loss":null,"ms":1}
        """;
    assertThat(skyline(text, new Query().min("loss", "ms"))).containsExactly(1, 2);
  }

  @Test
  void aShortRowHasAMissingCellOnAKnownLine() {
    try (TableFile file = Inputs.open("a,b,c\n1,2,3\n4,5,6\n7,8\n9,9,9\n")) {
      assertThat(file.loadAll().column("c").isMissing(2)).isTrue();
      assertThat(file.lineOf(2)).hasValue(4);
    }
  }

  private static long[] skyline(String text, Query query) {
    return skyline(Inputs.open(text), query);
  }

  private static long[] skyline(TableFile file, Query query) {
    try (file) {
      return Skyline.of(file.loadAll(), query).toArray();
    }
  }
}
