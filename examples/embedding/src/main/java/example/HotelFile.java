package example;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Queries a file, and fetches the whole rows of the result. */
final class HotelFile {
  private HotelFile() {}

  // begin file
  static List<List<String>> bestRows(Path path) {
    try (TableFile file = TableFile.open(path, ReadOptions.defaults());
        Engine engine = Engine.create()) {
      RowSet best = file.scan(new Query().min("price").max("rating")).run(engine);

      RowReader reader = file.rows(best);
      List<List<String>> rows = new ArrayList<>();
      for (long id : best.toArray()) {
        rows.add(reader.cells(id));
      }
      file.notices().forEach(System.err::println);
      return rows;
    }
  }

  // end file

  static void run() throws IOException {
    Path path = Files.createTempFile("hotels", ".csv");
    try {
      Files.writeString(path, "name,price,rating\nInn,80,4.5\nLodge,95,4\nHut,60,3\n");
      Expect.equal(bestRows(path), List.of(List.of("Inn", "80", "4.5"), List.of("Hut", "60", "3")));
    } finally {
      Files.delete(path);
    }
  }
}
