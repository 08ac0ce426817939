package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "b1, 01, BOOLEAN, true",
    "i1, 80, LONG, -128",
    "i2, fffe, LONG, -2",
    "i4, 80000000, LONG, -2147483648",
    "i8, 8000000000000000, LONG, -9223372036854775808",
    "u1, ff, LONG, 255",
    "u2, fffe, LONG, 65534",
    "u4, fffffffe, LONG, 4294967294",
    "u8, 7ffffffffffffffe, LONG, 9223372036854775806",
    "u8, fffffffffffffffe, DOUBLE, 18446744073709551614",
    "f2, be00, DOUBLE, -1.5",
    "f2, 0001, DOUBLE, 5.9604645E-8",
    "f2, 7c00, DOUBLE, Infinity",
    "f2, 7e00, DOUBLE,",
    "f4, 3dcccccd, DOUBLE, 0.1",
    "f8, 3fb999999999999a, DOUBLE, 0.1",
    "f8, 7ff8000000000000, DOUBLE,",
    "M8[D], ffffffffffffffff, DATE, 1969-12-31",
    "M8[M], 000000000000000d, DATE, 1971-02-01",
    "M8[s], 000000000000003d, INSTANT_MICROS, 1970-01-01T00:01:01Z",
    "M8[ns], 0000000000000001, INSTANT_NANOS, 1970-01-01T00:00:00.000000001Z",
    "M8[ms], 8000000000000000, INSTANT_MICROS,",
    "m8[s], 0000000000000005, LONG, 5",
  })
  void readsEachDtypeInBothByteOrders(String dtype, String hex, ColumnType type, String text)
      throws Exception {
    byte[] bytes = HexFormat.of().parseHex(hex);
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    for (String order : List.of(">", "<")) {
      Path path =
          array("'" + order + dtype + "'", false, "(1,)", order.equals(">") ? bytes : reversed);
      try (TableFile file = Inputs.open(path)) {
        Column column = Inputs.values(file, 0);
        long[] cells = new long[1];
        column.read(0, cells, 1);
        assertThat(column.type()).isEqualTo(type);
        assertThat(column.text(0)).isEqualTo(text);
        assertThat(cells[0]).isEqualTo(column.cell(0));
        column.gather(new long[] {0}, cells, 1);
        assertThat(cells[0]).isEqualTo(column.cell(0));
        if (type == ColumnType.DOUBLE && text != null) {
          assertThat(file.parseLiteral(column, text)).isEqualTo(Double.longBitsToDouble(cells[0]));
        }
        assertThat(file.notices()).hasSize(hex.equals("fffffffffffffffe") ? 1 : 0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsBothOrdersOfAMatrix(boolean fortran) throws Exception {
    ByteBuffer data = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    data.asLongBuffer()
        .put(fortran ? new long[] {1, 3, 5, 2, 4, 6} : new long[] {1, 2, 3, 4, 5, 6});
    Path path = array("'<i8'", fortran, "(3L, 2L)", data.array());
    assertThat(Inputs.rows(path))
        .containsExactly(List.of("1", "2"), List.of("3", "4"), List.of("5", "6"));
    Column second;
    try (TableFile file = Inputs.open(path)) {
      assertThat(file.columnNames()).containsExactly("1", "2");
      second = Inputs.values(file, 1);
      long[] cells = new long[2];
      second.read(1, cells, 2);
      assertThat(cells).containsExactly(4, 6);
    }
    assertThatThrownBy(() -> second.cell(0)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void readsStructuredArrays() throws Exception {
    String descr =
        "[(('Title', 'größe'), '|u1'), ('', '|V3'), (\"it's\", '<U2'), ('tag', '|S3'),"
            + " ('at', [('x', '>i2')]), ('pair', '|i1', (2,))]";
    byte[] row =
        HexFormat.of().parseHex("07aaaaaa" + "00f6010000000000" + "616200" + "0102" + "03ff");
    Path path = Inputs.npy(folder.resolve("a.npy"), Inputs.npyHeader(3, descr, false, "(1,)"), row);
    try (TableFile file = Inputs.open(path)) {
      assertThat(file.columnNames())
          .containsExactly("größe", "it's", "tag", "at.x", "pair[0]", "pair[1]");
      assertThat(file.rows().cells(0)).containsExactly("7", "😀", "ab", "258", "3", "-1");
    }
  }

  @Test
  void mapsPastTwoGigabytes() throws Exception {
    int rowBytes = 9;
    long rows = 300_000_000;
    byte[] header = Inputs.npyHeader(1, "[('a', '|u1'), ('b', '<i8')]", false, "(" + rows + ",)");
    Path path = Files.write(folder.resolve("sparse.npy"), header);
    long atBorder = ((1L << 31) - header.length) / rowBytes;
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.setLength(header.length + rows * rowBytes);
      for (long row : new long[] {atBorder - 1, atBorder, atBorder + 1, rows - 1}) {
        sparse.seek(header.length + row * rowBytes + 1);
        sparse.writeLong(Long.reverseBytes(-row));
      }
    }
    try (TableFile file = Inputs.open(path)) {
      long[] cells = new long[4];
      Inputs.values(file, 1).read(atBorder - 1, cells, 4);
      assertThat(cells).containsExactly(1 - atBorder, -atBorder, -1 - atBorder, 0);
      assertThat(Inputs.values(file, 1).cell(rows - 1)).isEqualTo(1 - rows);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          '|O'           ; (1,)                    ; pickled Python objects
          [('a', '|O')]  ; (1,)                    ; pickled Python objects
          '<c16'         ; (1,)                    ; column '1' has the dtype <c16
          '<f8'          ; (1, 1, 2)               ; 3 dimensions
          '<f8'          ; ()                      ; 0 dimensions
          '<f8'          ; (3,)                    ; cut short
          '<f8'          ; (5, 0)                  ; no columns
          '<f8'          ; (0, 999999999999)       ; columns, the limit
          [('a', [], (999999999999,))] ; (1,)      ; columns, the limit
          '<f8'          ; (999999999999999999, 9) ; shape is impossible
          open('x')      ; (1,)                    ; header is damaged
          """)
  void refusalsNameTheCause(String descr, String shape, String cause) throws Exception {
    Path path = array(descr, false, shape, new byte[16]);
    assertThatThrownBy(() -> Inputs.rows(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** The file has a header of 128 bytes and 80,000 of data, so its last page starts at 77,824. */
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0, 8192",
    "0, 80127",
    "100, 79000",
    "100, 8192",
    "1000, 8192",
    "1000, 70000"
  })
  void fileTruncatedWhileOpenGivesAClearError(int trailingZeros, long length) throws Exception {
    byte[] data = new byte[80_000];
    Arrays.fill(data, 0, data.length - trailingZeros * Long.BYTES, (byte) 1);
    Path path = array("'<i8'", false, "(10000,)", data);
    try (TableFile file = Inputs.open(path);
        RandomAccessFile writer = new RandomAccessFile(path.toFile(), "rw")) {
      Table table = file.loadAll();
      Column column = table.columns().get(0);
      long[] cells = new long[100];
      // Compiled code meets a fault in another way than the interpreter does.
      for (int i = 0; i < 50_000; i++) {
        column.read(9_900, cells, cells.length);
        column.cell(i * 37L % 9_000);
      }
      long first = column.cell(0);
      writer.setLength(length);
      assertThat(column.cell(0)).as("from this thread's copy").isEqualTo(first);
      for (ThrowingCallable read :
          List.<ThrowingCallable>of(
              () -> column.cell(9_999),
              () -> column.read(9_900, cells, cells.length),
              () -> Skyline.of(table, new Query().min("1")))) {
        assertThatThrownBy(read)
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll(path.toString(), "cut short");
      }
    }
  }

  @Test
  void secondArrayInAFileIsAnnounced() throws Exception {
    try (TableFile file = Inputs.open(array("'<f8'", false, "(1,)", new byte[100]))) {
      assertThat(file.notices()).singleElement().asString().contains("92 bytes follow");
    }
  }

  private Path array(String descr, boolean fortran, String shape, byte[] data) throws Exception {
    Path file = Files.createTempFile(folder, "array", ".npy");
    return Inputs.npy(file, Inputs.npyHeader(1, descr, fortran, shape), data);
  }
}
