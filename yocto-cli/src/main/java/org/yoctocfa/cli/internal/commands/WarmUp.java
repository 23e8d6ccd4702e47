package org.yoctocfa.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.cli.internal.shell.Terminal;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
  private static final String PROGRAM =
      """
      class Shape { size = 1; get area() { return this.size ** 2; } }
      class Square extends Shape { constructor(...rest) { super(); this.rest = rest; } }
      function sum({ by = 1 }, [first], table) {
        var total = arguments.length;
        for (var key in table) total += table[key] * by;
        for (const each of [first, ...[2]]) if (!each) continue; else total++;
        do switch (typeof total) { case "number": total >>= 1; break; default: } while (total > 9);
        try { throw new Error(`${total}`); } catch (e) { total = e?.message ?? null; } finally {}
        return total === "" ? -1 : Math.max(total, 0.5);
      }
      const areas = [new Square()].map((shape) => shape.area);
      for (let i = 0; i < 2 && areas; i++) areas.push(sum.call(null, {}, areas, { a: 1 }));
      console.log(JSON.stringify(areas).replace(/\\d+/g, "n"), new Map(), Object.keys(areas));
      areas.missing();
      """;

  private WarmUp() {}

  public static void main(String[] unused) throws IOException {
    Dispatcher yocto = new Dispatcher(Terminal.ofProcess());
    Path file = Files.writeString(Files.createTempFile("yocto", ".js"), PROGRAM);
    try {
      for (String command :
          List.of(
              "run -p",
              "analyze",
              "analyze --format json --preset precise",
              "analyze --format html")) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(file.toString());
        yocto.execute(words.toArray(new String[0]));
      }
    } finally {
      Files.delete(file);
    }
  }
}
