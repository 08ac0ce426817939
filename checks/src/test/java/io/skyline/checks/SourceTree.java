package io.skyline.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * A compiled copy of the project. Its classes are found by path and never by Maven coordinates,
 * because the release, this checkout and an installed jar may all have the same version.
 */
record SourceTree(Path root) {
  static final SourceTree CURRENT = new SourceTree(Path.of(System.getProperty("skyline.root")));

  private static final String MODULES_IN_POM = "/*/*[local-name()='modules']/*";

  /** It builds the classes of {@code tools/spark} a second time. */
  private static final String SECOND_BUILD = "tools/spark-3.5";

  /** Returns the folders of the modules with main code of their own, as the root pom lists them. */
  List<String> modules() {
    InputSource pom = new InputSource(root.resolve("pom.xml").toUri().toString());
    try {
      NodeList modules =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(MODULES_IN_POM, pom, XPathConstants.NODESET);
      return IntStream.range(0, modules.getLength())
          .mapToObj(index -> modules.item(index).getTextContent())
          .filter(module -> !module.equals(SECOND_BUILD))
          .toList();
    } catch (XPathExpressionException e) {
      throw new IllegalStateException("Cannot read the modules of " + root, e);
    }
  }

  Path classes(String module) {
    return root.resolve(module).resolve("target/classes");
  }

  /** Returns the files with an ending under a folder, relative to it and with forward slashes. */
  static List<String> filesIn(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(ending))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
