package io.skyline.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.cycle_detection.Cycle;
import com.tngtech.archunit.library.cycle_detection.CycleDetector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> CORE_PACKAGES =
      Stream.of(
              "runtime",
              "sort",
              "expression",
              "column",
              "key",
              "bitmap",
              "scan",
              "sdi",
              "search",
              "live",
              "query")
          .map(name -> "io.skyline.internal." + name)
          .toList();

  private static final JavaClasses PROJECT = importAllModules();
  private static final List<Use> USES = Use.allWithin(PROJECT);

  @Test
  void theRulesKnowEveryModuleOfTheBuild() {
    assertThat(ProjectModule.values())
        .extracting(module -> module.folder)
        .containsExactlyInAnyOrderElementsOf(SourceTree.CURRENT.modules());
  }

  @ParameterizedTest
  @EnumSource
  void everyClassIsImportedAndLiesInItsModulesPackages(ProjectModule module) {
    Path sources = SourceTree.CURRENT.root().resolve(module.folder).resolve("src/main/java");
    assertThat(SourceTree.filesIn(sources, ".java"))
        .map(file -> file.replaceFirst("\\.java$", "").replace('/', '.'))
        .filteredOn(name -> !name.endsWith("package-info"))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(moduleOf(PROJECT.get(name))).isEqualTo(module));
  }

  @Test
  void dependenciesPointTowardsCore() {
    assertNone(
        USES.stream().filter(use -> !moduleOf(use.user()).mayUse(moduleOf(use.used()))),
        "uses of a module that ProjectModule does not allow");
  }

  /** No cycle can span modules, since each may use only those that are declared before it. */
  @ParameterizedTest
  @EnumSource
  void packagesFormNoCycle(ProjectModule module) {
    // One use stands for all between two packages, or a cycle would be reported for each.
    Map<List<String>, Use> edges = new LinkedHashMap<>();
    USES.stream()
        .filter(use -> module.owns(use.user()))
        .filter(use -> !use.getOrigin().equals(use.getTarget()) && !entersOwnInternals(use))
        .forEach(use -> edges.putIfAbsent(List.of(use.getOrigin(), use.getTarget()), use));
    List<String> packages = PROJECT.stream().map(JavaClass::getPackageName).distinct().toList();
    assertThat(CycleDetector.detectCycles(packages, edges.values()))
        .extracting(Cycle::getEdges)
        .as("cycles of packages in %s, with one example of each step", module.folder)
        .isEmpty();
  }

  @Test
  void coreHasOnlyTheListedInternalPackages() {
    assertThat(
            PROJECT.stream()
                .filter(type -> ProjectModule.CORE.owns(type) && isInternal(type))
                .map(JavaClass::getPackageName)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(CORE_PACKAGES);
  }

  @Test
  void coresPackagesUseOnlyThoseBeforeThem() {
    assertNone(
        USES.stream()
            .filter(use -> placeInCore(use.user()) >= 0)
            .filter(use -> placeInCore(use.used()) > placeInCore(use.user())),
        "uses of a later package of core");
  }

  @Test
  void onlySharedInternalsCrossAModulesEdge() {
    assertNone(
        usesOfAnotherModulesInternals()
            .filter(
                use -> SharedInternal.ALL.stream().noneMatch(entry -> entry.covers(use.used()))),
        "uses of another module's internals that SharedInternal does not list");
  }

  @Test
  void everySharedInternalIsUsedByAnotherModule() {
    List<JavaClass> used = usesOfAnotherModulesInternals().map(Use::used).toList();
    assertThat(SharedInternal.ALL.stream().filter(entry -> used.stream().noneMatch(entry::covers)))
        .as("entries of SharedInternal that no other module uses")
        .isEmpty();
  }

  @Test
  void coreDoesNoFileInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage("io.skyline", "io.skyline.internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(nio\\.(file|channels)\\..*|io\\.(File.*|RandomAccessFile))")
        .check(PROJECT);
  }

  @Test
  void noPublicSignatureExposesAnInternalType() {
    List<JavaClass> published = PROJECT.stream().filter(ArchitectureTest::isPublished).toList();
    assertThat(published)
        .extracting(JavaClass::getSimpleName)
        .contains("Engine", "TableFile", "SparkSkyline");
    for (JavaClass type : published) {
      assertThat(exposedBy(type)).as(type.getName()).noneMatch(ArchitectureTest::isInternal);
    }
  }

  private static JavaClasses importAllModules() {
    return new ClassFileImporter()
        .importPaths(
            Arrays.stream(ProjectModule.values())
                .map(module -> SourceTree.CURRENT.classes(module.folder))
                .toList());
  }

  /** A public package calls its own internals, which in turn take and return its types. */
  private static boolean entersOwnInternals(Use use) {
    return use.getOrigin().equals(moduleOf(use.used()).topPackage) && isInternal(use.used());
  }

  private static Stream<Use> usesOfAnotherModulesInternals() {
    return USES.stream().filter(use -> isInternal(use.used()) && !staysInModule(use));
  }

  private static boolean staysInModule(Use use) {
    return moduleOf(use.user()) == moduleOf(use.used());
  }

  private static ProjectModule moduleOf(JavaClass type) {
    return ProjectModule.of(type)
        .orElseThrow(() -> new AssertionError(type.getName() + " is in no module's packages"));
  }

  /** Returns -1 for a type outside core's internal packages. */
  private static int placeInCore(JavaClass type) {
    return CORE_PACKAGES.indexOf(type.getPackageName());
  }

  private static void assertNone(Stream<Use> uses, String description) {
    assertThat(uses.map(Use::toString).sorted()).as(description).isEmpty();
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
        && !ProjectModule.BENCH.owns(type)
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
