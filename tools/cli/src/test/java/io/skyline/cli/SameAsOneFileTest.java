package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random rows give the same answers whether they are in one file or cut into many. */
class SameAsOneFileTest {
  private static final int PARTITIONS = 6;
  private static final int FILES_EACH = 5;

  private static Folder folder;

  /** There are enough rows for the reader to drop some while it reads. */
  @BeforeAll
  static void writeBothForms(@TempDir Path root) {
    folder = new Folder(root);
    Random random = new Random(1);
    StringBuilder whole = new StringBuilder("a,b,c,team,k\n");
    for (int key = 0; key < PARTITIONS; key++) {
      for (int file = 0; file < FILES_EACH; file++) {
        boolean isReversed = file % 2 == 1;
        StringBuilder part = new StringBuilder(isReversed ? "team,c,b,a\n" : "a,b,c,team\n");
        for (int rows = file == 2 ? 0 : random.nextInt(4000); rows > 0; rows--) {
          // Only a late partition has fractions, which turn the column into doubles.
          String a = random.nextInt(200) + (key == 4 ? ".5" : "");
          String b = Integer.toString(random.nextInt(200));
          String c = random.nextInt(50) == 0 ? "" : Integer.toString(random.nextInt(200));
          String team = "team" + random.nextInt(4);
          whole.append(String.join(",", a, b, c, team, key + "\n"));
          part.append(
                  String.join(",", isReversed ? List.of(team, c, b, a) : List.of(a, b, c, team)))
              .append('\n');
        }
        String name = "t/k=" + key + "/" + file + ".csv";
        if (file == 3) {
          folder.write(name + ".gz", Folder.gzip(part.toString()));
        } else {
          folder.write(name, part.toString());
        }
      }
    }
    folder.write("whole.csv", whole.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--threads 1",
        "--memory 0",
        "--algorithm sfs",
        "--by k",
        "--by team,k --distinct",
        "--max k",
        "--missing skip",
        "--where k>=2 --where k!=3 --where a>20",
        "--where team=team1",
        "--layers 3",
        "--layers all --where k=4",
        "--skyband 3 --by team",
        "--top 40",
        "--epsilon a=10,b=10"
      })
  void rowsAndIdsAreTheSame(String options) {
    for (String print : List.of("rows", "ids")) {
      String query = "--min a,b --max c --print " + print + " " + options;
      assertThat(folder.query("t", query).output())
          .isNotEmpty()
          .isEqualTo(folder.query("whole.csv", query).output());
    }
  }
}
