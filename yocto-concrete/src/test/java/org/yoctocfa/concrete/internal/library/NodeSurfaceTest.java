package org.yoctocfa.concrete.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;

class NodeSurfaceTest {
  @Test
  void noMemberOfNodeIsAbsent() {
    NodeSurface surface = new ResourceLibrary(name -> fail(name)).surface();
    for (String line : Resources.text(NodeSurface.FILE).split("\n")) {
      String path = line.substring(0, line.indexOf(' '));
      Builtin object = line.contains(" =") ? surface.stub(path) : surface.object(path);
      for (Stubs.Word word : surface.members(path)) {
        Object key = surface.stubs.key(word);
        Builtin holder = object;
        while (key != null && holder != null && holder.property(key) == null) {
          holder = holder.prototype();
        }
        assertNotNull(holder, path + " lacks " + word.key());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "typeof require('v8').serialize | function",
        "require('v8').serialize.length | 1",
        "require('dns').NOTFOUND | ENOTFOUND",
        "require('http2').constants.HTTP2_HEADER_PATH | :path",
        "require('cluster') instanceof require('events') | true",
        "require('tls').Server.prototype instanceof require('net').Server | true",
        "require('sys') === require('util') | true",
        "typeof require('v8').noSuchMember | undefined"
      })
  void whatIsKnownOfAStubCanBeRead(String expression, String shown) {
    assertEquals(List.of(shown), output("console.log(" + expression + ")"));
  }

  @ParameterizedTest
  @CsvSource({
    "require('v8').serialize(1), node:v8.serialize",
    "new (require('v8').Serializer)(), node:v8.Serializer",
    "require('stream').Duplex.from([]), node:stream.Duplex.from",
    "require('cluster').isPrimary, node:cluster.isPrimary",
    "require('cluster').on('exit'), node:events.prototype.on"
  })
  void toUseAStubStopsARun(String use, String name) {
    SourceException stop = assertThrows(SourceException.class, () -> output(use));
    assertTrue(stop.reason().endsWith(" " + name), stop.reason());
  }

  private static List<String> output(String text) {
    List<String> lines = new ArrayList<>();
    JavaScript.MACHINE.run(
        Program.parse(text), RunOptions.defaults(Language.JS).withOutput(lines::add));
    return lines;
  }
}
