package io.skyline.cli.internal.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Standard output, unbuffered. Unlike {@code System.out} it reports failures, and their kind. */
final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private @Nullable ProgressLine rival;

  /**
   * A pipe's reader, such as a pager, may use the same terminal. So the first write ends the
   * progress line.
   */
  void stopIfPiped(ProgressLine progress) {
    rival = isPipe(false) ? progress : null;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    if (rival != null) {
      rival.stop();
      rival = null;
    }
    try {
      out.write(bytes, from, count);
    } catch (IOException failure) {
      // The system may translate "Broken pipe", so the message is only the second choice.
      throw isPipe(String.valueOf(failure.getMessage()).contains("pipe"))
          ? new ClosedPipeException(failure)
          : new IOException("Cannot write the output: " + failure.getMessage() + ".", failure);
    }
  }

  private static boolean isPipe(boolean ifUnknown) {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | InvalidPathException notUnix) {
      return ifUnknown;
    }
  }
}
