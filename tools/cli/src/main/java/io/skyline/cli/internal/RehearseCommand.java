package io.skyline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.cli.internal.command.Subcommand;
import io.skyline.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * Runs the common kinds of job on tiny inputs. The launcher archives the classes that this loads,
 * which is why later runs start quickly.
 */
@Command(name = "rehearse", hidden = true)
final class RehearseCommand extends Subcommand {
  private static final String OFFERS = "name,price,rating,kind\n\"A, B\",80,4.5,x\nC,90,,y\n";

  @Override
  public void run(Console console) throws IOException {
    Path folder = Files.createTempDirectory("skyline-");
    Path small = Files.writeString(folder.resolve("small.csv"), OFFERS);
    Path large = folder.resolve("large.csv");
    try {
      rehearse(false, "query", small, "--min price --max rating");
      rehearse(true, "query", small, "--min price --order kind=x,y --where price<99 --layers 2");
      rehearse(false, "query", "-", "--min price --by kind --distinct --print ids --stats");
      rehearse(true, "explain", small, "--row 1 --min price");
      rehearse(false, "generate", "--output=" + large, "indep --rows 70000 --dims 4");
      rehearse(false, "query", large, "--min 1-2 --print count");
      rehearse(false, "query", large, "--min 1-4 --memory 1m");
      for (String extension : List.of("parquet", "jsonl", "csv.gz")) {
        Path copies = Files.createDirectory(folder.resolve(extension));
        Path copy = copies.resolve("copy." + extension);
        rehearse(false, "query", large, "--min 1 --layers all", "--output=" + copy);
        rehearse(false, "query", copy, "--min 1-4");
        rehearse(false, "query", copies, "--min 1-4");
      }
    } finally {
      delete(folder.toFile());
    }
  }

  private static void delete(File file) throws IOException {
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(inner);
    }
    Files.delete(file.toPath());
  }

  private static void rehearse(
      boolean terminal, String command, Object file, String options, String... more) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    var in = new ByteArrayInputStream(OFFERS.getBytes(UTF_8));
    String[] arguments = (command + " FILE " + options).split(" ", -1);
    arguments[1] = file.toString();
    arguments = Stream.concat(Stream.of(arguments), Stream.of(more)).toArray(String[]::new);
    if (Cli.run(new Console(in, nowhere, nowhere, terminal, terminal), arguments) != 0) {
      throw new IllegalStateException("'" + String.join(" ", arguments) + "' failed");
    }
  }
}
