package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.SyntaxNode;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.estree.EsTreeNode;
import org.yoctocfa.syntax.internal.tree.Node;

/** The one implementation of {@link Program}, through which the other modules reach the tree. */
public final class ParsedProgram implements Program {
  private final Language language;
  private final Modules modules;
  private final List<ModuleFile> files;
  private final @Nullable OpenProgram library;
  private final Map<ModuleFile, SyntaxNode> trees = new HashMap<>();

  public ParsedProgram(Source source, Language language, Modules.Settings settings) {
    this.language = language;
    this.modules = DeepStack.call(() -> new Modules(source, language, settings));
    this.files = List.copyOf(Modules.closure(modules.entry(), Set.of()));
    this.library = null;
  }

  private ParsedProgram(OpenProgram library) {
    this.language = Language.JS;
    this.modules = library.modules();
    this.library = library;
    Set<ModuleFile> all = new LinkedHashSet<>();
    for (ModuleFile entry : library.files()) {
      all.addAll(Modules.closure(entry, all));
    }
    this.files = List.copyOf(all);
  }

  /** A library with one entry, read as the type if one is given. */
  public static ParsedProgram library(Source source, @Nullable SourceType type) {
    return new ParsedProgram(DeepStack.call(() -> OpenProgram.of(source, type)));
  }

  /** A library with the entries of the package in a folder. */
  public static ParsedProgram ofPackage(Path folder) {
    return new ParsedProgram(DeepStack.call(() -> OpenProgram.ofPackage(folder)));
  }

  /** Null unless it is a library. */
  public @Nullable OpenProgram library() {
    return library;
  }

  @Override
  public List<Source> libraryEntries() {
    return library == null ? List.of() : library.files().stream().map(ModuleFile::source).toList();
  }

  public static ParsedProgram of(Program program) {
    return (ParsedProgram) program;
  }

  @Override
  public Source source() {
    return modules.entry().source();
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public SourceType sourceType() {
    return modules.entry().type();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(library == null ? List.of() : library.warnings());
    for (ModuleFile file : files) {
      warnings.addAll(file.source().warnings());
    }
    return warnings;
  }

  @Override
  public List<SyntaxNode> trees() {
    return files.stream().map(this::treeOf).toList();
  }

  /** The same nodes each time. */
  public synchronized SyntaxNode treeOf(ModuleFile file) {
    return trees.computeIfAbsent(file, unused -> EsTreeNode.of(file.tree()));
  }

  /** The tree of the entry. */
  public Node.Script tree() {
    return modules.entry().tree();
  }

  /** The entry, then every file that its text leads to. */
  public List<ModuleFile> files() {
    return files;
  }

  /** These files, and then those that a run or an analysis has loaded by a computed path. */
  public List<ModuleFile> filesSoFar() {
    Set<ModuleFile> all = new LinkedHashSet<>(files);
    all.addAll(modules.loadedFiles());
    return List.copyOf(all);
  }

  /** Another entry of the same language and type, which finds the same modules. */
  public ParsedProgram withEntry(Source source) {
    return new ParsedProgram(source, language, modules.settingsOfEntry());
  }

  /**
   * The same entry read again, so that models stand for some modules; see {@link Modules.Settings}.
   */
  public ParsedProgram withModels(Map<String, Set<String>> models) {
    OpenProgram open = library;
    if (models.isEmpty()) {
      return this;
    } else if (open != null) {
      return new ParsedProgram(DeepStack.call(() -> open.withModels(models)));
    }
    return new ParsedProgram(source(), language, modules.settingsWith(models));
  }

  /** Finds the files whose names the program computes. */
  public Modules modules() {
    return modules;
  }
}
