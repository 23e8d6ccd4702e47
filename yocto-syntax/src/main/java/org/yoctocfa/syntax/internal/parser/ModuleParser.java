package org.yoctocfa.syntax.internal.parser;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Reads the top level of an ES module, with its imports and exports. */
final class ModuleParser {
  private final Reading reading;
  private final Tokens tokens;

  ModuleParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  void items(List<Statement> body) {
    while (!tokens.at(Token.END)) {
      int start = tokens.start();
      if (tokens.eat(Token.EXPORT)) {
        body.add(export(start));
      } else {
        body.add(
            reading.statements.atImportDeclaration()
                ? importDeclaration(start)
                : reading.statements.item());
      }
    }
  }

  private Statement importDeclaration(int start) {
    tokens.next();
    List<Node.ImportSpecifier> specifiers = new ArrayList<>();
    if (!tokens.at(Token.STRING)) {
      Expression.Identifier local = reading.bindings.optionalName();
      if (local != null) {
        specifiers.add(new Node.ImportSpecifier(local.place(), "default", local));
      }
      if (local == null || tokens.eat(Token.COMMA)) {
        namespaceOrNames(specifiers);
      }
      tokens.expectWord("from");
    }
    Node.ModuleRequest from = request();
    return new Statement.Import(end(start), specifiers, from);
  }

  private void namespaceOrNames(List<Node.ImportSpecifier> specifiers) {
    int start = tokens.start();
    if (tokens.eat(Token.STAR)) {
      tokens.expectWord("as");
      Expression.Identifier local = reading.bindings.name();
      specifiers.add(new Node.ImportSpecifier(tokens.from(start), null, local));
      return;
    }
    tokens.open(Token.OPEN_BRACE);
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      boolean mayBeLocal = tokens.at(Token.NAME);
      Expression.Identifier imported = exportName();
      Expression.Identifier local = imported;
      if (!mayBeLocal || tokens.atWord("as")) {
        tokens.expectWord("as");
        local = reading.bindings.name();
      }
      specifiers.add(
          new Node.ImportSpecifier(tokens.from(imported.place().start()), imported.name(), local));
      tokens.endItem(Token.CLOSE_BRACE);
    }
  }

  private Statement export(int start) {
    StatementParser statements = reading.statements;
    if (tokens.eat(Token.DEFAULT)) {
      return exportDefault(start);
    } else if (tokens.at(Token.OPEN_BRACE)) {
      return exportNames(start);
    } else if (tokens.eat(Token.STAR)) {
      String exported = tokens.eatWord("as") ? exportName().name() : null;
      tokens.expectWord("from");
      Node.ModuleRequest from = request();
      return new Statement.ExportAll(end(start), exported, from);
    } else if (!(tokens.at(Token.VAR)
        || tokens.at(Token.CONST)
        || statements.atLet(true)
        || tokens.at(Token.CLASS)
        || atFunction())) {
      throw tokens.expected("a declaration, 'default', '{' or '*'");
    }
    Statement declaration = statements.item();
    return new Statement.ExportDeclaration(tokens.from(start), declaration);
  }

  private boolean atFunction() {
    return tokens.at(Token.FUNCTION) || reading.functions.atAsyncFunction();
  }

  private Statement exportDefault(int start) {
    Node value;
    if (atFunction()) {
      value = reading.statements.function(false);
    } else if (tokens.at(Token.CLASS)) {
      value = reading.statements.classDeclaration(false);
    } else {
      value = reading.expressions.assignment(true);
      tokens.endStatement();
    }
    return new Statement.ExportDefault(tokens.from(start), value);
  }

  private Statement exportNames(int start) {
    tokens.open(Token.OPEN_BRACE);
    List<Node.ExportSpecifier> specifiers = new ArrayList<>();
    Place string = null;
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      string = string == null && tokens.at(Token.STRING) ? tokens.here() : string;
      Expression.Identifier local = exportName();
      String exported = (tokens.eatWord("as") ? exportName() : local).name();
      specifiers.add(new Node.ExportSpecifier(tokens.from(local.place().start()), local, exported));
      tokens.endItem(Token.CLOSE_BRACE);
    }
    Node.ModuleRequest from = tokens.eatWord("from") ? request() : null;
    if (from == null && string != null) {
      throw Errors.at(string, "A string can be exported only 'from' another module");
    }
    return new Statement.ExportNames(end(start), specifiers, from);
  }

  /** The name under which a module exports something: any word, or a string. */
  private Expression.Identifier exportName() {
    Place place = tokens.here();
    String name = wordOrString();
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
      throw Errors.at(place, "The name of an export cannot hold half of a surrogate pair");
    }
    return new Expression.Identifier(place, name.intern());
  }

  private String wordOrString() {
    if (tokens.at(Token.STRING)) {
      return string();
    } else if (!tokens.kind().isWord()) {
      throw tokens.expected("a name");
    }
    String word = tokens.value();
    tokens.next();
    return word;
  }

  private String string() {
    if (!tokens.at(Token.STRING)) {
      throw tokens.expected("a string");
    }
    return (String) reading.operands.literal().value();
  }

  private Node.ModuleRequest request() {
    Place place = tokens.here();
    String specifier = string();
    if (tokens.atWord("assert") && !tokens.startsLine()) {
      throw tokens.expected("'with', which has replaced it");
    }
    return new Node.ModuleRequest(
        place, specifier, tokens.eat(Token.WITH) ? attributes() : Map.of());
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    tokens.open(Token.OPEN_BRACE);
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      Place place = tokens.here();
      String key = wordOrString();
      tokens.expect(Token.COLON);
      if (attributes.put(key, string()) != null) {
        throw Errors.at(place, "Duplicate import attribute '" + key + "'");
      }
      tokens.endItem(Token.CLOSE_BRACE);
    }
    return attributes;
  }

  private Place end(int start) {
    tokens.endStatement();
    return tokens.from(start);
  }
}
