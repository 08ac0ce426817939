package io.skyline.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.library.cycle_detection.Edge;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javassist.bytecode.ClassFile;

/** One class needs another. As an edge, it leads from the one's package to the other's. */
record Use(JavaClass user, JavaClass used) implements Edge<String> {
  /** Returns every use of one of the classes by another. */
  static List<Use> allWithin(JavaClasses project) {
    return project.stream()
        .flatMap(
            user ->
                namesUsedBy(user)
                    .distinct()
                    .sorted()
                    .filter(project::contain)
                    .map(name -> new Use(user, project.get(name))))
        .toList();
  }

  private static Stream<String> namesUsedBy(JavaClass user) {
    Stream<JavaClass> types =
        Stream.concat(
            user.getDirectDependenciesFromSelf().stream().map(direct -> direct.getTargetClass()),
            user.getCodeUnitAccessesFromSelf().stream().flatMap(Use::signatureOf));
    return Stream.concat(
        types.map(type -> type.getBaseComponentType().getName()), constantPoolOf(user));
  }

  /** ArchUnit leaves out types that are only passed along, such as the interface of a lambda. */
  private static Stream<JavaClass> signatureOf(JavaCodeUnitAccess<?> call) {
    return Stream.concat(
        call.getTarget().getRawParameterTypes().stream(),
        Stream.of(call.getTarget().getRawReturnType()));
  }

  /**
   * javac copies a constant into its user, where ArchUnit misses it. Only the pool names its class.
   */
  private static Stream<String> constantPoolOf(JavaClass user) {
    try {
      byte[] bytes = Files.readAllBytes(Path.of(user.getSource().orElseThrow().getUri()));
      ClassFile file = new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
      return file.getConstPool().getClassNames().stream().map(name -> name.replace('/', '.'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getOrigin() {
    return user.getPackageName();
  }

  @Override
  public String getTarget() {
    return used.getPackageName();
  }

  @Override
  public String toString() {
    return user.getName() + " uses " + used.getName();
  }
}
