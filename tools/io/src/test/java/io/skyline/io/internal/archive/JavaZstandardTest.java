package io.skyline.io.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.source.ReadTuning;
import io.skyline.io.internal.source.SourceContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The decoder for those who lack zstd-jni. */
class JavaZstandardTest {
  @Test
  void framesAreJoinedAndEveryCutIsNoticed() throws IOException {
    String text = "1,2\n".repeat(100_000);
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    frames.write(new byte[] {0x50, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 7});
    frames.write(Zstd.compress(text.getBytes(UTF_8)));
    int firstEnd = frames.size();
    frames.write(Zstd.compress("3,4\n".getBytes(UTF_8)));
    assertThat(unpack(frames.toByteArray())).isEqualTo(text + "3,4\n");
    for (int length = firstEnd + 1; length < frames.size(); length++) {
      byte[] cut = Arrays.copyOf(frames.toByteArray(), length);
      assertThatThrownBy(() -> unpack(cut)).isInstanceOf(IOException.class);
    }
  }

  private static String unpack(byte[] packed) throws IOException {
    SourceContext context = new SourceContext("in", ReadOptions.defaults(), new ReadTuning());
    return new String(
        Zstandard.openInJava(new ByteArrayInputStream(packed), context).readAllBytes(), UTF_8);
  }
}
