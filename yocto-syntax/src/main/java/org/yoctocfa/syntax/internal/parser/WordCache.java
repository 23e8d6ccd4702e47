package org.yoctocfa.syntax.internal.parser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words that were seen lately, so that scanning one again makes no new string. */
final class WordCache {
  /** A word, with its name interned. */
  static final class Word {
    final String name;
    final Token kind;
    private final char[] letters;

    private Word(char[] letters) {
      this.letters = letters;
      this.name = new String(letters).intern();
      this.kind = Token.ofWord(name);
    }

    private boolean matches(char[] text, int start, int length) {
      if (length != letters.length) {
        return false;
      }
      for (int i = 0; i < length; i++) {
        if (letters[i] != text[start + i]) {
          return false;
        }
      }
      return true;
    }
  }

  private final @Nullable Word[] recent;

  WordCache(int textLength) {
    recent = new Word[Integer.highestOneBit(Math.min(64 + textLength / 8, 1 << 14))];
  }

  Word find(char[] text, int start, int length, int hash) {
    int slot = (hash ^ (hash >>> 11)) & (recent.length - 1);
    Word word = recent[slot];
    if (word == null || !word.matches(text, start, length)) {
      word = new Word(Arrays.copyOfRange(text, start, start + length));
      recent[slot] = word;
    }
    return word;
  }
}
