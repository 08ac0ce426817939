package io.skyline.offheap;

import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Cuts a dataset or its index short, round after round, under three threads that read it in
 * compiled code, and counts how their tasks end. As a program it takes a folder and the rounds.
 */
final class TruncationStress implements AutoCloseable {
  static final String REFUSED = "TRUNCATED";
  static final int READERS = 3;

  private static final int ROWS = 200_000;
  private static final int CHUNK = 256;
  private static final Query QUERY = new Query().min("x").min("y");

  private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
  private final ExecutorService readers = Executors.newFixedThreadPool(READERS, this::newThread);
  private final ExecutorService helpers = Executors.newFixedThreadPool(1, this::newThread);
  private final Random random = new Random(1);
  private final long[] cells = random.longs(ROWS).toArray();
  private final long[] skyline;
  private final Path original;
  private final Path copy;

  TruncationStress(Path folder) {
    original = folder.resolve("original.sky");
    copy = folder.resolve("copy.sky");
    Table table =
        Table.builder().longs("x", cells).longs("y", random.longs(ROWS).toArray()).build();
    skyline = Skyline.of(table, QUERY).toArray();
    DatasetWriter.write(table, original);
    new IndexBuilder().buildAll(original);
  }

  public static void main(String[] arguments) throws Exception {
    try (TruncationStress stress = new TruncationStress(Path.of(arguments[0]))) {
      System.out.println(stress.run(Integer.parseInt(arguments[1])));
    }
  }

  /** Returns how many tasks ended in each way. */
  Map<String, Integer> run(int rounds) throws IOException, InterruptedException {
    for (int round = 0; round < rounds; round++) {
      runRound(round % 3 == 2);
    }
    return new TreeMap<>(outcomes);
  }

  @Override
  public void close() {
    readers.shutdownNow();
    helpers.shutdownNow();
  }

  private void runRound(boolean cutsIndex) throws IOException, InterruptedException {
    Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
    Path victim = cutsIndex ? Dataset.indexPath(copy) : copy;
    if (cutsIndex) {
      Files.copy(Dataset.indexPath(original), victim, StandardCopyOption.REPLACE_EXISTING);
    }
    try (Dataset dataset = cutsIndex ? Dataset.open(copy) : Dataset.openWithoutIndexes(copy);
        RandomAccessFile file = new RandomAccessFile(victim.toFile(), "rw")) {
      CountDownLatch reading = new CountDownLatch(READERS);
      List<Future<String>> tasks = new ArrayList<>();
      for (int i = 0; i < READERS; i++) {
        int way = cutsIndex ? random.nextInt(2) : random.nextInt(5);
        tasks.add(readers.submit(() -> readUntilRefused(dataset, way, reading)));
      }
      reading.await();
      file.setLength(random.nextBoolean() ? 0 : random.nextLong(file.length()));
      for (Future<String> task : tasks) {
        try {
          count(task.get());
        } catch (ExecutionException failure) {
          count(failure.getCause().toString());
        }
      }
    }
  }

  private String readUntilRefused(Dataset dataset, int way, CountDownLatch reading) {
    try (Engine engine = Engine.builder().parallel(helpers, 1 + way % 2).build()) {
      for (boolean first = true; ; first = false) {
        boolean isRight =
            way < 2
                ? Arrays.equals(engine.run(dataset, QUERY).toArray(), skyline)
                : readsRightCells(dataset.column("x"), way);
        if (first) {
          reading.countDown();
        }
        if (!isRight) {
          return "wrong answer";
        }
      }
    } catch (DatasetException refused) {
      return refused.reason().name();
    } catch (RuntimeException | Error unexpected) {
      reading.countDown();
      throw unexpected;
    }
  }

  private boolean readsRightCells(Column column, int way) {
    int first = ThreadLocalRandom.current().nextInt(ROWS - CHUNK);
    long[] rows = new long[CHUNK];
    long[] found = new long[CHUNK];
    Arrays.setAll(rows, i -> way == 2 ? first + i : (first + 601L * i) % ROWS);
    switch (way) {
      case 2 -> column.read(first, found, CHUNK);
      case 3 -> column.gather(rows, found, CHUNK);
      default -> Arrays.setAll(found, i -> column.cell(rows[i]));
    }
    return Arrays.equals(found, Arrays.stream(rows).map(row -> cells[(int) row]).toArray());
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work);
    thread.setUncaughtExceptionHandler((dead, cause) -> count("a thread died of " + cause));
    return thread;
  }

  private void count(String outcome) {
    outcomes.merge(outcome, 1, Integer::sum);
  }
}
