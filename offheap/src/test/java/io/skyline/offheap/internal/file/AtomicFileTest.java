package io.skyline.offheap.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.offheap.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void writeOldFile() throws IOException {
    path = Files.writeString(folder.resolve("out.csv"), "old");
  }

  @Test
  void changesNothingWithoutACommit() throws IOException {
    try (AtomicFile file = AtomicFile.create(path)) {
      file.stream().write('x');
    }
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), path.getFileName());
    write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(path).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-------");
    assertThat(AtomicFile.isSameFile(path, link)).isTrue();
    assertThat(AtomicFile.isSameFile(path, folder.resolve("absent"))).isFalse();
  }

  @Test
  void refusesASecondWriterOfTheSameFileOnly() throws IOException {
    try (AtomicFile first = AtomicFile.create(path)) {
      assertThatThrownBy(() -> write(path, "second"))
          .hasMessageContainingAll("out.csv", "Another writer");
      write(folder.resolve("other.csv"), "other");
      first.stream().write('1');
      first.commit();
    }
    assertThat(path).hasContent("1");
  }

  @Test
  void namesWithTheSameHashCodeAreTwoFiles() throws IOException {
    try (AtomicFile first = AtomicFile.create(folder.resolve("Aa.sky"))) {
      write(folder.resolve("BB.sky"), "second");
    }
    assertThat(folder.resolve("BB.sky")).hasContent("second");
  }

  @Test
  void aSecondClassLoaderLeavesTheWritersLockAlone() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (AtomicFile first = AtomicFile.create(path);
        URLClassLoader second =
            new URLClassLoader(
                classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method main = second.loadClass(Writer.class.getName()).getMethod("main", String[].class);
      main.invoke(null, (Object) new String[] {folder.resolve("loader.csv").toString()});
      assertThatThrownBy(() -> main.invoke(null, (Object) new String[] {path.toString()}))
          .cause()
          .hasMessageContaining("Another writer");

      ChildJvm.run(folder, List.of(), Writer.class, "process.csv");

      first.stream().write('1');
      first.commit();
    }
    assertThat(path).hasContent("1");
    assertThat(folder.toFile().list()).containsOnly("out.csv", "loader.csv", "process.csv");
  }

  /** Writes an empty file, and so clears the leftovers in its folder. */
  public static final class Writer {
    public static void main(String[] arguments) {
      try (AtomicFile file = AtomicFile.create(Path.of(arguments[0]))) {
        file.commit();
      }
    }
  }

  @Test
  void clearsLeftoversAndNothingElse() throws IOException {
    Files.writeString(folder.resolve(".skyline-1f-2e.tmp"), "half");
    Files.writeString(folder.resolve(".skyline-notes.tmp"), "mine");
    write(path, "new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.csv", ".skyline-notes.tmp");
  }

  @Test
  void namesTheOutputThatCannotBeWritten() {
    Path lost = folder.resolve("absent/out.csv");
    assertThatThrownBy(() -> write(lost, ""))
        .hasMessage("Cannot write " + lost + ": No such file or directory.");
    assertThatThrownBy(() -> write(folder, "")).hasMessageStartingWith("Cannot write " + folder);
  }

  private static void write(Path target, String text) throws IOException {
    try (AtomicFile file = AtomicFile.create(target)) {
      file.stream().write(text.getBytes(UTF_8));
      file.commit();
    }
  }
}
