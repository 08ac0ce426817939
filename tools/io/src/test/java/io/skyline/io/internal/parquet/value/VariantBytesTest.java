package io.skyline.io.internal.parquet.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantBytesTest {
  /** The names a and b. */
  private static final String METADATA = "01 02 000102 6162";

  /** Its second member is stored first. */
  private static final String OBJECT = "02 02 0001 02000b 0c07 03 02 000104 04 096869";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00                                     | null
          08                                     | false
          0c ff                                  | -1
          10 0080                                | -32768
          14 00000100                            | 65536
          18 ffffffffffffff7f                    | 9223372036854775807
          1c 000000000000f07f                    | "Infinity"
          38 cdcccc3d                            | 0.1
          20 02 6affffff                         | -1.50
          28 01 00000000000000000100000000000000 | 1844674407370955161.6
          2c ffffffff                            | "1969-12-31"
          30 0100000000000000                    | "1970-01-01T00:00:00.000001Z"
          4c ffffffffffffffff                    | "1969-12-31T23:59:59.999999999"
          44 40420f0000000000                    | "00:00:01"
          40 02000000 c385                       | "Å"
          50 00112233445566778899aabbccddeeff    | "00112233-4455-6677-8899-aabbccddeeff"
          17 01000000 00000100 04                | [true]
          56 01000000 0100 00000100 00           | {"b":null}
          """)
  void decodesEachType(String value, String json) {
    assertThat(decode(hex(value))).isEqualTo(json);
  }

  @Test
  void membersMayBeStoredInAnyOrder() {
    assertThat(decode(hex(OBJECT))).isEqualTo("{\"a\":[true,\"hi\"],\"b\":7}");
  }

  @Test
  void depthAndExpansionAreLimited() {
    assertThatThrownBy(() -> decode(hex("03010000".repeat(200) + "00")))
        .hasMessageContaining("100 deep");
    // Both elements of each array are the next array.
    assertThatThrownBy(() -> decode(hex("0302000000".repeat(60) + "00")))
        .hasMessageContaining("expands");
  }

  @Test
  void mutantsGiveJsonOrAProblem() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 20_000; round++) {
      byte[] metadata = hex(METADATA);
      byte[] value = hex(OBJECT + "00".repeat(20));
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        byte[] bytes = random.nextInt(5) == 0 ? metadata : value;
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try (JsonParser parser =
          new JsonFactory().createParser(new VariantBytes(metadata).json(value))) {
        parser.nextToken();
        assertThat(parser.skipChildren().nextToken()).isNull();
      } catch (ParquetProblem problem) {
        assertThat(problem).hasMessageContaining("xport");
      }
    }
  }

  private static String decode(byte[] value) {
    return new VariantBytes(hex(METADATA)).json(value);
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }
}
