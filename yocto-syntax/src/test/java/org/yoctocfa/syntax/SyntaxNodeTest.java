package org.yoctocfa.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxNodeTest {
  private static SyntaxNode tree(String text) {
    return Program.parse(text).trees().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a?.b(...c)                           | ChainExpression        | a?.b(...c)
          a.b['c']                             | Identifier             | a;b
          ({ a: 1, 'b': 2, c })                | Literal                | 1;'b';2
          x: for (;;) break /* y */ x          | Identifier             | x;x
          t /* ` */ `a${(1) /* } */}\\`b`      | TemplateElement        | a;\\`b
          class A extends (B) /* { */ { #x }   | ClassBody              | { #x }
          class A { static { } static m() {} } | FunctionExpression     | m() {}
          ({ [[...a]](/* ... */ ... r) {} })   | RestElement            | ... r
          let [, a = 1] = b                    | AssignmentPattern      | a = 1
          import d, { a as b } from 'fs'       | Identifier             | d;a;b
          export * as 'n m' from 'fs'          | Literal                | 'n m';'fs'
          export default function () {}        | FunctionDeclaration    | function () {}
          import.meta                          | Identifier             | import;meta
          """)
  void nodesHaveTheTypesAndPlacesOfEsTree(String text, String type, String expected) {
    assertEquals(
        expected,
        tree(text).descendants(type).stream()
            .map(node -> node.place().text())
            .collect(Collectors.joining(";")));
  }

  @Test
  void fieldsHaveTheirNames() {
    SyntaxNode call = tree("o.m(1, x)").descendants("CallExpression").get(0);
    SyntaxNode callee = call.child("callee").orElseThrow();
    assertSame(call, callee.parent().orElseThrow());
    assertEquals(Optional.of(false), callee.attribute("computed"));
    assertEquals(Optional.of("m"), callee.child("property").orElseThrow().attribute("name"));
    assertEquals(Optional.of(1.0), call.children("arguments").get(0).attribute("value"));
    assertEquals(List.of(), call.children("body"));
  }

  @Test
  void aDeepTreeNeedsNoStack() {
    assertEquals(20_000, tree("1" + "+1".repeat(20_000)).descendants("BinaryExpression").size());
  }

  @Test
  void twoReadingsOfOneFileHaveEqualPlaces(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.js"), "f()");
    Place first = Program.read(file).trees().get(0).place();
    Place second = Program.read(folder.resolve("./a.js")).trees().get(0).place();
    assertEquals(first, second);
    assertEquals(first.hashCode(), second.hashCode());
    assertNotEquals(first.source(), Source.read(Files.writeString(folder.resolve("b.js"), "f()")));
    assertNotEquals(first.source(), Source.read(Files.writeString(file, "g()")));
  }
}
