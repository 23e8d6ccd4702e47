package org.yoctocfa.syntax.internal.modules;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Between paths and the URLs by which ES modules name files. */
final class FileUrls {
  private static final String ESCAPED = " \"#%<>?[\\]^`{|}~";

  private FileUrls() {}

  static String of(Path path) {
    StringBuilder url = new StringBuilder("file://");
    String text = path.toString().replace(File.separatorChar, '/');
    for (byte b : (text.startsWith("/") ? text : "/" + text).getBytes(StandardCharsets.UTF_8)) {
      if (b < ' ' || ESCAPED.indexOf(b) >= 0) {
        url.append(String.format("%%%02X", b & 0xff));
      } else {
        url.append((char) b);
      }
    }
    return url.toString();
  }

  /** The scheme with its colon, in lower case; empty if the text is no absolute URL. */
  static String scheme(String text) {
    int colon = text.indexOf(':');
    return colon > 0 && text.substring(0, colon).matches("[A-Za-z][A-Za-z0-9+.-]*")
        ? text.substring(0, colon + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The query and the fragment. */
  static String suffix(String url) {
    for (int i = 0; i < url.length(); i++) {
      if (url.charAt(i) == '?' || url.charAt(i) == '#') {
        return url.substring(i);
      }
    }
    return "";
  }

  /** The file that a relative URL or a {@code file:} URL names. */
  static Path resolve(Path folder, String url) {
    String path = url.substring(scheme(url).length(), url.length() - suffix(url).length());
    path = path.replace('\\', '/');
    if (path.startsWith("//")) {
      int slash = (path + "/").indexOf('/', 2);
      if (slash > 2 && !path.substring(2, slash).equals("localhost")) {
        throw ResolutionException.typeError(
            "ERR_INVALID_FILE_URL_HOST", "File URL host must be \"localhost\" or empty");
      }
      path = path.substring(slash);
    }
    String lower = path.toLowerCase(Locale.ROOT);
    if (lower.contains("%2f") || lower.contains("%5c")) {
      throw PackageMap.invalidSpecifier(url, "must not include encoded \"/\" or \"\\\" characters");
    }
    return folder.resolve(decode(path)).normalize();
  }

  /** Undoes percent-encoding, and leaves a stray percent sign as it is. */
  static String decode(String text) {
    if (!text.contains("%")) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    int i = 0;
    while (i < bytes.length) {
      int high = bytes[i] == '%' && i + 2 < bytes.length ? Character.digit(bytes[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
      decoded.write(low < 0 ? bytes[i] : high * 16 + low);
      i += low < 0 ? 1 : 3;
    }
    return decoded.toString(StandardCharsets.UTF_8);
  }
}
