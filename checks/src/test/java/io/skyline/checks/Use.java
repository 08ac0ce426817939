package io.skyline.checks;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import java.util.stream.Stream;

/** One place where a class needs another. An array counts as its element type. */
record Use(JavaClass origin, JavaClass target, String description) {
  Use {
    target = target.getBaseComponentType();
  }

  /** Misses a constant that javac has copied into its user. */
  static Stream<Use> allBy(JavaClass origin) {
    return Stream.concat(
        origin.getDirectDependenciesFromSelf().stream()
            .map(direct -> new Use(origin, direct.getTargetClass(), direct.getDescription())),
        origin.getCodeUnitAccessesFromSelf().stream().flatMap(Use::inSignatureOf));
  }

  /** ArchUnit leaves out types that are only passed along, such as the interface of a lambda. */
  private static Stream<Use> inSignatureOf(JavaCodeUnitAccess<?> call) {
    return Stream.concat(
            call.getTarget().getRawParameterTypes().stream(),
            Stream.of(call.getTarget().getRawReturnType()))
        .map(type -> new Use(call.getOriginOwner(), type, call.getDescription()));
  }

  @Override
  public String toString() {
    return target.getName() + ": " + description;
  }
}
