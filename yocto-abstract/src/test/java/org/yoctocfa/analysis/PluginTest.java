package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.syntax.Program;

class PluginTest {
  @TempDir Path folder;

  /** A policy with a parameter. */
  public record Callees(int depth) implements ContextPolicy {
    public Callees() {
      this(1);
    }

    @Override
    public String name() {
      return "callee:" + depth;
    }

    @Override
    public Callees withParameter(int parameter) {
      return new Callees(parameter);
    }

    @Override
    public Context onCall(Context caller, Call call) {
      if (depth == 13) {
        throw new IllegalStateException("unlucky");
      }
      return depth == 14 ? null : caller.push(call.callee(), depth);
    }
  }

  /** A rule whose name is taken. */
  public static class Namesake implements FindingRule {
    @Override
    public String name() {
      return "never-returns";
    }

    @Override
    public List<Finding> check(Result result) {
      throw new UnsupportedOperationException("not today");
    }
  }

  /** A rule that throws. */
  public static class Lazy extends Namesake {
    @Override
    public String name() {
      return "lazy";
    }
  }

  /** A rule that cannot be made. */
  public static class Stillborn extends Namesake {
    public Stillborn() {
      throw new IllegalStateException("no licence");
    }
  }

  @Test
  void aPartInAJarIsListedAndChosenByName() throws IOException {
    Path jar = jar("a.jar", ContextPolicy.class, Callees.class.getName());
    Catalog catalog = Catalog.load(List.of(jar, jar));
    assertTrue(
        catalog
            .entries()
            .contains(new Catalog.Entry("context", "callee:K", "", Optional.of(jar.toString()))));
    Result result = analyze(catalog.configure(Map.of("context", "callee:2")));
    assertEquals(1, result.function("f").contexts().get(0).elements().size());
  }

  @Test
  void aJarThatCannotBeUsedIsNamed() throws IOException {
    assertFails(
        "absent.jar: no such file", () -> Catalog.load(List.of(folder.resolve("absent.jar"))));
    Path text = Files.writeString(folder.resolve("text.jar"), "hello");
    assertFails("text.jar: cannot be read as a jar", () -> Catalog.load(List.of(text)));
    assertFails("a.jar: declares no part", load("a.jar", Runnable.class, "org.example.Task"));
    assertFails("org.example.Gone not found", load("b.jar", FindingRule.class, "org.example.Gone"));
    assertFails("no licence", load("c.jar", FindingRule.class, Stillborn.class.getName()));
  }

  @Test
  void aClashNamesBothSides() throws IOException {
    assertFails(
        "Namesake) clashes with a standard one",
        load("a.jar", FindingRule.class, Namesake.class.getName()));
    Path first = jar("first.jar", ContextPolicy.class, Callees.class.getName());
    Path second = jar("second.jar", ContextPolicy.class, Callees.class.getName());
    assertFails("clashes with one of " + first, () -> Catalog.load(List.of(first, second)));
    assertFails("Namesake) clashes", () -> Configuration.defaults().withRule(new Namesake()));
  }

  @Test
  void aPartThatFailsIsNamed() {
    Configuration defaults = Configuration.defaults();
    assertFails(
        "the context policy callee:13 (org.yoctocfa.analysis.PluginTest$Callees) failed in onCall:"
            + " java.lang.IllegalStateException: unlucky (PluginTest.java, line",
        () -> analyze(defaults.withContext(new Callees(13))));
    assertFails("returned null from onCall", () -> analyze(defaults.withContext(new Callees(14))));
    assertFails("the rule lazy (", () -> analyze(defaults.withRule(new Lazy())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"function (", "42", "function () { return nowhere; }"})
  void aModelThatCannotBeReadIsNamed(String source) {
    Configuration configuration =
        Configuration.defaults().withHostFunction(HostFunction.of("later", source));
    assertFails("the host function later", () -> Analyzer.of(configuration));
  }

  private static Result analyze(Configuration configuration) {
    return Analyzer.of(configuration).analyze(Program.parse("function f() {} f();"));
  }

  private static void assertFails(String part, Executable action) {
    String message = assertThrows(PluginException.class, action).getMessage();
    assertTrue(message.contains(part), message);
  }

  private Executable load(String name, Class<?> service, String provider) throws IOException {
    Path jar = jar(name, service, provider);
    return () -> Catalog.load(List.of(jar));
  }

  private Path jar(String name, Class<?> service, String provider) throws IOException {
    Path path = folder.resolve(name);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(path))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + service.getName()));
      jar.write(provider.getBytes(StandardCharsets.UTF_8));
    }
    return path;
  }
}
