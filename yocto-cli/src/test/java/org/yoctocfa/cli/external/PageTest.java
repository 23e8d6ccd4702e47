package org.yoctocfa.cli.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.yoctocfa.cli.Awkward;
import org.yoctocfa.cli.SampleProject;
import org.yoctocfa.cli.Session;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageTest {
  private static final Path EXAMPLES = Session.ROOT.resolve("examples");

  private final Browser browser = new Browser();
  @TempDir Path folder;

  private void open(Object... arguments) {
    Session.run(Stream.concat(Stream.of(arguments), Stream.of("-o", page())).toArray()).exits(0);
    browser.open(page());
  }

  private Path page() {
    return folder.resolve("report.html");
  }

  private void assertShows(String selector, String... parts) {
    String text = String.join("\n", browser.texts(selector));
    Stream.of(parts)
        .forEach(
            part ->
                assertTrue(
                    text.contains(part), () -> "no '" + part + "' in " + selector + ":\n" + text));
  }

  @AfterEach
  void hasNoErrorAndFetchesNothing() {
    assertEquals(List.of(), browser.console());
    assertEquals(List.of(page().toUri().toString()), browser.requests());
  }

  @AfterAll
  void close() {
    browser.close();
  }

  @Test
  void aVariableShowsItsValuesByContextAndWhy() {
    open("analyze", EXAMPLES.resolve("identity.js"), "--preset", "1cfa");
    browser.click("#source .live", "x");
    assertShows("#inspector h2", "Variable x");
    assertEquals(
        Set.of("function hello", "function answer"),
        Set.copyOf(browser.texts("#inspector td .value")));
    browser.find("#inspector details[open] .step").click();
    assertShows("#source .in-range", "function", "hello");
  }

  @Test
  void linksLeadToCalleesAndCallers() {
    open("analyze", EXAMPLES.resolve("shop.js"));
    browser.click("#source .call", "discount");
    browser.click("#inspector .link", "reduced");
    assertShows("#inspector", "Function reduced", "Called from");
    assertShows("#graph .current", "reduced");
    browser.click("#graph .node", "checkout");
    browser.click("#inspector .link", "(top level)");
    assertShows("#inspector h2", "Call checkout(cart, fullPrice)");
    browser.press("b");
    assertShows("#inspector h2", "Function checkout");
  }

  @Test
  void findingsCanBeFiltered() {
    open("analyze", EXAMPLES.resolve("shop.js"));
    assertShows("#list", "not-a-function", "unreachable-function");
    browser.click("#rule option", "unreachable-function");
    assertEquals(1, browser.texts("#list .entry").size());
    browser.find("#list .entry").click();
    assertShows("#source .selected", "clear");
  }

  @Test
  void itWorksByKeyboardAcrossFiles() {
    open("analyze", EXAMPLES.resolve("calculator"));
    browser.press("/", "minus", Keys.ARROW_DOWN, Keys.ENTER);
    assertShows("#inspector h2", "Function minus", "operators.js:3:");
    browser.press("s", Keys.ARROW_RIGHT);
    assertShows("#inspector h2", "Variable a");
    browser.press("n");
    assertShows("#inspector h2", "definite");
    browser.press(Keys.ESCAPE);
    assertShows("#inspector h2", "Program");
    browser.click("#file option", "evaluate.js");
    assertShows("#source", "exports.evaluate");
  }

  @Test
  void findingsAreGroupedByPackageAndFile() throws IOException {
    open("analyze", SampleProject.in(folder));
    assertShows("#dependencies", "noisy", "2 of 2 functions reachable", "@scope/quiet");
    assertShows("#list .package[open]", "This project", "src/app.js", "property-of-nullish");
    assertFalse(browser.find("#list").getText().contains("missing0"));
    browser.click("#list summary", "noisy");
    browser.click("#list .entry", "missing0");
    assertShows("#inspector h2", "undefined-variable", "noisy/index.js:4:26");
  }

  @Test
  void theSummarySaysWhatIsUnmodelledOrAssumedAndWhere() {
    open(
        "analyze",
        "--preset",
        "precise",
        "-e",
        "if (Math.random() < 0.5) ({})[process.argv[2]][process.argv[3]] = 1;\nnew Intl.Collator();");
    assertShows("#unmodelled", "Intl.Collator", "2:");
    assertShows("#assumed", "1:26");
    browser.find("#unmodelled .link").click();
    assertShows("#source .in-range", "Collator");
  }

  @Test
  void theSummarySaysWherePrecisionWasLost() {
    open("analyze", "-e", SampleProject.VAGUE);
    assertShows("#losses", "2:11", "3 calls", "--preset precise");
  }

  @Test
  void aGetterHasItsCaller() {
    open("analyze", "-e", "const box = { get size() { return 1; } };\nbox.size;");
    browser.click("#graph .node", "get box.size");
    browser.click("#inspector .link", "(top level)");
    assertShows("#inspector h2", "Implicit call box.size");
  }

  @Test
  void itHasTwoThemes() {
    open("analyze", "-e", "");
    String before = browser.find("body").getCssValue("background-color");
    browser.find("#theme").click();
    assertNotEquals(before, browser.find("body").getCssValue("background-color"));
  }

  @Test
  void namesStayText() {
    open("analyze", "-e", Awkward.program());
    assertEquals(
        Awkward.program().lines().toList(),
        browser.texts("#source .row").subList(0, Awkward.NAMES.size()));
    assertTrue(browser.texts("#graph text").containsAll(Awkward.NAMES));
    browser.click("#source .live", "text0");
    assertShows("#inspector .value", Awkward.NAMES.get(0));
    assertEquals(List.of(), browser.texts("img"));
  }

  @Test
  void slashesAndTemplatesDoNotConfuseTheHighlighter() {
    open("analyze", "-e", "let a = 4 / 2 / 1; if (a) /['/]/.test(`${{ a }.a}'`); // '\na");
    assertEquals(List.of("/['/]/", "`${", "}'`"), browser.texts("#source .string"));
    assertEquals(List.of("// '"), browser.texts("#source .comment"));
  }

  @Test
  void aLargeProgramIsDrawnOnlyWhereItIsSeen() {
    String program =
        IntStream.range(0, 1500)
            .mapToObj(i -> "function f%d(x) {\n  return x;\n}\nf%d(%d);\n".formatted(i, i, i))
            .collect(Collectors.joining());
    open("analyze", "-e", program);
    browser.press("/", "f1499", Keys.ENTER);
    assertTrue(browser.find("#source .selected").isDisplayed());
    assertShows("#graph .current", "f1499");
    assertTrue(browser.texts("#source .row").size() < 400);
  }

  @Test
  void aComparisonHasAPlot() {
    open("compare", EXAMPLES.resolve("identity.js"), "--preset", "0cfa,1cfa");
    assertEquals(2, browser.texts("svg .edges").size());
    assertShows(".differences", "call a()");
  }
}
