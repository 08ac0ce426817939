package io.skyline.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what counts as a break, on projects of one class. */
class ApiComparisonTest {
  private static final String WITH_METHOD = "public class Api { public void run() {} }";
  private static final String WITHOUT_METHOD = "public class Api {}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class Api { public void run() {} }    | public class Api {}
          public class Api { protected void run() {} } | public class Api {}
          public class Api { public void run() {} }    | public class Api { public void run() throws Exception {} }
          public class Api { public int size; }        | public class Api { public long size; }
          public class Api {}                          | class Other {}
          public class Api {}                          | class Api {}
          public class Api {}                          | public final class Api {}
          public interface Api {}                      | public interface Api { void run(); }
          public interface Api { default void a() {} } | public interface Api { void a(); }
          public abstract class Api {}                 | public abstract class Api { public abstract void run(); }
          public enum Api { A, B }                     | public enum Api { A }
          """)
  void theseChangesBreak(String before, String after) throws IOException {
    assertThat(breaks("core", "sample", before, after))
        .singleElement()
        .asString()
        .contains("sample.Api");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class Api {}                  | public class Api { public void run() {} }
          public class Api { void run() {} }   | public class Api {}
          class Api { public void run() {} }   | class Other {}
          public interface Api {}              | public interface Api { default void run() {} }
          public interface Api {}              | public interface Api { static void run() {} }
          public enum Api { A }                | public enum Api { A, B }
          """)
  void theseChangesDoNot(String before, String after) throws IOException {
    assertThat(breaks("core", "sample", before, after)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"core, sample.internal", "core, sample.internal.sort", "bench, sample"})
  void internalsAndBenchmarksMayChange(String module, String packageName) throws IOException {
    assertThat(breaks(module, packageName, WITH_METHOD, WITHOUT_METHOD)).isEmpty();
  }

  @Test
  void aClassMayNotMoveToAnotherModule() throws IOException {
    SourceTree released = compile("core", "sample", WITH_METHOD);
    SourceTree current = compile("offheap", "sample", WITH_METHOD);
    assertThat(new ApiComparison(released, current).breaks())
        .singleElement()
        .asString()
        .contains("REMOVED CLASS");
  }

  private List<String> breaks(String module, String packageName, String before, String after)
      throws IOException {
    SourceTree released = compile(module, packageName, before);
    return new ApiComparison(released, compile(module, packageName, after)).breaks();
  }

  private SourceTree compile(String module, String packageName, String code) throws IOException {
    SourceTree tree = new SourceTree(Files.createTempDirectory(folder, "tree"));
    Files.writeString(
        tree.root().resolve("pom.xml"),
        "<project><modules><module>" + module + "</module></modules></project>");
    Path source = tree.root().resolve("Api.java");
    Files.writeString(source, "package " + packageName + "; " + code);
    String classes = tree.classes(module).toString();
    // Without a class path of its own, javac would open every jar of the tests each time.
    String[] arguments = {"-cp", classes, "-d", classes, source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return tree;
  }
}
