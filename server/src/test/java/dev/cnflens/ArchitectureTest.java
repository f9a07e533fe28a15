package dev.cnflens;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cnflens.cli.Main;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "budget",
          "policy",
          "arithmetic",
          "formula",
          "syntax",
          "methods",
          "sat",
          "query",
          "count",
          "choose",
          "ide",
          "lsp",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void importsPointOnlyToEarlierLayers() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      forbid(LAYERS.subList(0, i + 1), "dev.cnflens." + LAYERS.get(i + 1) + "..");
    }
  }

  @Test
  void countingKnowsNothingOfText() {
    forbid(List.of("methods", "sat", "query", "count", "choose"), "dev.cnflens.syntax..");
  }

  @Test
  void onlyTheServerKnowsTheProtocol() {
    forbid(LAYERS.stream().filter(layer -> !layer.equals("lsp")).toList(), "org.eclipse.lsp4j..");
  }

  @Test
  void filesAreTouchedOnlyAtTheEdge() {
    forbid(LAYERS.subList(0, LAYERS.indexOf("lsp")), "java.nio.file..");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.cnflens.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> packagesByName =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toList())));
    packagesByName.values().removeIf(packages -> packages.size() == 1);
    assertEquals(Map.of(), packagesByName);
  }

  /** Whatever held a circuit in the server would keep it from the pool's memory limit. */
  @Test
  void theServerHoldsNoCircuit() {
    Set<String> circuits = Set.of("ModelSpace", "Compilation", "Circuit");
    List<String> holders =
        serverFields()
            .filter(
                field ->
                    field.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> circuits.contains(type.getSimpleName())))
            .map(JavaField::getFullName)
            .toList();
    assertEquals(List.of(), holders);
  }

  /**
   * The event loop owns the server's state, so nothing there needs a lock or a thread of its own.
   */
  @Test
  void onlyTheSchedulerDealsInThreads() {
    noClasses()
        .that()
        .resideInAnyPackage("..lsp.document..", "..lsp.feature..", "..lsp.command..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java.lang.Thread|java.util.concurrent.(locks..*|.*Executor.*)")
        .orShould()
        .callMethodWhere(
            target(nameMatching(".*Async|join")).and(target(owner(type(CompletableFuture.class)))))
        .check(CLASSES);
    noMethods()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("dev.cnflens.lsp.*..")
        .should()
        .haveModifier(JavaModifier.SYNCHRONIZED)
        .check(CLASSES);
  }

  private static Stream<JavaField> serverFields() {
    return CLASSES.stream()
        .filter(type -> type.getPackageName().startsWith("dev.cnflens.lsp"))
        .flatMap(type -> type.getFields().stream());
  }

  private static void forbid(List<String> layers, String target) {
    noClasses()
        .that()
        .resideInAnyPackage(
            layers.stream().map(layer -> "dev.cnflens." + layer + "..").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(target)
        .check(CLASSES);
  }
}
