package org.yoctocfa.syntax.internal.printer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.Characters;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Prints imports and exports. */
final class ModulePrinter {
  private final Layout out;
  private final StatementPrinter statements;
  private final ExpressionPrinter expressions;

  ModulePrinter(Layout out, StatementPrinter statements, ExpressionPrinter expressions) {
    this.out = out;
    this.statements = statements;
    this.expressions = expressions;
  }

  void print(Node node) {
    if (node instanceof Statement.Import n) {
      out.add("import ");
      importClause(n.specifiers());
      print(n.from());
      out.add(";");
    } else if (node instanceof Statement.ExportDeclaration n) {
      out.add("export ");
      statements.any(n.declaration());
    } else if (node instanceof Statement.ExportDefault n) {
      out.add("export default ");
      if (n.value() instanceof Expression value) {
        expressions.defaultExport(value);
        out.add(";");
      } else {
        statements.any(n.value());
      }
    } else if (node instanceof Statement.ExportNames n) {
      out.add("export ");
      braced(n.specifiers());
      from(n.from());
    } else if (node instanceof Statement.ExportAll n) {
      out.add(n.exported() == null ? "export *" : "export * as " + name(n.exported()));
      from(n.from());
    } else if (node instanceof Node.ImportSpecifier n) {
      out.add(renamed(n.imported() == null ? "*" : name(n.imported()), n.local().name()));
    } else if (node instanceof Node.ExportSpecifier n) {
      out.add(renamed(name(n.local().name()), name(n.exported())));
    } else if (node instanceof Node.ModuleRequest n) {
      out.add(Printer.quoted(n.specifier()));
      if (!n.attributes().isEmpty()) {
        out.add(" with { ");
        out.commaSeparated(
            List.copyOf(n.attributes().entrySet()),
            entry -> out.add(name(entry.getKey()) + ": " + Printer.quoted(entry.getValue())));
        out.add(" }");
      }
    }
  }

  private void importClause(List<Node.ImportSpecifier> specifiers) {
    if (specifiers.isEmpty()) {
      return;
    }
    List<Node.ImportSpecifier> rest = specifiers;
    if ("default".equals(specifiers.get(0).imported())) {
      rest = specifiers.subList(1, specifiers.size());
      out.add(specifiers.get(0).local().name() + (rest.isEmpty() ? "" : ", "));
    }
    if (rest.size() == 1 && rest.get(0).imported() == null) {
      print(rest.get(0));
    } else if (!rest.isEmpty()) {
      braced(rest);
    }
    out.add(" from ");
  }

  private void braced(List<? extends Node> specifiers) {
    out.add(specifiers.isEmpty() ? "{" : "{ ");
    out.commaSeparated(specifiers, this::print);
    out.add(specifiers.isEmpty() ? "}" : " }");
  }

  private void from(Node.@Nullable ModuleRequest request) {
    if (request != null) {
      out.add(" from ");
      print(request);
    }
    out.add(";");
  }

  private static String renamed(String from, String to) {
    return from.equals(to) ? to : from + " as " + to;
  }

  private static String name(String name) {
    return Characters.isName(name) ? name : Printer.quoted(name);
  }
}
