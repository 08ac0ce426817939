package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the module asks of the JVM that hosts it, and what it does to that JVM. */
class HostJvmTest {
  private static final String[] ALL = EntryPoints.ALL.keySet().toArray(String[]::new);
  private static final String NEEDS_FLAGS = ": Native and mapped memory need JVM flags";

  @TempDir Path folder;

  @Test
  void withoutFlagsEachEntryPointWorksOrNamesThem() throws Exception {
    assertThat(ChildJvm.run(folder, List.of(), EntryPoints.class, ALL).lines())
        .hasSameSizeAs(ALL)
        .allMatch(line -> line.endsWith(": done") || line.contains(NEEDS_FLAGS))
        .anyMatch(line -> line.startsWith("open" + NEEDS_FLAGS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"system.properties", "../system.properties"})
  void noSettingIsReadFromTheWorkingFolder(String file) throws Exception {
    Path work = Files.createDirectory(folder.resolve("work"));
    Files.writeString(work.resolve(file), "planted=yes");
    assertThat(
            ChildJvm.run(
                work,
                OffHeap.jvmFlags(),
                EntryPoints.class,
                "bytesStore",
                "write",
                "open",
                "properties"))
        .endsWith("open: done\n[null, null]\n");
  }

  @Test
  void aHostThatNamesASettingsFileKeepsIt() throws Exception {
    Files.writeString(folder.resolve("mine"), "planted=yes");
    List<String> flags = new ArrayList<>(OffHeap.jvmFlags());
    flags.add("-Dsystem.properties=mine");
    assertThat(ChildJvm.run(folder, flags, EntryPoints.class, "allocator", "properties"))
        .endsWith("[yes, mine]\n");
  }

  @Test
  void onlyTheDocumentedDaemonThreadsStay() throws Exception {
    assertThat(
            ChildJvm.run(
                folder,
                OffHeap.jvmFlags(),
                EntryPoints.class,
                "write",
                "index",
                "spill",
                "threads"))
        .endsWith("[Cleaner, background~resource~releaser, main!]\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onTheModulePathTheNamedFlagsAreEnough(boolean librariesToo) throws Exception {
    List<String> launch = modularLaunch(librariesToo);
    String refusal = runModular(List.of(), launch, "allocator").strip();
    assertThat(refusal).contains(NEEDS_FLAGS, "--add-modules=jdk.unsupported");

    List<String> flags = List.of(runModular(List.of(), launch, "flags").strip().split(" "));
    assertThat(flags).contains(refusal.substring(refusal.indexOf("--")).split(" "));
    assertThat(runModular(flags, launch, ALL).lines())
        .hasSameSizeAs(ALL)
        .allMatch(line -> line.endsWith(": done"));
  }

  private String runModular(List<String> flags, List<String> launch, String... names)
      throws Exception {
    List<String> words = new ArrayList<>(flags);
    words.addAll(launch);
    words.addAll(List.of(names));
    return ChildJvm.run(folder, words);
  }

  /** The host and our classes make one automatic module, which resolves no module of the JDK. */
  private List<String> modularLaunch(boolean librariesToo) {
    String host = folder.resolve("host.jar").toString();
    List<String> modules = new ArrayList<>(List.of(host));
    List<String> classPath = new ArrayList<>();
    List<String> packing = new ArrayList<>(List.of("--create", "--file", host));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith("test-classes")) {
        packing.addAll(
            List.of("-C", entry, EntryPoints.class.getName().replace('.', '/') + ".class"));
      } else if (entry.endsWith("classes")) {
        packing.addAll(List.of("-C", entry, "."));
      } else {
        boolean isModule = librariesToo && entry.matches(".*/(net/openhft|org/agrona)/.*");
        (isModule ? modules : classPath).add(entry);
      }
    }
    ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(jar.run(System.out, System.err, packing.toArray(String[]::new))).isZero();
    return List.of(
        "-p",
        String.join(File.pathSeparator, modules),
        "-cp",
        String.join(File.pathSeparator, classPath),
        "-m",
        "host/" + EntryPoints.class.getName());
  }
}
