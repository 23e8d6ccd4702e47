package org.yoctocfa.syntax.internal.modules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The standard's import and export entries of an ES module, and its code without them. */
public final class ModuleEntries {
  /** The variable that holds a default export which has no name. */
  public static final String DEFAULT = "default";

  /** A name of another module; without a name, its namespace. */
  public record Imported(Place place, Node.ModuleRequest from, @Nullable String name) {}

  private final List<Node.ModuleRequest> requested = new ArrayList<>();
  private final Map<String, Imported> imports = new LinkedHashMap<>();
  private final Map<String, String> localExports = new LinkedHashMap<>();
  private final Map<String, Imported> indirectExports = new LinkedHashMap<>();
  private final List<Node.ModuleRequest> starExports = new ArrayList<>();
  private final List<Statement> body = new ArrayList<>();

  ModuleEntries(Node.Script tree) {
    if (!tree.module()) {
      return;
    }
    for (Statement statement : tree.body()) {
      add(statement);
    }
    // To export an import is to export what it stands for.
    for (Map.Entry<String, String> export : new LinkedHashMap<>(localExports).entrySet()) {
      Imported imported = imports.get(export.getValue());
      if (imported != null) {
        localExports.remove(export.getKey());
        indirectExports.put(export.getKey(), imported);
      }
    }
  }

  /** In the order of the text, which is that of evaluation. */
  public List<Node.ModuleRequest> requested() {
    return requested;
  }

  /** By local name. */
  public Map<String, Imported> imports() {
    return imports;
  }

  /** From the exported name to that of the variable. */
  public Map<String, String> localExports() {
    return localExports;
  }

  Map<String, Imported> indirectExports() {
    return indirectExports;
  }

  List<Node.ModuleRequest> starExports() {
    return starExports;
  }

  public List<Statement> body() {
    return body;
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Import s) {
      requested.add(s.from());
      for (Node.ImportSpecifier name : s.specifiers()) {
        imports.put(name.local().name(), new Imported(name.place(), s.from(), name.imported()));
      }
    } else if (statement instanceof Statement.ExportAll s) {
      requested.add(s.from());
      if (s.exported() == null) {
        starExports.add(s.from());
      } else {
        indirectExports.put(s.exported(), new Imported(s.place(), s.from(), null));
      }
    } else if (statement instanceof Statement.ExportNames s) {
      exportNames(s);
    } else if (statement instanceof Statement.ExportDeclaration s) {
      body.add(s.declaration());
      for (String name : declaredBy(s.declaration())) {
        localExports.put(name, name);
      }
    } else if (statement instanceof Statement.ExportDefault s) {
      Statement declaration = declareDefault(s);
      body.add(declaration);
      localExports.put("default", declaredBy(declaration).get(0));
    } else {
      body.add(statement);
    }
  }

  private void exportNames(Statement.ExportNames statement) {
    Node.ModuleRequest from = statement.from();
    if (from != null) {
      requested.add(from);
    }
    for (Node.ExportSpecifier name : statement.specifiers()) {
      if (from == null) {
        localExports.put(name.exported(), name.local().name());
      } else {
        indirectExports.put(name.exported(), new Imported(name.place(), from, name.local().name()));
      }
    }
  }

  /** What has no name gets the name {@code default}, which no text can use for a variable. */
  private static Statement declareDefault(Statement.ExportDefault export) {
    Place place = export.place();
    Identifier hidden =
        new Identifier(new Place(place.source(), place.start(), place.start()), DEFAULT);
    Node value = export.value();
    if (value instanceof Statement.FunctionDeclaration s && s.function().name() == null) {
      Expression.Function f = s.function();
      return new Statement.FunctionDeclaration(
          s.place(),
          new Expression.Function(
              f.place(),
              f.form(),
              hidden,
              f.parameters(),
              f.rest(),
              f.body(),
              true,
              f.isAsync(),
              f.isGenerator()));
    } else if (value instanceof Statement.ClassDeclaration s && s.definition().name() == null) {
      value = s.definition();
    }
    if (value instanceof Expression expression) {
      return new Statement.Variables(
          place,
          Statement.Variables.Kind.CONST,
          List.of(new Node.Declarator(place, hidden, expression)));
    }
    return (Statement) value;
  }

  /** The names that a declaration binds; none for any other statement. */
  public static List<String> declaredBy(Statement statement) {
    List<String> names = new ArrayList<>();
    if (statement instanceof Statement.FunctionDeclaration s) {
      bound(s.function().name(), names);
    } else if (statement instanceof Statement.ClassDeclaration s) {
      bound(s.definition().name(), names);
    } else if (statement instanceof Statement.Variables s) {
      for (Node.Declarator declarator : s.declarators()) {
        bound(declarator.target(), names);
      }
    }
    return names;
  }

  private static void bound(@Nullable Pattern pattern, List<String> names) {
    if (pattern instanceof Identifier name) {
      names.add(name.name());
    } else if (pattern instanceof Pattern.WithDefault p) {
      bound(p.target(), names);
    } else if (pattern instanceof Pattern.OfArray p) {
      for (Pattern element : p.elements()) {
        bound(element, names);
      }
      bound(p.rest(), names);
    } else if (pattern instanceof Pattern.OfObject p) {
      for (Node.PatternProperty property : p.properties()) {
        bound(property.target(), names);
      }
      bound(p.rest(), names);
    }
  }
}
