package org.yoctocfa.analysis.internal.solver.persistent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IntTrieTest {
  private static IntTrie<Integer> of(List<Integer> keys, int offset) {
    IntTrie<Integer> trie = IntTrie.empty();
    for (int key : keys) {
      trie = trie.put(key, key + offset);
    }
    return trie;
  }

  private static Map<Integer, Integer> toMap(IntTrie<Integer> trie) {
    Map<Integer, Integer> map = new HashMap<>();
    trie.forEach(map::put);
    return map;
  }

  private static Integer larger(int key, Integer left, Integer right) {
    return left == null || (right != null && right > left) ? right : left;
  }

  @Property(tries = 300, seed = "1")
  void mergesAsAMapDoes(
      @ForAll List<@IntRange(max = 600) Integer> left,
      @ForAll List<@IntRange(max = 600) Integer> right) {
    Map<Integer, Integer> expected = new HashMap<>();
    left.forEach(key -> expected.put(key, key));
    right.forEach(key -> expected.put(key, key + 1));
    IntTrie<Integer> merged = of(left, 0).merge(of(right, 1), IntTrieTest::larger);
    assertEquals(expected, toMap(merged));
    for (int key = 0; key <= 600; key++) {
      assertEquals(expected.get(key), merged.get(key));
    }
    assertSame(merged, merged.merge(of(left, 0), IntTrieTest::larger));
  }

  @Test
  void aMergeVisitsOnlyWhatDiffers() {
    IntTrie<Integer> large = of(IntStream.range(0, 5000).boxed().toList(), 0);
    List<Integer> visited = new ArrayList<>();
    large.merge(
        large.put(77, 100).put(9000, 1),
        (key, left, right) -> {
          visited.add(key);
          return larger(key, left, right);
        });
    assertEquals(Set.of(77, 9000), Set.copyOf(visited));
  }
}
