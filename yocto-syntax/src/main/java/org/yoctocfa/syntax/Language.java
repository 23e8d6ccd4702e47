package org.yoctocfa.syntax;

import java.util.Locale;

/** The subsets of JavaScript's syntax that the parser reads. */
public enum Language {
  /** JavaScript by the standard, as Node runs a classic script. */
  JS("js"),
  /** The dissertation's λ-calculus. */
  YOCTO("yocto"),
  /** JavaScripty. */
  JAVASCRIPTY("jsy"),
  /** The pure subset of ECMAScript. */
  PURE("pure"),
  /** The language of the three scoping models. */
  SCOPES("scopes");

  private final String extension;

  Language(String extension) {
    this.extension = extension;
  }

  /** The language that a file's extension stands for; anything unknown is {@link #JS}. */
  public static Language ofFile(String name) {
    for (Language language : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith("." + language.extension)) {
        return language;
      }
    }
    return JS;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
