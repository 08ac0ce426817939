package example;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Skyline;
import io.skyline.Table;
import java.util.List;

/** Ranks by a value that is computed as it is read. */
final class Flats {
  private Flats() {}

  // begin column
  record Ratio(String name, double[] above, double[] below) implements Column {
    @Override
    public ColumnType type() {
      return ColumnType.DOUBLE;
    }

    @Override
    public long cell(long row) {
      return Double.doubleToRawLongBits(above[(int) row] / below[(int) row]);
    }
  }

  static RowSet bestFlats(double[] price, double[] area) {
    Column size = Table.builder().doubles("area", area).build().column("area");
    Table flats = Table.of(price.length, List.of(size, new Ratio("price per m2", price, area)));
    return Skyline.of(flats, new Query().min("price per m2").max("area"));
  }

  // end column

  static void run() {
    double[] price = {200_000, 300_000, 450_000};
    double[] area = {50, 60, 100};
    Expect.ids(bestFlats(price, area).toArray(), 0, 2);
  }
}
