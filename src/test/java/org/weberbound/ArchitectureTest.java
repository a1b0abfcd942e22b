package org.weberbound;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.internal.output.ResultJson;

/** The direction of imports, from file to problem, search, kernel, result and report. */
class ArchitectureTest {
  private static final String API = "org.weberbound";

  @ParameterizedTest(name = "{0} knows only {1}")
  @CsvSource({
    // The search knows no method and no device.
    "search, model geometry concurrent tuning",
    // A method knows the engines' contract, but no device and no other method.
    "cells, kernel.interior interior kernel.master descent kernel.cells kernel.sites lp simd search engine heuristic model geometry concurrent tuning",
    "rlt, kernel.rlt search engine heuristic model geometry concurrent tuning",
    // A kernel's contract is its job, its layout and its samples. It knows no method.
    "kernel.cells, engine model geometry",
    "kernel.rlt, engine",
    "kernel.assignment, engine geometry",
    "kernel.sites, engine model geometry",
    "kernel.master, engine descent simd tuning",
    "kernel.interior, engine interior",
    "descent, simd tuning",
    "interior, simd tuning",
    // Engines and devices know kernels by their contracts alone.
    "device, engine simd cpu kernel concurrent",
    "cpu, interior lp  descent simd engine kernel geometry concurrent",
    "engine, engine",
    "simd, simd",
    // The checker takes from the solver only a search for multipliers, which it does not trust.
    "verify, lp",
    "lp, lp",
    "model, geometry",
    "geometry, geometry",
    "input, tuning",
    "input.source, tuning",
    "input.text, input.source",
    "input.table, input.source input.text",
    "input.format, input.source input.text input.table",
    "output, geometry",
    // Commands solve through the public API.
    "batch, input output",
    "sweep, output",
    "compare, output geometry",
    "report, compare output sweep geometry",
  })
  void importsRunOneWay(String part, String known) {
    classes()
        .that(internal(part))
        .should()
        .onlyDependOnClassesThat(not(internal("")).or(internal(part + " wording " + known)))
        .check(ProductClasses.ALL);
  }

  @Test
  void enginesAndDevicesCannotReachAMethod() {
    noClasses()
        .that(internal("device cpu engine kernel simd"))
        .should()
        .transitivelyDependOnClassesThat(internal("search cells rlt heuristic"))
        .check(ProductClasses.ALL);
  }

  @Test
  void theCheckerCannotReachTheSolver() {
    noClasses()
        .that(internal("verify"))
        .should()
        .transitivelyDependOnClassesThat(internal("").and(not(internal("verify lp"))))
        .check(ProductClasses.ALL);
  }

  @Test
  void theCommandLineSolvesThroughTheApi() {
    noClasses()
        .that(internal("cli"))
        .should()
        .dependOnClassesThat(internal("solve search cells rlt heuristic model"))
        .check(ProductClasses.ALL);
  }

  /** What the commands cannot reach for themselves, the library must offer. */
  @Test
  void theCommandLineWritesVerifiesSweepsAndListsDevicesThroughTheApi() {
    noClasses()
        .that(internal("cli").and(not(nameMatching(".*\\.Bench.*"))))
        .should()
        .dependOnClassesThat(internal("verify store sweep report device engine cpu concurrent"))
        .orShould()
        .dependOnClassesThat(
            internal("output").and(nameMatching(".*\\.(Plan.*|FileSet|StoredResult)")))
        .orShould()
        .callMethodWhere(
            target(owner(belongToAnyOf(ResultJson.class)))
                .and(target(nameMatching("read|write|writeFields"))))
        .check(ProductClasses.ALL);
  }

  /** The benchmarks are in a jar of their own, which the others must do without. */
  @Test
  void nothingNeedsTheBenchmarks() {
    DescribedPredicate<JavaClass> benchmarks =
        internal("bench").or(nameMatching(".*\\.cli\\.BenchCommand.*"));
    noClasses()
        .that(not(benchmarks))
        .should()
        .dependOnClassesThat(benchmarks)
        .check(ProductClasses.ALL);
  }

  @Test
  void commandsReadThroughTheApi() {
    noClasses()
        .that(internal("").and(not(internal("input"))))
        .should()
        .dependOnClassesThat(internal("input.problem input.table input.text"))
        .check(ProductClasses.ALL);
  }

  /** A kernel's twins need no exception: they differ by a prefix, as in {@code VectorRltArcs}. */
  @Test
  void noTwoClassesShareASimpleName() {
    Map<String, List<String>> byName =
        ProductClasses.ALL.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
    assertThat(byName.values()).isNotEmpty().filteredOn(names -> names.size() > 1).isEmpty();
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices().matching(API + ".internal.(*)..").should().beFreeOfCycles().check(ProductClasses.ALL);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that(not(internal("cli")))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethodWhere(
            target(owner(belongToAnyOf(System.class, Runtime.class)))
                .and(target(nameMatching("exit|halt"))))
        .check(ProductClasses.ALL);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideInAPackage(API)
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage(
            "picocli..", "org.apache.spark..", "org.apache.hadoop..", "org.ojalgo..")
        .check(ProductClasses.ALL);
  }

  /** Each of these may be absent at run time, so only code that expects that may touch it. */
  @ParameterizedTest(name = "{0} is confined to {1}")
  @CsvSource({
    "jcuda, device.cuda",
    "org.jocl, device.opencl",
    "jdk.incubator.vector, cpu simd bench",
    "org.apache.spark, spark",
    "org.apache.hadoop, spark",
    "org.ojalgo, bench",
    "picocli, cli",
    "org.dhatim, input.format",
  })
  void librariesAreConfined(String library, String users) {
    noClasses()
        .that(not(internal(users)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(ProductClasses.ALL);
  }

  /** Matches the internal packages that are named, with their own; an empty name matches all. */
  private static DescribedPredicate<JavaClass> internal(String names) {
    return resideInAnyPackage(
        Arrays.stream(names.split(" "))
            .map(name -> API + ".internal" + (name.isEmpty() ? "" : "." + name) + "..")
            .toArray(String[]::new));
  }
}
