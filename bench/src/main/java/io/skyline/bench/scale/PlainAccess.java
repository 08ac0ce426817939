package io.skyline.bench.scale;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.IoUtil;

/** What the machine does with the same bytes when Skyline is not involved. */
final class PlainAccess {
  private static final int WRITE_BYTES = 2 << 20;
  private static final int PIECE_BYTES = 64 << 20;
  private static final int RUNS = 3;

  /** Keeps the compiler from dropping a pass whose sum nobody reads. */
  static volatile long lastSum;

  private PlainAccess() {}

  /** Times writing a file of this size from one buffer, and syncing it. Then it is deleted. */
  static StepResult syncedWrite(Path file, long bytes) throws IOException {
    byte[] noise = new byte[WRITE_BYTES];
    new SplittableRandom(1).nextBytes(noise);
    ByteBuffer buffer = ByteBuffer.allocateDirect(WRITE_BYTES).put(noise);
    long start = System.nanoTime();
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE)) {
      for (long left = bytes; left > 0; ) {
        left -= channel.write(buffer.clear().limit((int) Math.min(WRITE_BYTES, left)));
      }
      channel.force(true);
    }
    double millis = Timing.millisSince(start);
    Files.delete(file);
    return StepResult.of(millis, 0, Figures.megabytes(bytes) + " MB");
  }

  /** Times summing a file's words on all cores: over a new mapping, and over one already read. */
  static StepResult pass(Path file) throws IOException {
    double[] first = new double[RUNS];
    List<ByteBuffer> warm = map(file);
    double repeated = new Timing(1, RUNS).time(() -> sumAll(warm)).median();
    warm.forEach(IoUtil::unmap);
    for (int run = 0; run < RUNS; run++) {
      List<ByteBuffer> fresh = map(file);
      first[run] = Timing.millis(() -> sumAll(fresh));
      fresh.forEach(IoUtil::unmap);
    }
    String remark = Figures.megabytes(Files.size(file)) + " MB";
    return StepResult.of(Times.of(first).median(), repeated, lastSum, remark);
  }

  private static List<ByteBuffer> map(Path file) throws IOException {
    List<ByteBuffer> pieces = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      for (long at = 0; at < channel.size(); at += PIECE_BYTES) {
        long length = Math.min(PIECE_BYTES, channel.size() - at);
        pieces.add(
            channel.map(FileChannel.MapMode.READ_ONLY, at, length).order(ByteOrder.nativeOrder()));
      }
    }
    return pieces;
  }

  private static void sumAll(List<ByteBuffer> pieces) {
    lastSum = pieces.parallelStream().mapToLong(PlainAccess::sum).sum();
  }

  private static long sum(ByteBuffer piece) {
    long sum = 0;
    int end = piece.limit() & -Long.BYTES;
    for (int at = 0; at < end; at += Long.BYTES) {
      sum += piece.getLong(at);
    }
    return sum;
  }
}
