package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereCommandTest {
  private static final String TABLE =
      """
      k,m,a,b,genre,home,away,p<0.05,ram,day,seat,Price (EUR)
      0,a,1,0,Rock and Roll,x,x,1,512MB,31/01/2024,12A,10
      0,b,0,1,Jazz,x,y,2,4GB,01/02/2024,12B,20
      0,c,0,0,O'Brien,away,y,3,8GB,02/03/2024,13C,30
      0,d,,9,R or B,y,y,4,1GB,03/04/2024,9A,40
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          m!=a and m!=b                   | [2, 3]
          genre=Rock and Roll             | [0]
          genre=Rock and Roll or b=9      | [0, 3]
          genre=R or B                    | [3]
          genre=O'Brien OR m=a            | [0, 2]
          genre='O''Brien'                | [2]
          genre in ('Jazz', Rock and Roll) | [0, 1]
          m not in (a,b)                  | [2, 3]
          (a=1 or b=1) and b<1            | [0]
          not (a>0)                       | [1, 2]
          not a>0 or b>5                  | [1, 2, 3]
          a is missing                    | [3]
          a is not missing and b=0        | [0, 2]
          a<b                             | [1]
          a+b>=1                          | [0, 1]
          1<b                             | [3]
          5<2*b                           | [3]
          4<1                             | [0, 2]
          b>1/2                           | [1, 3]
          home=away                       | [2]
          home="away"                     | [2]
          "home"="away"                   | [0, 3]
          p<0.05>=3 and b=0               | [2]
          Price (EUR)<15 or Price (EUR)>35 | [0, 3]
          ram>=4GB or ram<600MB           | [0, 1, 2]
          ram*2>10GB                      | [2]
          ram>='4GB'                      | [1, 2]
          day>01/02/2024 or m=a           | [0, 2, 3]
          day-2024-01-01<31               | [0]
          seat>='12B'                     | [1, 2, 3]
          home="away" and b=0             | [2]
          home in ("away","y")            | [2, 3]
          b*3>Price (EUR)                 | []
          b*5>Price (EUR)                 | [3]
          day>2024-01-01+40               | [2, 3]
          day<2024-02-05 - b              | [0, 1]
          b<'10'                          | [0, 1, 2, 3]
          """)
  void selects(String condition, String ids) {
    assertThat(Run.query(TABLE, "--min k --print ids --where", List.of(condition)).numbers())
        .hasToString(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b<=             | at the end: expected a value
          1-2<3           | names no column
          b               | no condition
          a>0 and gnre=x  | Did you mean 'genre'?
          b<rma           | Did you mean the column 'ram'?
          Prise (EUR)<5   | Did you mean 'Price (EUR)'?
          0<b<5           | expected an operator, not '<'
          b in (1,2       | expected ',' or ')'
          b>1 && a<2      | write 'and' or 'or'
          day+7d>day      | days to a date
          b<day           | mixes a number with a date
          b>1 or b<x      | is not a number
          """)
  void refuses(String condition, String reason) {
    assertThat(Run.query(TABLE, "--min k --where", List.of(condition)).refusal()).contains(reason);
  }

  @Test
  void aTextThatMayHaveMeantMoreGetsANotice() {
    assertThat(Run.query(TABLE, "--min k --where 'm!=a and gnre!=b'").err())
        .contains("It is one text", "Did you mean 'genre'?");
    assertThat(Run.query(TABLE, "--min k --where away!=home").err()).contains("double quotes");
    assertThat(Run.query(TABLE, "--min k --where 'genre in (Jaz,Jazz)'").err())
        .contains("no row has 'Jaz'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          m>a && m<c      | write 'and' or 'or'
          m>=b, a<3       | write 'and' or 'or'
          m>a and gnre<c  | Did you mean 'genre'?
          m>a and b       | put it in single quotes
          away>home       | double quotes
          z!=a and gnre=b | 'a and gnre=b' was read as a text
          """)
  void soDoesOneThatRowsPass(String condition, String notice) {
    Run run = Run.query(TABLE, "--let z=coalesce(m,home) --min k --where", List.of(condition));
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains(notice).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          area<=7 m^2                 | [0]
          torque=7 N*m                | [1]
          day<5-Jan-2024              | [1]
          at<2024-01-31T12:00:00+01   | [0]
          at+0<2024-01-31T12:00:00+01 | [0]
          at<2024-01-31T12:00Z + 1    | [0, 1]
          ok=true                     | [0]
          Jan<inf                     | [0, 1]
          Jan<"inf"                   | []
          code>'8'                    | [1]
          size=x                      | [1]
          x!=a and (ok or Jan>9)      | []
          x!=b and (ok or Jan>9)      | [0]
          """)
  void aValueWrittenLikeTheCellsIsNoExpression(String condition, String ids) {
    String table =
        """
        k,area,torque,day,Jan,at,ok,true,inf,code,size,x
        0,5 m^2,5 N*m,7-Jan-2024,1,2024-01-31T10:30Z,true,false,0,007,1,a
        0,10 m^2,7 N*m,3-Mar-2023,2,2024-01-31T11:30Z,false,false,0,010,x,b
        """;
    assertThat(Run.query(table, "--min k --print ids --where", List.of(condition)).numbers())
        .hasToString(ids);
  }

  @Test
  void aTextThatAComputedColumnGivesGetsNoNotice() {
    List<String> options = List.of("--let", "z=if(b>5,'home','out')", "--where", "z=home");
    assertThat(Run.query(TABLE, "--min k --print ids", options).cleanOutput()).isEqualTo("3\n");
  }

  @Test
  void valuesHaveTheFilesDecimalMark() {
    String options = "--min k --print ids --where 'x<1,5 or (x>2,5 and x<9)'";
    assertThat(Run.query("k;x\n0;1,25\n0;2,5\n0;2,75\n", options).numbers())
        .containsExactly(0L, 2L);
  }

  @Test
  void aBadCellIsNoErrorInARowThatAConditionRemoves() {
    String runs = "state,took\nok,5\nlost,timeout\nlate,3\nlost,1\n";
    String options = "--let twice=took*2 --min twice --where 'state=ok or state=late'";
    assertThat(Run.query(runs, options).cleanOutput()).isEqualTo("state,took,twice\nlate,3,6\n");
    assertThat(
            Run.query(runs, "--max took --where state!=lost --where coalesce(took,0)<4").output())
        .isEqualTo("state,took\nlate,3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "city=Faro or x in (9) | 3",
        "city=Faro or x is missing | 2",
        "not city=Faro | 1",
        "city=Faro and x>1 | 1",
        "month=due | 2"
      })
  void noFileIsSkippedWrongly(String condition, long count, @TempDir Path root) {
    Folder folder = new Folder(root);
    folder.write("t/city=Faro/month=2024-01/a.csv", "k,x,due\n0,1,2024-01\n0,2,2024-02\n");
    folder.write("t/city=Porto/month=2024-02/a.csv", "k,x,due\n0,9,2024-02\n");
    assertThat(folder.query("t", "--min k --print count --where", List.of(condition)).numbers())
        .containsExactly(count);
  }

  @Test
  void aLoneFileIsNotSkippedForAGuess(@TempDir Path root) {
    Folder folder = new Folder(root);
    folder.write("t/genre=Rock and Roll/a.csv", "x\n1\n");
    assertThat(folder.query("t", "--min x --print count --where 'genre=Rock and Roll'").numbers())
        .containsExactly(1L);
  }
}
