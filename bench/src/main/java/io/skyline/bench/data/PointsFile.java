package io.skyline.bench.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.skyline.SkylineException;
import io.skyline.bench.host.Project;
import io.skyline.io.internal.generate.Distribution;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The files that every peer can read: numbers and commas, no header, maybe a trailing comma. */
public final class PointsFile {
  private static final int DECIMALS = 7;

  private PointsFile() {}

  /** Reads a file whole. Blank lines are skipped. */
  public static Points read(Path file) {
    DoubleStream.Builder[] columns = {};
    long lineNumber = 0;
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        lineNumber++;
        if (!line.isBlank()) {
          columns = columns.length == 0 ? columnsFor(line) : columns;
          append(line, columns);
        }
      }
    } catch (NumberFormatException e) {
      throw new SkylineException(
          "%s, line %d: expected %d numbers with commas between them, and no header."
              .formatted(file, lineNumber, columns.length),
          e);
    } catch (IOException e) {
      throw new SkylineException("Cannot read " + file + ": " + e, e);
    }
    if (columns.length == 0) {
      throw new SkylineException(file + " has no rows.");
    }
    return new Points(
        Arrays.stream(columns).map(column -> column.build().toArray()).toArray(double[][]::new));
  }

  /** Writes values from 0 to below 1 with seven decimals. The file appears whole or not at all. */
  static void write(Points points, Path file) {
    Project.save(file, out -> writeRows(points, out));
  }

  private static void writeRows(Points points, OutputStream out) throws IOException {
    String cell = "0." + "0".repeat(DECIMALS) + ",";
    byte[] line = cell.repeat(points.dims()).getBytes(ISO_8859_1);
    line[line.length - 1] = '\n';
    for (int row = 0; row < points.rows(); row++) {
      for (int column = 0; column < points.dims(); column++) {
        long steps = Math.round(points.column(column)[row] * Distribution.STEPS);
        int comma = (column + 1) * cell.length() - 1;
        for (int place = 1; place <= DECIMALS; place++) {
          line[comma - place] = (byte) ('0' + steps % 10);
          steps /= 10;
        }
      }
      out.write(line);
    }
  }

  private static DoubleStream.Builder[] columnsFor(String line) {
    long commas = line.chars().filter(character -> character == ',').count();
    return Stream.generate(DoubleStream::builder)
        .limit(line.endsWith(",") ? commas : commas + 1)
        .toArray(DoubleStream.Builder[]::new);
  }

  private static void append(String line, DoubleStream.Builder[] columns) {
    int start = 0;
    for (DoubleStream.Builder column : columns) {
      if (start >= line.length()) {
        throw new NumberFormatException("too few cells");
      }
      int comma = line.indexOf(',', start);
      int end = comma < 0 ? line.length() : comma;
      column.add(JavaDoubleParser.parseDouble(line, start, end - start));
      start = end + 1;
    }
    if (start < line.length()) {
      throw new NumberFormatException("too many cells");
    }
  }
}
