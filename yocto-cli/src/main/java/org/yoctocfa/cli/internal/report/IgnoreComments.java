package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * The comments {@code // yocto-ignore RULE, RULE -- reason}, which silence findings on their line.
 */
final class IgnoreComments {
  private static final String WORD = "yocto-ignore";
  private static final String FORM =
      "(?://|/\\*)[ \\t]*" + WORD + "(?![\\w-])((?:[ \\t]*,?[ \\t]*\\w[\\w.-]*+)*+)";

  /** A comment with no rules silences all. */
  record Comment(Place place, List<String> rules) {}

  private final SyntaxTrees trees;
  private final Map<Source, Map<Integer, List<Comment>>> byLine = new IdentityHashMap<>();

  IgnoreComments(SyntaxTrees trees) {
    this.trees = trees;
  }

  boolean silence(Finding finding) {
    Place place = finding.place();
    for (Comment comment : byLine(place.source()).getOrDefault(place.line(), List.of())) {
      if (comment.rules().isEmpty() || comment.rules().contains(finding.rule())) {
        return true;
      }
    }
    return false;
  }

  List<Comment> in(Source file) {
    List<Comment> comments = new ArrayList<>();
    for (Collection<Comment> onLine : byLine(file).values()) {
      comments.addAll(onLine);
    }
    return comments;
  }

  private Map<Integer, List<Comment>> byLine(Source file) {
    Map<Integer, List<Comment>> comments = byLine.get(file);
    if (comments == null) {
      comments = file.text().contains(WORD) ? find(file) : new HashMap<>();
      byLine.put(file, comments);
    }
    return comments;
  }

  private Map<Integer, List<Comment>> find(Source file) {
    Map<Integer, List<Comment>> comments = new TreeMap<>();
    for (Matcher match = Pattern.compile(FORM).matcher(file.text()); match.find(); ) {
      Place place = new Place(file, match.start(), match.end());
      if (isComment(place)) {
        String rules = match.group(1).replace(',', ' ').strip();
        comments
            .computeIfAbsent(place.line(), unused -> new ArrayList<>())
            .add(
                new Comment(place, rules.isEmpty() ? List.of() : List.of(rules.split("\\s+", -1))));
      }
    }
    return comments;
  }

  /** The same words in a string silence nothing. */
  private boolean isComment(Place place) {
    List<Node> around = trees.around(place);
    Node innermost = around.isEmpty() ? null : around.get(around.size() - 1);
    return innermost != null
        && !(innermost instanceof Expression.Literal
            || innermost instanceof Expression.RegExp
            || innermost instanceof Expression.Template
            || innermost instanceof Expression.TaggedTemplate
            || innermost instanceof Node.ModuleRequest);
  }
}
