package org.yoctocfa.syntax.internal.modules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;

/** The names of Node's own modules. */
final class BuiltInModules {
  private static final String NAMES =
      " assert assert/strict async_hooks buffer child_process cluster console constants crypto"
          + " dgram diagnostics_channel dns dns/promises domain events fs fs/promises http http2"
          + " https inspector inspector/promises module net os path path/posix path/win32"
          + " perf_hooks process punycode querystring readline readline/promises repl stream"
          + " stream/consumers stream/promises stream/web string_decoder sys timers timers/promises"
          + " tls trace_events tty url util util/types v8 vm wasi worker_threads zlib ";

  /** Modules of which the library does not even know the members. */
  private static final String OPAQUE =
      " _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server"
          + " _stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap"
          + " _stream_writable _tls_common _tls_wrap node:sea node:sqlite node:test"
          + " node:test/reporters ";

  private BuiltInModules() {}

  /** Null for a specifier that is to be looked for among the files. */
  static @Nullable Resolution find(String specifier) {
    boolean prefixed = specifier.startsWith("node:");
    String name = prefixed ? specifier.substring("node:".length()) : specifier;
    if (has(NAMES, name)) {
      return new Resolution.BuiltIn(name);
    } else if (has(OPAQUE, name) || has(OPAQUE, specifier)) {
      return new Resolution.Unsupported(new SourceException("node:" + name + " has no model"));
    }
    return prefixed
        ? new Resolution.Failure(
            "Error", "ERR_UNKNOWN_BUILTIN_MODULE", "No such built-in module: " + specifier, null)
        : null;
  }

  /** The names that an import of one of them can ask for, as Node 22 lists them. */
  static Set<String> exports(Resolution.BuiltIn module) {
    try (InputStream in = BuiltInModules.class.getResourceAsStream("exports.txt")) {
      String text =
          "\n" + new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      String head = "\n" + module.name() + " ";
      int start = text.indexOf(head) + head.length();
      return Set.of(text.substring(start, text.indexOf('\n', start)).split(" ", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean has(String names, String name) {
    return !name.contains(" ") && names.contains(" " + name + " ");
  }
}
