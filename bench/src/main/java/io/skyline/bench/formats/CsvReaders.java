package io.skyline.bench.formats;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.skyline.Column;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.offheap.OffHeap;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Readers of a header-less file of numbers. Each parses every cell and returns the sum of them all,
 * so that none can skip work and all can be checked against each other.
 */
final class CsvReaders {
  private static final int BATCH = 4096;

  private CsvReaders() {}

  /** Detects the dialect and types, and stores every column in native memory. */
  static double skyline(Path file, int threads) {
    ReadOptions options =
        ReadOptions.builder().threads(threads).allocator(OffHeap.allocator()).build();
    try (TableFile input = TableFile.open(file, options)) {
      Table table = input.loadAll();
      double sum = 0;
      for (Column column : table.columns()) {
        sum += sum(column, table.rowCount());
      }
      return sum;
    }
  }

  /** Detects nothing and stores nothing. The library reads on one thread. */
  static double fastCsv(Path file) {
    try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(file)) {
      double sum = 0;
      for (CsvRecord record : records) {
        for (int field = 0; field < record.getFieldCount(); field++) {
          sum += JavaDoubleParser.parseDouble(record.getField(field));
        }
      }
      return sum;
    } catch (IOException e) {
      throw new SkylineException("FastCSV cannot read " + file + ": " + e, e);
    }
  }

  private static double sum(Column column, long rowCount) {
    long[] cells = new long[BATCH];
    double sum = 0;
    for (long first = 0; first < rowCount; first += BATCH) {
      int count = (int) Math.min(BATCH, rowCount - first);
      column.read(first, cells, count);
      for (int i = 0; i < count; i++) {
        sum += Double.longBitsToDouble(cells[i]);
      }
    }
    return sum;
  }
}
