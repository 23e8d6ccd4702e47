package org.yoctocfa.cli.external;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.cli.Child;
import org.yoctocfa.cli.Session;
import org.yoctocfa.cli.Timings;

/** Three shards under GNU parallel, one of which is killed, give the rows of one plain run. */
class ParallelSweepTest {
  @TempDir Path folder;

  @Test
  void aKilledShardIsResumed() throws Exception {
    List<Object> sweep =
        new ArrayList<>(
            List.of(
                "compare",
                "--context",
                "none,call:1,stack:1,object:1",
                "--closures",
                "linked,flat",
                "--format",
                "jsonl"));
    Stream.of("classes", "hoisting", "finally", "mixins")
        .forEach(name -> sweep.add("src/test/resources/programs/" + name + ".js"));
    String plain = Timings.mask(Session.run(sweep.toArray()).exits(0).out());
    Object[] merge = {
      "compare", "--merge", "--format", "jsonl", shard("1"), shard("2"), shard("3")
    };

    Process parallel = parallel(sweep);
    List<ProcessHandle> second = List.of();
    while (parallel.isAlive() && second.isEmpty()) {
      Thread.sleep(10);
      second = parallel.descendants().filter(ParallelSweepTest::isSecondShard).toList();
    }
    while (parallel.isAlive() && (!Files.exists(shard("2")) || Files.size(shard("2")) == 0)) {
      Thread.sleep(1);
    }
    second.forEach(ProcessHandle::destroyForcibly);
    Child.finish(parallel).exits(1);
    Session.run(merge).says("of the sweep's 32 cells");
    String kept = Files.readAllLines(shard("2")).get(0);

    Child.finish(parallel(sweep)).exits(0);
    assertEquals(plain, Timings.mask(Session.run(merge).exits(0).prints(kept).out()));
  }

  private static boolean isSecondShard(ProcessHandle child) {
    return child.info().command().orElse("").endsWith("java")
        && child.info().commandLine().orElse("").contains("-Dshard=2");
  }

  private Process parallel(List<Object> sweep) throws IOException {
    List<String> command = new ArrayList<>(List.of("parallel", "--jobs", "3", "--quote"));
    command.addAll(Child.command("-Dshard={}", sweep.toArray()));
    command.addAll(
        List.of("--shard", "{}/3", "--results", shard("{}").toString(), ":::", "1", "2", "3"));
    return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private Path shard(String index) {
    return folder.resolve("shard-" + index + ".jsonl");
  }
}
