package org.qteig.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.QtMatrix;
import org.qteig.api.Reduction;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisProvider;

/** Keeps the pipeline apart from the leads. */
class PackageRulesTest {
  private static final JavaClasses SOLVER =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.qteig.solver");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "org.qteig.solver." + name + "..").toArray(String[]::new);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.qteig.(**)").should().beFreeOfCycles().check(SOLVER);
  }

  @Test
  void thePipelineKnowsNoSymbol() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "model", "curve", "count", "search", "precise", "vector", "reduction", "limit"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Symbol.class, BlockSymbol.class, Chain.class, QtMatrix.class, BasisProvider.class)
        .check(SOLVER);
  }

  @Test
  void onlyTheEnginePicksALead() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("engine", "scalar", "block"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("scalar", "block"))
        .check(SOLVER);
  }

  @Test
  void onlyTheEngineKnowsOfThePublishedReduction() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("engine", "scalar.published"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("scalar.published"))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Reduction.class)
        .check(SOLVER);
  }

  @Test
  void aLeadDoesNotDriveThePipeline() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("scalar", "block", "model"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("curve", "count", "search", "vector", "limit", "engine"))
        .check(SOLVER);
  }
}
