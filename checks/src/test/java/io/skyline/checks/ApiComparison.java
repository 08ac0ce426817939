package io.skyline.checks;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** What japicmp finds between the public packages of two source trees. */
final class ApiComparison {
  private static final String NOT_AN_API = "bench";

  private final List<JApiClass> compared = new ArrayList<>();

  /** Goes module by module, since a class that moves is lost to those who use only its old jar. */
  ApiComparison(SourceTree released, SourceTree current) throws IOException {
    for (String module : apiModules(released)) {
      JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
      options.setAccessModifier(AccessModifier.PROTECTED);
      options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
      // japicmp looks here first, and then finds other libraries on the class path of the tests.
      options.setOldClassPath(classPath(released));
      options.setNewClassPath(classPath(current));
      compared.addAll(
          new JarArchiveComparator(options)
              .compare(publicPackages(released, module), publicPackages(current, module)));
    }
  }

  List<String> comparedClasses() {
    return compared.stream().map(JApiClass::getFullyQualifiedName).toList();
  }

  /** Returns a report on each class that would break its users' binaries or their sources. */
  List<String> breaks() {
    return compared.stream()
        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
        .map(ApiComparison::report)
        .toList();
  }

  private static String report(JApiClass type) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    String report = new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
    // The first line would name the two jars, which exist only in memory.
    return report.substring(report.indexOf('\n'));
  }

  private static List<String> apiModules(SourceTree tree) {
    return tree.modules().stream().filter(module -> !module.equals(NOT_AN_API)).toList();
  }

  private static List<String> classPath(SourceTree tree) {
    return apiModules(tree).stream().map(module -> tree.classes(module).toString()).toList();
  }

  /** The jar is empty if the tree has no such module, so that its classes count as removed. */
  private static JApiCmpArchive publicPackages(SourceTree tree, String module) throws IOException {
    Path classes = tree.classes(module);
    List<String> files =
        tree.modules().contains(module) ? SourceTree.filesIn(classes, ".class") : List.of();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (String file : files) {
        if (!file.contains("/internal/")) {
          jar.putNextEntry(new JarEntry(file));
          Files.copy(classes.resolve(file), jar);
        }
      }
    }
    return new JApiCmpArchive(bytes.toByteArray(), "n.a.", module);
  }
}
