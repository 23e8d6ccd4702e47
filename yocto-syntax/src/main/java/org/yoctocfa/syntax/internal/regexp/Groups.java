package org.yoctocfa.syntax.internal.regexp;

/**
 * How many groups a pattern has, and whether any has a name. What an escape means depends on that,
 * so it is found out without parsing.
 */
public record Groups(int count, boolean named) {
  public static Groups of(String source) {
    int count = 0;
    boolean anyNamed = false;
    boolean inClass = false;
    for (int i = source.indexOf('(') < 0 ? source.length() : 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '(' && !inClass) {
        boolean named =
            source.startsWith("(?<", i)
                && !source.startsWith("(?<=", i)
                && !source.startsWith("(?<!", i);
        anyNamed |= named;
        count += named || !source.startsWith("(?", i) ? 1 : 0;
      }
    }
    return new Groups(count, anyNamed);
  }
}
