package org.yoctocfa.cli.internal.sarif;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * What identifies a finding of a file from one commit to the next: its rule, the text of its line,
 * and its number among those that agree in both. Other lines and white space do not count.
 */
final class Fingerprints {
  /** How much of a line counts on each side of a finding's start. A line may be a whole bundle. */
  private static final int REACH = 200;

  private record Key(Source file, String hash) {}

  private final Map<Finding, String> fingerprints = new IdentityHashMap<>();

  /** They must be all findings, so that no option of the report changes a number. */
  Fingerprints(List<Finding> findings) {
    List<Finding> inTextOrder = new ArrayList<>(findings);
    inTextOrder.sort(
        Comparator.comparingInt((Finding finding) -> finding.place().start())
            .thenComparingInt(finding -> finding.place().end()));
    Map<Key, Integer> seen = new HashMap<>();
    for (Finding finding : inTextOrder) {
      String hash = hash(finding);
      int number = seen.merge(new Key(finding.place().source(), hash), 1, Integer::sum);
      fingerprints.put(finding, hash + ":" + number);
    }
  }

  String of(Finding finding) {
    return Objects.requireNonNull(fingerprints.get(finding));
  }

  private static String hash(Finding finding) {
    Place place = finding.place();
    String text = place.source().text();
    Hasher hasher = Hashing.farmHashFingerprint64().newHasher().putUnencodedChars(finding.rule());
    int from = place.start() - Math.min(place.column() - 1, REACH);
    int to = Math.min(text.length(), place.start() + REACH);
    for (int i = from; i < to && "\n\r\u2028\u2029".indexOf(text.charAt(i)) < 0; i++) {
      if (i == place.start()) {
        hasher.putChar('\n');
      }
      if (!Character.isWhitespace(text.charAt(i))) {
        hasher.putChar(text.charAt(i));
      }
    }
    return hasher.hash().toString();
  }
}
