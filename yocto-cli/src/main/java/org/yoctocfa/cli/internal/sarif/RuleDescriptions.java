package org.yoctocfa.cli.internal.sarif;

import static org.yoctocfa.cli.internal.sarif.Messages.message;

import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.cli.internal.text.Json;

/** What a reader of an alert is told about its rule. */
final class RuleDescriptions {
  /** The weakness is a CWE tag, or empty for a rule that is not about security. */
  private record Texts(String meaning, String advice, String weakness) {
    Texts(String meaning, String advice) {
      this(meaning, advice, "");
    }
  }

  private RuleDescriptions() {}

  static Object of(FindingRule rule) {
    String summary = rule.description().isBlank() ? rule.name() : rule.description();
    Texts texts = textsOf(rule.name(), summary);
    String help =
        texts.advice()
            + " A definite finding holds in every run, and a possible one could not be ruled out."
            + " To silence one, end its line with the comment: // yocto-ignore "
            + rule.name();
    Map<String, Object> json =
        Json.object(
            "id", rule.name(),
            "shortDescription", message(summary),
            "fullDescription", message(texts.meaning()),
            "help", message(help.strip()));
    if (!texts.weakness().isEmpty()) {
      json.put(
          "properties",
          Json.object("tags", List.of("security", "external/cwe/" + texts.weakness())));
    }
    return json;
  }

  /** A plug-in's rule has only its summary. */
  private static Texts textsOf(String rule, String summary) {
    return switch (rule) {
      case "not-a-function" ->
          new Texts(
              "A call or a new meets a value that cannot be called or constructed, and throws a TypeError.",
              "Check the callee's spelling, and that it is set before the call. The command yocto why shows where its values come from.");
      case "property-of-nullish" ->
          new Texts(
              "A property of undefined or null is read, written or deleted, which throws a TypeError.",
              "Test the value first, use ?. or give it a default. The command yocto why shows where the value comes from.");
      case "undefined-variable" ->
          new Texts(
              "A name is used that no scope declares and the global object lacks, which throws a ReferenceError.",
              "Check the spelling, and declare or import the name. To test for a global, use typeof.");
      case "uninitialized-variable" ->
          new Texts(
              "A let, const or class is used before its declaration has run, which throws a ReferenceError.",
              "Move the declaration before its first use. Between modules, look for a cycle of imports.");
      case "const-assignment" ->
          new Texts(
              "A constant or an imported name is assigned, which throws a TypeError.",
              "Declare the variable with let, or assign to another.");
      case "unreachable-function" ->
          new Texts(
              "No run that starts at the program's entry calls this function.",
              "Remove the function, or add the call that is missing. If other programs call it, analyze with --library.");
      case "uncaught-exception" ->
          new Texts(
              "An exception may escape from the program and end it. One finding stands for all places that may raise it.",
              "Mend the operation that throws, or catch the exception.");
      case "never-returns" ->
          new Texts(
              "No run of the program completes, either normally or with an exception.",
              "Look for a loop or a recursion whose exit cannot be taken.");
      case "prototype-pollution" ->
          new Texts(
              "A write may change a built-in prototype, because its object was read under a name that may be __proto__ or constructor.",
              "Refuse those names, read only own properties, or keep the data in a Map or in an object without a prototype.",
              "cwe-1321");
      case "tainted-flow" ->
          new Texts(
              "Data from a source may reach an argument of a sink without passing a sanitizer.",
              "Follow the path from the source. Validate or escape the data on the way, and name that function as a sanitizer.",
              "cwe-20");
      default -> new Texts(summary, "");
    };
  }
}
