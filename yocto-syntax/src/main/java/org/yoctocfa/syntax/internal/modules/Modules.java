package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Finds and parses all the files that an entry may require, each once. */
public final class Modules {
  private final List<ModuleFile> files = new ArrayList<>();
  private final Map<Path, Resolution> loaded = new HashMap<>();
  private final Resolver resolver = new Resolver();
  private final boolean relativeNames;

  private Modules(ModuleFile entry) {
    Optional<Path> path = entry.source().path();
    relativeNames = path.isEmpty() || !path.get().isAbsolute();
    files.add(entry);
    if (path.isPresent()) {
      loaded.put(Resolver.real(path.get()), entry);
    }
  }

  /** The entry, then the files that it leads to, breadth first. */
  public static List<ModuleFile> load(Source source, Node.Script tree, Language language) {
    ModuleFile entry = new ModuleFile(source, tree);
    if (language != Language.JS || !source.text().contains("require")) {
      return List.of(entry);
    }
    return DeepStack.call(() -> new Modules(entry).loadAll());
  }

  /** The file that a folder with a {@code package.json} stands for. */
  public static Path entryOf(Path folder) {
    if (!Files.isRegularFile(folder.resolve(Manifest.FILE))) {
      throw new SourceException(folder + ": is a folder without a package.json; name a file in it");
    }
    Path entry = DeepStack.call(() -> new Resolver().entryOf(folder));
    if (entry == null) {
      throw new SourceException(
          folder + ": its package.json names no entry file that exists, and there is no index.js");
    }
    return entry;
  }

  private List<ModuleFile> loadAll() {
    for (int i = 0; i < files.size(); i++) {
      ModuleFile file = files.get(i);
      Set<String> specifiers = new LinkedHashSet<>();
      findSpecifiers(file.tree(), specifiers);
      Path folder = folderOf(file.source());
      for (String specifier : specifiers) {
        file.add(specifier, resolve(specifier, folder));
      }
    }
    return List.copyOf(files);
  }

  private static Path folderOf(Source source) {
    Path folder = source.path().isPresent() ? Resolver.real(source.path().get()).getParent() : null;
    return folder == null ? Resolver.real(Path.of("")) : folder;
  }

  private Resolution resolve(String specifier, Path folder) {
    try {
      Resolver.Target target = resolver.resolve(specifier, folder);
      return target.file() == null
          ? Objects.requireNonNull(target.otherwise())
          : load(Resolver.real(target.file()));
    } catch (SourceException badManifest) {
      return new Resolution.Unusable(badManifest);
    }
  }

  private Resolution load(Path real) {
    Resolution module = loaded.get(real);
    if (module == null) {
      try {
        ModuleFile file = parse(named(real));
        files.add(file);
        module = file;
      } catch (SourceException e) {
        module = new Resolution.Unusable(e);
      }
      loaded.put(real, module);
    }
    return module;
  }

  private Path named(Path real) {
    Path here = Resolver.real(Path.of(""));
    return relativeNames && Objects.equals(here.getRoot(), real.getRoot())
        ? here.relativize(real)
        : real;
  }

  private static ModuleFile parse(Path path) {
    if (path.toString().endsWith(".node")) {
      throw new SourceException(path + ": Unsupported feature: native addons");
    }
    Source source = Source.read(path);
    return new ModuleFile(
        source,
        path.toString().endsWith(".json") ? Json.module(source) : Parser.parseCommonJs(source));
  }

  private static void findSpecifiers(Node node, Set<String> specifiers) {
    if (node instanceof Expression.Call call
        && isRequire(call.callee())
        && !call.arguments().isEmpty()) {
      addLiterals(call.arguments().get(0), specifiers);
    }
    for (Node child : Trees.children(node)) {
      findSpecifiers(child, specifiers);
    }
  }

  /** Also {@code module.require}, however the module was come by. */
  private static boolean isRequire(Expression callee) {
    return (callee instanceof Expression.Identifier name && name.name().equals("require"))
        || (callee instanceof Expression.Access access
            && "require".equals(constant(access.key().name())));
  }

  private static void addLiterals(Expression argument, Set<String> specifiers) {
    String text = constant(argument);
    if (text != null) {
      specifiers.add(text);
    } else if (argument instanceof Expression.Conditional choice) {
      addLiterals(choice.consequent(), specifiers);
      addLiterals(choice.alternate(), specifiers);
    }
  }

  private static @Nullable String constant(Expression node) {
    if (node instanceof Expression.Literal literal && literal.value() instanceof String text) {
      return text;
    } else if (node instanceof Expression.Template template && template.expressions().isEmpty()) {
      return template.strings().get(0);
    } else if (node instanceof Expression.Binary sum && sum.operator().equals("+")) {
      String left = constant(sum.left());
      String right = constant(sum.right());
      return left == null || right == null ? null : left + right;
    }
    return null;
  }
}
