package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The text of file paths, as {@code node:path} reads and writes it for a kind of system. */
enum PathSyntax {
  POSIX("/"),
  WINDOWS("\\");

  /**
   * How a path starts.
   *
   * @param device a drive or a network share, spelled with backslashes; or empty
   * @param length of the root as it was written, with one separator after it
   */
  private record Root(String device, boolean absolute, int length) {}

  private final String separator;

  PathSyntax(String separator) {
    this.separator = separator;
  }

  boolean isAbsolute(String path) {
    return rootOf(path).absolute();
  }

  /** Whether a path means the same from any working folder. */
  boolean isComplete(String path) {
    Root root = rootOf(path);
    return root.absolute() && (this == POSIX || !root.device().isEmpty());
  }

  String normalize(String path) {
    Root root = rootOf(path);
    String rest = simplified(path, root);
    rest = rest.isEmpty() && !root.absolute() ? "." : rest;
    boolean trailing = !rest.isEmpty() && isSeparator(path, path.length() - 1);
    // A name that has a colon must not come to read as a drive or a device.
    boolean guarded =
        this == WINDOWS
            && root.length() == 0
            && (hasDrive(rest) || path.matches("(?s).*:([/\\\\].*)?"));
    return (guarded ? ".\\" : start(root)) + rest + (trailing ? separator : "");
  }

  /** One step of {@code join}, before it normalizes. */
  String append(String path, String part) {
    if (path.isEmpty() || part.isEmpty()) {
      return path + part;
    }
    // Separators alone must not make the next part the name of a server.
    return skipSeparators(path, 0) == path.length()
        ? separator + part.substring(skipSeparators(part, 0))
        : path + separator + part;
  }

  /** One step of {@code resolve}: where a path leads from a folder. */
  String follow(String folder, String path) {
    Root from = rootOf(folder);
    Root to = rootOf(path);
    boolean elsewhere =
        !to.device().isEmpty()
            && !from.device().isEmpty()
            && !to.device().equalsIgnoreCase(from.device());
    if (elsewhere || folder.isEmpty()) {
      return path;
    }
    String device = to.device().isEmpty() ? from.device() : to.device();
    String rest = path.substring(to.length());
    if (!to.absolute()) {
      rest = append(folder.substring(from.length()), rest);
    }
    String top = to.absolute() || from.absolute() ? separator : "";
    return device + top + rest.substring(skipSeparators(rest, 0));
  }

  /** The last step of {@code resolve}, which keeps no separator at the end. */
  String settle(String path) {
    Root root = rootOf(path);
    String settled = start(root) + simplified(path, root);
    return settled.isEmpty() ? "." : settled;
  }

  /** Of two settled paths. */
  String relative(String from, String to) {
    if (!folded(rootOf(from).device()).equals(folded(rootOf(to).device()))) {
      return to;
    }
    List<String> here = segments(from.substring(rootOf(from).length()));
    List<String> there = segments(to.substring(rootOf(to).length()));
    int shared = 0;
    while (shared < Math.min(here.size(), there.size())
        && folded(here.get(shared)).equals(folded(there.get(shared)))) {
      shared++;
    }
    List<String> steps = new ArrayList<>();
    for (int i = shared; i < here.size(); i++) {
      steps.add("..");
    }
    steps.addAll(there.subList(shared, there.size()));
    return String.join(separator, steps);
  }

  /** Of a settled path. */
  String namespaced(String path) {
    String device = rootOf(path).device();
    if (device.isEmpty() || device.startsWith("\\\\?") || device.startsWith("\\\\.")) {
      return path;
    }
    return device.endsWith(":") ? "\\\\?\\" + path : "\\\\?\\UNC" + path.substring(1);
  }

  String root(String path) {
    return path.substring(0, rootOf(path).length());
  }

  /** What stands before the last part: the {@code dir} of {@code parse}. */
  String folder(String path) {
    int root = rootOf(path).length();
    return path.substring(0, Math.max(root, lastStart(path, root) - 1));
  }

  String dirname(String path) {
    String folder = folder(path);
    boolean doubled = this == POSIX && folder.equals("/") && lastStart(path, 1) == 2;
    return folder.isEmpty() ? "." : doubled ? "//" : folder;
  }

  /** What stands after the root and the last folder: the {@code base} of {@code parse}. */
  String base(String path) {
    return lastPart(path, rootOf(path).length());
  }

  String basename(String path, String suffix) {
    String last = lastPart(path, hasDrive(path) ? 2 : 0);
    boolean cut = last.endsWith(suffix) && (last.length() > suffix.length() || path.equals(suffix));
    return cut ? last.substring(0, last.length() - suffix.length()) : last;
  }

  /** Of the last part of a path. */
  static String extension(String base) {
    int dot = base.lastIndexOf('.');
    return dot <= 0 || base.equals("..") ? "" : base.substring(dot);
  }

  private String lastPart(String path, int from) {
    int start = lastStart(path, from);
    return path.substring(start, skipName(path, start));
  }

  private int lastStart(String path, int from) {
    int start = path.length();
    while (start > from && isSeparator(path, start - 1)) {
      start--;
    }
    while (start > from && !isSeparator(path, start - 1)) {
      start--;
    }
    return start;
  }

  private Root rootOf(String path) {
    if (hasDrive(path)) {
      boolean absolute = isSeparator(path, 2);
      return new Root(path.substring(0, 2), absolute, absolute ? 3 : 2);
    } else if (!isSeparator(path, 0)) {
      return new Root("", false, 0);
    }
    int serverEnd = skipName(path, 2);
    int share = skipSeparators(path, serverEnd);
    if (this == WINDOWS && isSeparator(path, 1) && serverEnd > 2 && share < path.length()) {
      int end = skipName(path, share);
      String device = "\\\\" + path.substring(2, serverEnd) + "\\" + path.substring(share, end);
      return new Root(device, true, Math.min(end + 1, path.length()));
    }
    return new Root("", true, 1);
  }

  private String start(Root root) {
    return root.absolute() ? root.device() + separator : root.device();
  }

  /** What follows the root, with as few dots as it can have. */
  private String simplified(String path, Root root) {
    List<String> kept = new ArrayList<>();
    for (String segment : segments(path.substring(root.length()))) {
      if (segment.equals("..") && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
        kept.remove(kept.size() - 1);
      } else if (!segment.equals(".") && !(segment.equals("..") && root.absolute())) {
        kept.add(segment);
      }
    }
    return String.join(separator, kept);
  }

  private List<String> segments(String path) {
    List<String> segments = new ArrayList<>();
    int start = skipSeparators(path, 0);
    while (start < path.length()) {
      int end = skipName(path, start);
      segments.add(path.substring(start, end));
      start = skipSeparators(path, end);
    }
    return segments;
  }

  private boolean hasDrive(String path) {
    return this == WINDOWS
        && path.startsWith(":", 1)
        && path.charAt(0) < 128
        && Character.isLetter(path.charAt(0));
  }

  private boolean isSeparator(String path, int index) {
    return path.startsWith("/", index) || path.startsWith(separator, index);
  }

  private int skipSeparators(String path, int from) {
    int at = from;
    while (isSeparator(path, at)) {
      at++;
    }
    return at;
  }

  private int skipName(String path, int from) {
    int at = from;
    while (at < path.length() && !isSeparator(path, at)) {
      at++;
    }
    return at;
  }

  private String folded(String name) {
    return this == WINDOWS ? name.toLowerCase(Locale.ROOT) : name;
  }
}
