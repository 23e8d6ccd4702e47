package org.yoctocfa.cli.internal.shell;

/** Colours text, or leaves it plain where colour is not wanted. */
public enum Style {
  PLAIN,
  COLOURED;

  public String bold(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String underlined(String text) {
    return paint("4", text);
  }

  public String red(String text) {
    return paint("1;31", text);
  }

  public String green(String text) {
    return paint("32", text);
  }

  public String yellow(String text) {
    return paint("33", text);
  }

  public String cyan(String text) {
    return paint("36", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }

  /** A user's text with its control characters made visible, so that none drives the terminal. */
  public static String inert(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        characters[i] = c < ' ' ? (char) ('␀' + c) : '\uFFFD';
      }
    }
    return new String(characters);
  }
}
