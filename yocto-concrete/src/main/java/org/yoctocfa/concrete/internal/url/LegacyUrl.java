package org.yoctocfa.concrete.internal.url;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lenient reading of {@code url.parse}. */
public final class LegacyUrl {
  private static final Pattern PROTOCOL = Pattern.compile("[A-Za-z0-9.+-]+:");
  private static final Pattern PORT = Pattern.compile(":(\\d*)$");
  private static final String NOT_IN_A_HOST = " \"%';<>\\^`{|}";
  private static final String ESCAPED = "\t\n\r \"'<>\\^`{|}";
  private static final String SCRIPT = "javascript:";

  private final Map<String, String> parts = new HashMap<>();

  private LegacyUrl() {}

  /**
   * The parts that the text has, under the names of {@code Url}'s fields; "auth" is not decoded.
   * "invalid" is there if the host is.
   */
  public static Map<String, String> parse(String text, boolean slashesDenoteHost) {
    LegacyUrl url = new LegacyUrl();
    url.read(text.trim(), slashesDenoteHost);
    return url.parts;
  }

  private void read(String text, boolean slashesDenoteHost) {
    int end = WebUrl.indexOfAny(text, "?#");
    String rest = text.substring(0, end).replace('\\', '/') + text.substring(end);
    boolean hasAccount = rest.substring(0, end).contains("@");
    if (!slashesDenoteHost && !hasAccount && rest.matches("/(?!//)[^#\\s]*")) {
      // A plain path is taken as it is.
      readPath(rest, "");
      return;
    }
    Matcher start = PROTOCOL.matcher(rest);
    String protocol = start.lookingAt() ? start.group().toLowerCase(Locale.ROOT) : "";
    rest = rest.substring(protocol.length());
    if (!protocol.isEmpty()) {
      parts.put("protocol", protocol);
    }
    if (!protocol.equals(SCRIPT)) {
      boolean slashes =
          rest.startsWith("//")
              && (slashesDenoteHost || !protocol.isEmpty() || rest.matches("(?s)//[^@/]+@[^@/].*"));
      if (slashes) {
        parts.put("slashes", "");
        rest = readHost(rest.substring(2));
      } else if (!protocol.isEmpty() && !isSlashed(protocol)) {
        rest = readHost(rest);
      }
      rest = escaped(rest);
    }
    readPath(rest, protocol);
  }

  /** Gives what follows the host. */
  private String readHost(String text) {
    int end = WebUrl.indexOfAny(text, "/?#");
    String authority = WebUrl.withoutBreaks(text.substring(0, end));
    int at = authority.lastIndexOf('@');
    if (at >= 0) {
      parts.put("auth", authority.substring(0, at));
    }
    String place = authority.substring(at + 1);
    String host = place.substring(0, WebUrl.indexOfAny(place, NOT_IN_A_HOST));
    String rest = place.substring(host.length()) + text.substring(end);
    Matcher port = PORT.matcher(host);
    if (port.find()) {
      host = host.substring(0, port.start());
      if (!port.group(1).isEmpty()) {
        parts.put("port", port.group(1));
      }
    }
    boolean ipv6 = host.startsWith("[") && host.endsWith("]");
    if (!ipv6 && host.contains(":")) {
      rest = "/" + host.substring(host.indexOf(':')) + rest;
      host = host.substring(0, host.indexOf(':'));
    }
    String name = Hosts.toAscii(host);
    if (name == null || (!ipv6 && WebUrl.indexOfAny(name, "[]") < name.length())) {
      parts.put("invalid", "");
      return rest;
    }
    parts.put("host", parts.containsKey("port") ? name + ":" + parts.get("port") : name);
    parts.put("hostname", ipv6 ? name.substring(1, name.length() - 1) : name);
    return ipv6 && !rest.startsWith("/") ? "/" + rest : rest;
  }

  private void readPath(String text, String protocol) {
    int hash = WebUrl.indexOfAny(text, "#");
    int mark = WebUrl.indexOfAny(text, "?#");
    if (hash < text.length()) {
      parts.put("hash", text.substring(hash));
    }
    if (mark < hash) {
      parts.put("search", text.substring(mark, hash));
      parts.put("query", text.substring(mark + 1, hash));
    }
    if (mark > 0) {
      parts.put("pathname", text.substring(0, mark));
    } else if (isSlashed(protocol) && !parts.getOrDefault("hostname", "").isEmpty()) {
      parts.put("pathname", "/");
    }
    String path = parts.getOrDefault("pathname", "") + parts.getOrDefault("search", "");
    if (!path.isEmpty()) {
      parts.put("path", path);
    }
  }

  public static boolean isSlashed(String protocol) {
    return protocol.matches("(https?|ftp|gopher|file|wss?):");
  }

  private static String escaped(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ESCAPED.indexOf(c) < 0) {
        result.append(c);
      } else {
        result.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      }
    }
    return result.toString();
  }
}
