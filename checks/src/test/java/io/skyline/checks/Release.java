package io.skyline.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.condition.OS;

/** A released commit, which is taken from git history and compiled once. */
final class Release {
  private static final int PATIENCE_MINUTES = 10;

  private final String commit;
  private final Path folder;

  Release(String commit) throws IOException {
    assertThat(commit).as("a full hash, since a name can move").matches("[0-9a-f]{40,}");
    this.commit = commit;
    folder = Files.createDirectories(Path.of("target", "released", commit).toAbsolutePath());
  }

  boolean isInHistory() throws InterruptedException {
    try {
      return run(folder, git("cat-file", "-e", commit + "^{commit}")) == 0;
    } catch (IOException gitIsNotInstalled) {
      return false;
    }
  }

  SourceTree compiled() throws IOException, InterruptedException {
    Path tree = folder.resolve("tree");
    // Written last, so that a build that was interrupted is not taken for a finished one.
    Path finished = folder.resolve("finished");
    if (Files.notExists(finished)) {
      Path archive = folder.resolve("tree.zip");
      runOrFail(folder, git("archive", "--output=" + archive, commit));
      unzip(archive, tree);
      runOrFail(tree, mavenCompile());
      Files.createFile(finished);
    }
    return new SourceTree(tree);
  }

  /** The folder is named, or git would use any repository that an archive was unpacked into. */
  private static List<String> git(String... arguments) {
    Path history = SourceTree.CURRENT.root().resolve(".git");
    List<String> command = new ArrayList<>(List.of("git", "--git-dir=" + history));
    command.addAll(List.of(arguments));
    return command;
  }

  /** It installs nothing, so the release cannot replace a jar of the same version. */
  private static List<String> mavenCompile() {
    String script = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    String maven = Path.of(System.getProperty("maven.home"), "bin", script).toString();
    String libraries = "-Dmaven.repo.local=" + System.getProperty("maven.repository");
    return List.of(
        maven, libraries, "-B", "-q", "-Dquick", "-DskipTests", "-pl", "!bench", "compile");
  }

  private static void unzip(Path archive, Path into) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path path = into.resolve(entry.getName());
        if (entry.isDirectory()) {
          Files.createDirectories(path);
        } else {
          Files.createDirectories(path.getParent());
          Files.write(path, zip.readAllBytes());
        }
      }
    }
  }

  private void runOrFail(Path directory, List<String> command)
      throws IOException, InterruptedException {
    if (run(directory, command) != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log()));
    }
  }

  private int run(Path directory, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", command)
          .isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  private Path log() {
    return folder.resolve("last-command.log");
  }
}
