package org.yoctocfa.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Source;

/** Holds the layers of the whole product, which only this module can see together. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrls(
              Stream.of(Source.class, Semantics.class, Result.class, Main.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          syntax..                   | concrete.. analysis.. cli..
          concrete..                 | analysis.. cli..
          analysis..                 | cli..
          syntax.internal.tree..     | syntax.internal.parser.. syntax.internal.scope.. syntax.internal.core.. syntax.internal.lower..
          syntax.internal.parser..   | syntax.internal.scope.. syntax.internal.core.. syntax.internal.lower..
          syntax.internal.core..     | syntax.internal.parser.. syntax.internal.scope.. syntax.internal.lower..
          analysis.internal.domain.. | analysis.internal.semantics.. analysis.internal.solver.. analysis.internal.precision.. analysis.internal.client.. analysis.internal.assembly.. analysis.internal.testing..
          analysis.internal.semantics.. | analysis.internal.domain.lattice.. analysis.internal.solver.. analysis.internal.precision.. analysis.internal.client.. analysis.internal.assembly.. analysis.internal.testing..
          analysis.internal.solver.. | analysis.internal.precision.. analysis.internal.client.. analysis.internal.assembly.. analysis.internal.testing..
          analysis.internal.precision.. | analysis.internal.client.. analysis.internal.assembly.. analysis.internal.testing..
          analysis.internal.client.. | analysis.internal.assembly.. analysis.internal.testing..
          analysis.internal.assembly.. | analysis.internal.testing..
          analysis.internal.precision.policy.. | analysis.internal.domain.. analysis.internal.semantics.. analysis.internal.solver..
          cli..                      | syntax.internal.core.. analysis.internal.domain.. analysis.internal.semantics.. analysis.internal.solver.. analysis.internal.precision..
          """)
  void aLayerKnowsNothingOfThoseAboveOrBehindIt(String layer, String forbidden) {
    for (String name : forbidden.split(" ", -1)) {
      assertTrue(
          PRODUCT.stream().anyMatch(resideInAPackage("org.yoctocfa." + name)),
          "the rule is stale: there is no " + name);
    }
    noClasses()
        .that()
        .resideInAPackage("org.yoctocfa." + layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(forbidden.split(" "))
                .map(name -> "org.yoctocfa." + name)
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  /** A public package is left out: it holds both the facade of its parts and their interfaces. */
  @Test
  void noInternalPackagesFormACycle() {
    slices()
        .matching("org.yoctocfa.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT.that(resideInAPackage("..internal..")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Calls", "Reads", "Lookup", "Writes"})
  void theMeaningOfAnInstructionHasNoThresholdAndNoWordOfMerging(String name) throws IOException {
    String text =
        Files.readString(
            Path.of(
                "../yocto-abstract/src/main/java/org/yoctocfa/analysis/internal/semantics",
                name + ".java"));
    Matcher found =
        Pattern.compile(
                "(?i)merg|summar|collaps|isTop|isVague|heuristic|[<>]=? ([2-9]|\\d\\d)|final int \\w+ = \\d")
            .matcher(text);
    assertEquals(List.of(), found.results().map(MatchResult::group).toList());
  }

  @Test
  void eachPackageSaysWhatItIsFor() throws IOException {
    List<String> silent = new ArrayList<>();
    for (Path folder : sources().stream().map(Path::getParent).distinct().toList()) {
      Path info = folder.resolve("package-info.java");
      if (!Files.exists(info) || !Files.readString(info).startsWith("/**")) {
        silent.add(folder.toString());
      }
    }
    assertEquals(List.of(), silent);
  }

  /** The one exception is public: the value of the language {@code scopes}. */
  @Test
  void eachClassHasANameOfItsOwn() throws IOException {
    Set<String> seen = new HashSet<>();
    List<String> again =
        sources().stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> !name.equals("package-info.java") && !seen.add(name))
            .toList();
    assertEquals(List.of("Value.java"), again);
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("syntax", "concrete", "abstract", "cli", "bench")) {
      try (Stream<Path> files = Files.walk(Path.of("../yocto-" + module, "src/main/java"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }

  @Test
  void theTaintAnalysisUsesOnlyThePublicApi() {
    String taint = "org.yoctocfa.analysis.internal.client.taint";
    noClasses()
        .that()
        .resideInAPackage(taint)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.yoctocfa..internal..").and(resideOutsideOfPackage(taint)))
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void noPublicSignatureMentionsAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      for (JavaMember member : type.getMembers()) {
        if (isPublished(type)
            && member.getModifiers().contains(JavaModifier.PUBLIC)
            && member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal)) {
          leaks.add(member.getFullName());
        }
      }
    }
    assertEquals(List.of(), leaks);
  }

  private static boolean isPublished(JavaClass type) {
    return !isInternal(type)
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }
}
