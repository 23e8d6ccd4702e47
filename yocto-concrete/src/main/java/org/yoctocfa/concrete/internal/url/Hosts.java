package org.yoctocfa.concrete.internal.url;

import java.math.BigInteger;
import java.net.IDN;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The host of a URL, in its one canonical spelling. Each method gives null for an invalid one. */
public final class Hosts {
  private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";
  private static final int PIECES = 8;

  private Hosts() {}

  public static @Nullable String parse(String text, boolean special) {
    if (text.startsWith("[")) {
      return text.endsWith("]") ? ipv6(text.substring(1, text.length() - 1)) : null;
    } else if (!special) {
      return text.chars().anyMatch(c -> FORBIDDEN.indexOf(c) >= 0)
          ? null
          : Percent.OPAQUE.encode(text);
    }
    String domain = toAscii(Percent.decode(text));
    if (domain == null
        || domain.isEmpty()
        || domain
            .chars()
            .anyMatch(c -> c < ' ' || c == '%' || c == 0x7F || FORBIDDEN.indexOf(c) >= 0)) {
      return null;
    }
    String dotted = domain.endsWith(".") ? domain.substring(0, domain.length() - 1) : domain;
    boolean numeric = dotted.substring(dotted.lastIndexOf('.') + 1).matches("\\d+|0x[\\da-f]*");
    return numeric ? ipv4(dotted) : domain;
  }

  static @Nullable String toAscii(String domain) {
    List<String> labels = new ArrayList<>();
    try {
      for (String label : domain.split("\\.", -1)) {
        boolean ascii = label.chars().allMatch(c -> c < 0x80);
        labels.add(ascii ? label : IDN.toASCII(label, IDN.ALLOW_UNASSIGNED));
      }
    } catch (IllegalArgumentException e) {
      return null;
    }
    return String.join(".", labels).toLowerCase(Locale.ROOT);
  }

  public static String toUnicode(String domain) {
    return IDN.toUnicode(domain, IDN.ALLOW_UNASSIGNED);
  }

  /** Up to four numbers in any of three bases, of which the last fills the remaining bytes. */
  private static @Nullable String ipv4(String text) {
    String[] parts = text.split("\\.", -1);
    long address = 0;
    for (int i = 0; i < parts.length; i++) {
      int bits = i == parts.length - 1 ? 32 - 8 * i : 8;
      if (i >= 4 || !parts[i].matches("0x[\\da-f]*|0[0-7]*|[1-9]\\d*")) {
        return null;
      }
      int radix = parts[i].startsWith("0x") ? 16 : parts[i].startsWith("0") ? 8 : 10;
      BigInteger number = new BigInteger(parts[i].replace("x", ""), radix);
      if (number.bitLength() > bits) {
        return null;
      }
      address = address << bits | number.longValue();
    }
    return (address >> 24)
        + "."
        + (address >> 16 & 255)
        + "."
        + (address >> 8 & 255)
        + "."
        + (address & 255);
  }

  private static @Nullable String ipv6(String text) {
    int gap = text.indexOf("::");
    List<Integer> pieces = pieces(gap < 0 ? text : text.substring(0, gap), gap < 0);
    List<Integer> after = pieces(gap < 0 ? "" : text.substring(gap + 2), true);
    if (pieces == null
        || after == null
        || (gap < 0 ? pieces.size() != PIECES : pieces.size() + after.size() >= PIECES)) {
      return null;
    }
    while (pieces.size() + after.size() < PIECES) {
      pieces.add(0);
    }
    pieces.addAll(after);
    String full = ":" + String.join(":", pieces.stream().map(Integer::toHexString).toList()) + ":";
    for (int zeros = PIECES; zeros > 1; zeros--) {
      String run = ":" + "0:".repeat(zeros);
      int at = full.indexOf(run);
      if (at >= 0) {
        String before = full.substring(Math.min(1, at), at);
        return "[" + before + "::" + full.substring(at + run.length()).replaceFirst(":$", "") + "]";
      }
    }
    return "[" + full.substring(1, full.length() - 1) + "]";
  }

  private static @Nullable List<Integer> pieces(String text, boolean atEnd) {
    List<Integer> pieces = new ArrayList<>();
    String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].matches("\\p{XDigit}{1,4}")) {
        pieces.add(Integer.parseInt(parts[i], 16));
      } else if (atEnd && i == parts.length - 1 && parts[i].equals(ipv4(parts[i]))) {
        String[] bytes = parts[i].split("\\.", -1);
        pieces.add(256 * Integer.parseInt(bytes[0]) + Integer.parseInt(bytes[1]));
        pieces.add(256 * Integer.parseInt(bytes[2]) + Integer.parseInt(bytes[3]));
      } else {
        return null;
      }
    }
    return pieces;
  }
}
