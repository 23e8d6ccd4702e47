package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.tree.Node;

/** One file of a program. There is one instance for each file, however it is asked for. */
public final class ModuleFile implements Resolution {
  /**
   * Where a module is from.
   *
   * @param real the path with links followed; null for a text that is no file
   * @param suffix the query and fragment of its URL
   */
  record Origin(@Nullable Path real, Path folder, String suffix) {
    static Origin file(Path real, String suffix) {
      return new Origin(real, Objects.requireNonNull(real.getParent()), suffix);
    }

    static Origin text(Path folder) {
      return new Origin(null, Packages.real(folder), "");
    }
  }

  private final Source source;
  private final Node.Script tree;
  private final SourceType type;
  private final Origin origin;
  private final Mentions mentions;
  private final ModuleEntries entries;
  private final Map<Request, Resolution> requests = new LinkedHashMap<>();

  ModuleFile(Source source, Node.Script tree, SourceType type, Origin origin) {
    this.source = source;
    this.tree = tree;
    this.type = type;
    this.origin = origin;
    this.mentions = new Mentions(tree);
    this.entries = new ModuleEntries(tree);
  }

  public Source source() {
    return source;
  }

  /** For a JSON file, the tree of {@code module.exports = literal}. */
  public Node.Script tree() {
    return tree;
  }

  /** A JSON file counts as CommonJS. */
  public SourceType type() {
    return type;
  }

  /** The path with links followed, or the name of a text that is no file. */
  public String filename() {
    return isFile() ? String.valueOf(origin.real()) : source.name();
  }

  /** Where its requests start from. */
  public Path folder() {
    return origin.folder();
  }

  public boolean isFile() {
    return origin.real() != null;
  }

  public String url() {
    Path real = origin.real();
    if (source.name().startsWith("data:") && real == null) {
      return source.name();
    }
    return FileUrls.of(real == null ? Path.of(folder() + "/[eval]") : real) + origin.suffix();
  }

  public Mentions mentions() {
    return mentions;
  }

  /** What it imports and exports, if it is an ES module. */
  public ModuleEntries entries() {
    return entries;
  }

  /** Each request that the text spells out: its imports, then the literals in its calls. */
  public Map<Request, Resolution> requests() {
    return Collections.unmodifiableMap(requests);
  }

  /** What one of its {@code import} or {@code export} declarations names. */
  public Resolution imported(Node.ModuleRequest from) {
    return Objects.requireNonNull(requests.get(Request.of(from)));
  }

  void add(Request request, Resolution resolution) {
    requests.put(request, resolution);
  }
}
