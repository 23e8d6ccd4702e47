package org.yoctocfa.concrete.internal.url;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A URL of the WHATWG standard, with the getters and setters of the class {@code URL}. */
public final class WebUrl {
  private static final String FILE = "file";

  /** The special schemes, with their default ports. */
  private static final Map<String, String> SPECIAL =
      Map.of("http", "80", "https", "443", "ws", "80", "wss", "443", "ftp", "21", FILE, "");

  private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*):");
  private static final Pattern PORT = Pattern.compile("0*(\\d{1,5})(?!\\d)");
  private static final int HIGHEST_PORT = 65_535;

  private String scheme = "";
  private String username = "";
  private String password = "";
  private @Nullable String host;
  private String port = "";
  private final List<String> segments = new ArrayList<>();
  private @Nullable String opaquePath;
  private @Nullable String query;
  private @Nullable String fragment;

  private WebUrl() {}

  /** Gives null if the text is no URL. */
  public static @Nullable WebUrl parse(String text, @Nullable WebUrl base) {
    WebUrl url = new WebUrl();
    return url.read(withoutBreaks(text.trim()), base) ? url : null;
  }

  private boolean read(String text, @Nullable WebUrl base) {
    Matcher start = SCHEME.matcher(text);
    String rest = text;
    if (start.lookingAt()) {
      scheme = start.group(1).toLowerCase(Locale.ROOT);
      rest = text.substring(start.end());
      base = base != null && isSpecial() && base.scheme.equals(scheme) ? base : null;
    } else if (base == null || (base.opaquePath != null && !text.startsWith("#"))) {
      return false;
    } else {
      scheme = base.scheme;
    }
    int hash = indexOfAny(rest, "#");
    int mark = Math.min(hash, indexOfAny(rest, "?"));
    fragment = hash < rest.length() ? Percent.FRAGMENT.encode(rest.substring(hash + 1)) : null;
    query = mark < hash ? encodedQuery(rest.substring(mark + 1, hash)) : null;
    return readLocation(slashed(rest.substring(0, mark)), base);
  }

  /** Reads what stands between the scheme and the query. */
  private boolean readLocation(String text, @Nullable WebUrl base) {
    boolean file = scheme.equals(FILE);
    if (text.startsWith("//") || (base == null && isSpecial() && !file)) {
      String rest = isSpecial() && !file ? text.replaceFirst("^/+", "") : text.substring(2);
      if (file && startsWithDrive(rest)) {
        rest = "/" + rest;
      }
      int slash = indexOfAny(rest, "/");
      addPath(rest.substring(slash));
      return readAuthority(rest.substring(0, slash));
    } else if (base != null) {
      follow(base, text);
    } else if (file || text.startsWith("/")) {
      host = file ? "" : null;
      addPath(text);
    } else {
      opaquePath = Percent.OPAQUE.encode(text);
    }
    return true;
  }

  private void follow(WebUrl base, String path) {
    username = base.username;
    password = base.password;
    host = base.host;
    port = base.port;
    opaquePath = base.opaquePath;
    boolean absolute = path.startsWith("/");
    boolean ownDrive = scheme.equals(FILE) && startsWithDrive(path.substring(absolute ? 1 : 0));
    if (!ownDrive) {
      segments.addAll(
          base.segments.subList(0, absolute ? base.driveSegments() : base.segments.size()));
    }
    if (path.isEmpty()) {
      query = query == null ? base.query : query;
    } else {
      shorten();
      addPath(path);
    }
  }

  private boolean readAuthority(String text) {
    int at = scheme.equals(FILE) ? -1 : text.lastIndexOf('@');
    if (at >= 0) {
      int colon = Math.min(at, indexOfAny(text, ":"));
      username = Percent.USERINFO.encode(text.substring(0, colon));
      password = Percent.USERINFO.encode(text.substring(Math.min(colon + 1, at), at));
    }
    String place = text.substring(at + 1);
    int colon = portColon(place);
    String digits = place.substring(Math.min(colon + 1, place.length()));
    if ((colon == 0 && !text.isEmpty()) || !digits.matches("\\d*")) {
      return false;
    }
    return setHost(place.substring(0, colon)) && (digits.isEmpty() || setPort(digits));
  }

  private int portColon(String place) {
    int colon = place.indexOf(':', place.startsWith("[") ? indexOfAny(place, "]") : 0);
    return colon < 0 || scheme.equals(FILE) ? place.length() : colon;
  }

  private boolean setHost(String text) {
    boolean file = scheme.equals(FILE);
    String parsed = file && text.isEmpty() ? "" : Hosts.parse(text, isSpecial());
    if (parsed != null) {
      host = file && parsed.equals("localhost") ? "" : parsed;
    }
    return parsed != null;
  }

  private boolean setPort(String text) {
    Matcher digits = PORT.matcher(text);
    boolean valid = digits.lookingAt() && Integer.parseInt(digits.group(1)) <= HIGHEST_PORT;
    if (valid) {
      port = digits.group(1).equals(SPECIAL.get(scheme)) ? "" : digits.group(1);
    }
    return valid;
  }

  private void addPath(String path) {
    if (path.isEmpty() && !isSpecial()) {
      return;
    }
    String[] parts = path.substring(path.startsWith("/") ? 1 : 0).split("/", -1);
    for (int i = 0; i < parts.length; i++) {
      String dots = parts[i].replace("%2e", ".").replace("%2E", ".");
      if (dots.equals("..")) {
        shorten();
      }
      if (!dots.equals(".") && !dots.equals("..")) {
        boolean drive = scheme.equals(FILE) && segments.isEmpty() && startsWithDrive(parts[i]);
        segments.add(drive ? parts[i].charAt(0) + ":" : Percent.PATH.encode(parts[i]));
      } else if (i == parts.length - 1) {
        segments.add("");
      }
    }
  }

  private void shorten() {
    if (segments.size() > driveSegments()) {
      segments.remove(segments.size() - 1);
    }
  }

  private int driveSegments() {
    return scheme.equals(FILE) && !segments.isEmpty() && startsWithDrive(segments.get(0)) ? 1 : 0;
  }

  /** The value of a property of {@code URL}. */
  public String get(String property) {
    String hostname = Objects.requireNonNullElse(host, "");
    return switch (property) {
      case "origin" -> origin();
      case "protocol" -> scheme + ":";
      case "username" -> username;
      case "password" -> password;
      case "host" -> port.isEmpty() ? hostname : hostname + ":" + port;
      case "hostname" -> hostname;
      case "port" -> port;
      case "pathname" ->
          opaquePath != null
              ? opaquePath
              : (segments.isEmpty() ? "" : "/") + String.join("/", segments);
      case "search" -> query == null || query.isEmpty() ? "" : "?" + query;
      case "hash" -> fragment == null || fragment.isEmpty() ? "" : "#" + fragment;
      default -> throw new IllegalArgumentException(property);
    };
  }

  private String origin() {
    WebUrl inner = scheme.equals("blob") ? parse(get("pathname"), null) : null;
    if (inner != null && inner.scheme.startsWith("http")) {
      return inner.origin();
    }
    return isSpecial() && !scheme.equals(FILE) ? scheme + "://" + get("host") : "null";
  }

  /** Assigns a property of {@code URL}. A value that does not fit is ignored. */
  public void set(String property, String given) {
    String value = withoutBreaks(given);
    boolean hasServer = host != null && !host.isEmpty() && !scheme.equals(FILE);
    switch (property) {
      case "protocol" -> setScheme(value + ":");
      case "username" -> username = hasServer ? Percent.USERINFO.encode(given) : "";
      case "password" -> password = hasServer ? Percent.USERINFO.encode(given) : "";
      case "host", "hostname" -> setPlace(slashed(value), property.equals("host"));
      case "port" -> port = hasServer && !value.isEmpty() ? portFrom(value) : "";
      case "pathname" -> setPath(value);
      case "search" ->
          query = given.isEmpty() ? null : encodedQuery(value.replaceFirst("^\\?", ""));
      case "hash" ->
          fragment = given.isEmpty() ? null : Percent.FRAGMENT.encode(value.replaceFirst("^#", ""));
      default -> throw new IllegalArgumentException(property);
    }
  }

  private String portFrom(String text) {
    setPort(text);
    return port;
  }

  private void setScheme(String text) {
    Matcher start = SCHEME.matcher(text);
    String next = start.lookingAt() ? start.group(1).toLowerCase(Locale.ROOT) : scheme;
    boolean fits =
        SPECIAL.containsKey(next) == isSpecial()
            && !(next.equals(FILE) && hasAccountOrPort())
            && !(scheme.equals(FILE) && "".equals(host));
    if (fits) {
      scheme = next;
      port = port.equals(SPECIAL.get(scheme)) ? "" : port;
    }
  }

  private void setPlace(String text, boolean withPort) {
    String place = text.substring(0, indexOfAny(text, "/?#"));
    int colon = portColon(place);
    boolean hasPort = colon < place.length();
    boolean fits =
        opaquePath == null
            && (withPort || !hasPort)
            && (colon > 0 || !(hasPort || hasAccountOrPort()));
    if (fits && setHost(place.substring(0, colon)) && hasPort) {
      setPort(place.substring(colon + 1));
    }
  }

  private void setPath(String path) {
    if (opaquePath == null) {
      segments.clear();
      addPath(path.isEmpty() && host == null ? "/" : slashed(path));
    }
  }

  public String href() {
    StringBuilder text = new StringBuilder(scheme).append(':');
    if (host != null) {
      String account = password.isEmpty() ? username : username + ":" + password;
      text.append("//").append(account).append(account.isEmpty() ? "" : "@").append(get("host"));
    } else if (segments.size() > 1 && segments.get(0).isEmpty()) {
      // Otherwise the path would read as a host.
      text.append("/.");
    }
    text.append(get("pathname")).append(query == null ? "" : "?" + query);
    return text.append(fragment == null ? "" : "#" + fragment).toString();
  }

  private boolean isSpecial() {
    return SPECIAL.containsKey(scheme);
  }

  private boolean hasAccountOrPort() {
    return !(username + password + port).isEmpty();
  }

  private String slashed(String text) {
    return isSpecial() ? text.replace('\\', '/') : text;
  }

  private String encodedQuery(String text) {
    return (isSpecial() ? Percent.SPECIAL_QUERY : Percent.QUERY).encode(text);
  }

  private static boolean startsWithDrive(String path) {
    return path.substring(0, Math.min(3, path.length())).matches("[A-Za-z][:|]/?");
  }

  static String withoutBreaks(String text) {
    return text.replace("\t", "").replace("\n", "").replace("\r", "");
  }

  /** The length, if the text has none of the characters. */
  static int indexOfAny(String text, String characters) {
    int at = 0;
    while (at < text.length() && characters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
