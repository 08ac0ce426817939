package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LetCommandTest {
  private static final String FLATS = "flat,price,area,km\na,100,50,1\nb,150,100,2\nc,300,100,2\n";
  private static final String PER_M2 = "--let per_m2=price/area --min per_m2,km";

  @Test
  void aComputedCriterionIsPrintedAfterTheInput() {
    assertThat(Run.query(FLATS, PER_M2).cleanOutput())
        .isEqualTo("flat,price,area,km,per_m2\na,100,50,1,2\nb,150,100,2,1.5\n");
    assertThat(Run.query(FLATS, PER_M2, "--format jsonl").cleanOutput())
        .endsWith("{\"flat\":\"b\",\"price\":150,\"area\":100,\"km\":2,\"per_m2\":1.5}\n");
    assertThat(Run.query(FLATS, PER_M2, "--layers 1 --format table").cleanOutput())
        .containsPattern("km +per_m2 +layer");
    assertThat(
            Run.query("{\"a\":1,\"n\":{\"b\":4}}\n", "--let c=a/n.b --let d=a/0 --min c").output())
        .isEqualTo("{\"a\":1,\"n\":{\"b\":4},\"c\":0.25,\"d\":null}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ph            | 7.25                   | abs(ph-7)                      | 0.25
          lat,lon       | 41.15,-8.61            | round(km(lat,lon,38.72,-9.14),6) | 273.954877
          Price (EUR),n | 180,2                  | "Price (EUR)"/n+2*3            | 96
          end,start     | 9007199254740993,0     | end-start                      | 9007199254740993
          a             | 3                      | -a^2                           | -9
          a             | 2                      | a^3^2*2^-1                     | 256
          a             | 0                      | a^-1                           | ``
          a             | -1                     | sqrt(a)                        | ``
          a             | 0                      | ln(a)                          | -Infinity
          a,b           | 1,NA                   | least(a,b)                     | ``
          a,b           | 1,NA                   | if(b>0,1,2)                    | ``
          a,b           | 1,NA                   | coalesce(b,a)                  | 1
          a             | 4000000000             | if(a<10,a*a,0)                 | 0
          a             | 1250                   | round(a,-2)                    | 1300
          in,out        | 2024-02-01,2024-03-01  | out-in                         | 29
          d             | 31/01/2024             | d+1                            | 2024-02-01
          d             | 31/01/2024             | d-2024-01-01                   | 30
          t,d           | 2024-01-01T00:01:00.5Z,2024-01-01 | t-d                 | 60.5
          took,cap      | 850ms,1s               | cap-took                       | 0.15000000000000002
          took          | 850ms                  | took+1s                        | 1850
          size          | 512MB                  | size/1GB                       | 0.512
          price         | $100                   | price*5%+2k                    | 2005
          city,n        | Faro,1                 | if(city=Faro,'south','north')  | south
          ok,n          | yes,1                  | if(ok,n,0)                     | 1
          a,b           | 1,2                    | a<b                            | true
          """)
  void values(String header, String row, String expression, String value) {
    String input = "k," + header + "\n1," + row + "\n";
    assertThat(Run.query(input, "--header --min k --let", List.of("v=" + expression)).output())
        .isEqualTo("k," + header + ",v\n1," + row + "," + value + "\n");
  }

  @Test
  void integersStayExactAndADivisionByZeroIsMissing() {
    String spans = "end,start\n9007199254740993,0\n9007199254740992,0\n";
    assertThat(Run.query(spans, "--let s=end-start --min s --print ids").numbers())
        .containsExactly(1L);
    Run run = Run.query("score,cost\n5,0\n4,2\n", "--let v=score/cost --max v --print ids");
    assertThat(run.numbers()).containsExactly(1L);
    assertThat(run.err()).contains("1 missing cell", "'v'");
  }

  @Test
  void aComputedColumnServesWhereverAColumnDoes() {
    String lets = "--let big=area>60 --let m=price/area --let twice=2*m --print ids";
    assertThat(Run.query(FLATS, lets, "--max twice --by big").numbers()).containsExactly(0L, 2L);
    assertThat(Run.query(FLATS, lets, "--max M --where m<3").numbers()).containsExactly(0L);
    assertThat(Run.query(FLATS, lets, "--min m,km --epsilon m=10").numbers()).containsExactly(0L);
    assertThat(Run.query(FLATS, lets, "--order big=false,true").numbers()).containsExactly(0L);
    assertThat(Run.query(FLATS, lets, "--min 6,4 --best 1 --weights m=9").numbers())
        .containsExactly(1L);
  }

  @Test
  void decimalCommasAreKept() {
    assertThat(Run.query("a;b\n1,5;2\n", "--let c=a/b --min c").output())
        .isEqualTo("a;b;c\n1,5;2;0,75\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --let v=price/aera --min v    | at character 7: there is no column 'aera'. Did you mean 'area'?
          --let v=sqr(price) --min v    | Did you mean 'sqrt'?
          --let v=abs(1,2) --min v      | abs takes 1 argument, not 2
          --let v=(price --min v        | at the end: expected ')'
          --let v=flat*2 --min v        | 'a' is not a number
          --let v=price*92233720368547759 --min v | overflows
          --let price=1 --min price     | a column 'price' already
          --let v=1 --let v=2 --min v   | twice
          --let price/area --min price  | NAME=EXPR
          --let v=w --let w=1 --min v   | no column 'w'
          --min price/area              | --let 'NAME=price/area'
          --min abs(price-7)            | --let
          --min km(price,1,2,3)         | --let
          --min prize                   | Did you mean 'price'?
          --min km --by falt            | Did you mean 'flat'?
          """)
  void refuses(String options, String reason) {
    assertThat(Run.query(FLATS, options).refusal()).contains(reason);
  }

  @Test
  void theOtherCommandsComputeToo(@TempDir Path root) {
    Folder folder = new Folder(root);
    folder.write("f.csv", FLATS);
    assertThat(folder.run("explain", "f.csv", PER_M2, "--row 2").cleanOutput())
        .containsPattern("per_m2 +min +3 ")
        .contains("per_m2 = price/area");
    assertThat(folder.run("explain", "f.csv", PER_M2, "--row 2 --where price<2*area").output())
        .contains("It fails --where price<2*area");
    assertThat(folder.run("info", "f.csv", "--let m=price/area --where m<3").cleanOutput())
        .containsPattern("rows +2\n")
        .containsPattern("m +double");
    folder
        .run("import", "f.csv", "--let m=price/area --where km>1 -o", root.resolve("f.sky"))
        .output();
    assertThat(folder.query("f.sky", "--let n=m*2 --max n").cleanOutput())
        .isEqualTo("flat,price,area,km,m,n\nc,300,100,2,3.0,6\n");
  }

  @Test
  void parquetKeepsItsOwnColumnsAndFields(@TempDir Path root) throws SQLException {
    Duck.writeParquet(root.resolve("in.parquet"), "SELECT 3 AS a, {'w': 2} AS s");
    Path out = root.resolve("out.parquet");
    new Folder(root).query("in.parquet", "--let v=a/s.w --min v,s.w -o", out).cleanOutput();
    assertThat(Duck.readParquet(out)).containsExactly("{'a': 3, 's': {'w': 2}, 'v': 1.5}");
  }
}
