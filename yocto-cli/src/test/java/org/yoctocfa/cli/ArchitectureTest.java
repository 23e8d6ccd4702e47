package org.yoctocfa.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          analysis.internal.domain.lattice.. | analysis.internal.solver.. analysis.internal.semantics..
          analysis.internal.precision.policy.. | analysis.internal.solver.. analysis.internal.semantics..
          cli..                      | syntax.internal.core.. analysis.internal.solver.. analysis.internal.semantics.. analysis.internal.store.. analysis.internal.domain..
          """)
  void aLayerKnowsNothingOfThoseAboveOrBehindIt(String layer, String forbidden) {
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
