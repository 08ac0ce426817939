package io.skyline.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] CORE = {"io.skyline", "io.skyline.internal.."};

  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.skyline");

  @Test
  void dependenciesPointTowardsCore() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy(CORE)
        .layer("offheap")
        .definedBy("io.skyline.offheap..")
        .layer("io")
        .definedBy("io.skyline.io..")
        .layer("plot")
        .definedBy("io.skyline.plot..")
        .layer("options")
        .definedBy("io.skyline.options..")
        .layer("cli")
        .definedBy("io.skyline.cli..")
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("offheap")
        .mayOnlyAccessLayers("core")
        .whereLayer("io")
        .mayOnlyAccessLayers("core", "offheap")
        .whereLayer("plot")
        .mayOnlyAccessLayers("core")
        .whereLayer("options")
        .mayOnlyAccessLayers("core")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PROJECT);
  }

  @Test
  void coreDoesNoFileInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\.(file|channels)\\..*|io\\.(File.*|RandomAccessFile))")
        .check(PROJECT);
  }

  @Test
  void noPublicSignatureExposesAnInternalType() {
    List<JavaClass> published = PROJECT.stream().filter(ArchitectureTest::isPublished).toList();
    assertThat(published).extracting(JavaClass::getSimpleName).contains("Engine", "TableFile");
    for (JavaClass type : published) {
      assertThat(exposedBy(type)).as(type.getName()).noneMatch(ArchitectureTest::isInternal);
    }
  }

  private static List<JavaClass> exposedBy(JavaClass type) {
    List<JavaType> supertypes = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(supertypes::add);
    List<JavaClass> exposed = new ArrayList<>();
    supertypes.forEach(supertype -> exposed.addAll(supertype.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member.getModifiers())) {
        exposed.addAll(member.getAllInvolvedRawTypes());
      }
    }
    return exposed;
  }

  private static boolean isPublished(JavaClass type) {
    return !isInternal(type)
        && isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return (type.getBaseComponentType().getPackageName() + ".").contains(".internal.");
  }
}
