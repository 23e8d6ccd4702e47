package org.yoctocfa.syntax.internal.parser;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** The early errors of a module's exports: each has a name of its own, and is declared. */
final class Exports {
  private final Set<String> exported = new HashSet<>();

  private Exports() {}

  static void check(Node.Script module, DeclaredNames declared) {
    Exports exports = new Exports();
    for (Statement item : module.body()) {
      if (item instanceof Statement.ExportDefault) {
        exports.add("default", item);
      } else if (item instanceof Statement.ExportAll all && all.exported() != null) {
        exports.add(all.exported(), item);
      } else if (item instanceof Statement.ExportDeclaration export) {
        exports.addDeclared(export.declaration());
      } else if (item instanceof Statement.ExportNames export) {
        for (Node.ExportSpecifier specifier : export.specifiers()) {
          String local = specifier.local().name();
          if (export.from() == null && !declared.has(local)) {
            throw Errors.at(
                specifier.place(), "'" + local + "' is exported, but not declared in this module");
          }
          exports.add(specifier.exported(), specifier);
        }
      }
    }
  }

  private void addDeclared(@Nullable Node node) {
    if (node instanceof Expression.Identifier n) {
      add(n.name(), n);
    } else if (node instanceof Statement.FunctionDeclaration n) {
      addDeclared(n.function().name());
    } else if (node instanceof Statement.ClassDeclaration n) {
      addDeclared(n.definition().name());
    } else if (node instanceof Node.Declarator n) {
      addDeclared(n.target());
    } else if (node instanceof Node.PatternProperty n) {
      addDeclared(n.target());
    } else if (node instanceof Pattern.WithDefault n) {
      addDeclared(n.target());
    } else if (node != null) {
      for (Node child : Trees.children(node)) {
        addDeclared(child);
      }
    }
  }

  private void add(String name, Node node) {
    if (!exported.add(name)) {
      throw Errors.at(node.place(), "Duplicate export of '" + name + "'");
    }
  }
}
