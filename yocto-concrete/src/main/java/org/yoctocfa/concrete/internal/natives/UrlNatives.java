package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NULL;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.concrete.internal.url.Hosts;
import org.yoctocfa.concrete.internal.url.LegacyUrl;
import org.yoctocfa.concrete.internal.url.Percent;
import org.yoctocfa.concrete.internal.url.WebUrl;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The natives of URLs and query strings. A URL passes between them as its {@code href}. */
final class UrlNatives {
  private UrlNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "urlParse" ->
          pure((host, a) -> orUndefined(resolved((String) a[0], a[1])), STRING, UNDEFINED);
      case "urlGet" -> pure((host, a) -> url(a[0]).get((String) a[1]), STRING);
      case "urlSet" -> pure((host, a) -> changed(url(a[0]), (String) a[1], (String) a[2]), STRING);
      case "urlLegacyPart" ->
          pure((host, a) -> legacyPart((String) a[0], (Boolean) a[1], (String) a[2]), STRING, NULL);
      case "urlIsSlashed" -> pure((host, a) -> LegacyUrl.isSlashed((String) a[0]), BOOLEAN);
      case "domainToAscii" ->
          pure(
              (host, a) -> Objects.requireNonNullElse(Hosts.parse((String) a[0], true), ""),
              STRING);
      case "domainToUnicode" -> pure((host, a) -> Hosts.toUnicode((String) a[0]), STRING);
      case "percentEncode" ->
          pure((host, a) -> Percent.valueOf((String) a[1]).encode((String) a[0]), STRING);
      case "percentDecode" -> pure((host, a) -> Percent.decode((String) a[0]), STRING);
      case "replaceEach" ->
          pure((host, a) -> ((String) a[0]).replace((String) a[1], (String) a[2]), STRING);
      default -> null;
    };
  }

  private static @Nullable String resolved(String text, Object baseText) {
    WebUrl base = baseText instanceof String given ? WebUrl.parse(given, null) : null;
    WebUrl url = baseText instanceof String && base == null ? null : WebUrl.parse(text, base);
    return url == null ? null : url.href();
  }

  private static WebUrl url(Object href) {
    WebUrl url = WebUrl.parse((String) href, null);
    if (url == null) {
      throw new IllegalArgumentException("not the href of a URL: " + href);
    }
    return url;
  }

  private static String changed(WebUrl url, String property, String value) {
    url.set(property, value);
    return url.href();
  }

  private static Object legacyPart(String text, boolean slashesDenoteHost, String name) {
    String part = LegacyUrl.parse(text, slashesDenoteHost).get(name);
    return part == null ? Nullish.NULL : part;
  }
}
