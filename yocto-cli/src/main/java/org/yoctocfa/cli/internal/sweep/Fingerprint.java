package org.yoctocfa.cli.internal.sweep;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Version;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** A digest of what an outcome depends on, so that a rerun never takes a stale row for done. */
record Fingerprint(String text) {
  /** Of this release with these plug-ins. */
  static Fingerprint ofTool(List<Path> plugins) {
    Fingerprint fingerprint = new Fingerprint(Version.get());
    for (Path plugin : plugins) {
      try {
        fingerprint =
            fingerprint.and(
                Files.isRegularFile(plugin)
                    ? MoreFiles.asByteSource(plugin).hash(Hashing.sha256())
                    : plugin);
      } catch (IOException e) {
        throw Stop.refused("cannot read " + plugin + ": " + Destination.reason(e));
      }
    }
    return fingerprint;
  }

  Fingerprint andFiles(Program program) {
    Fingerprint fingerprint = and(program.language()).and(program.sourceType());
    for (ModuleFile file : ParsedProgram.of(program).files()) {
      fingerprint = fingerprint.and(file.source().text());
    }
    return fingerprint;
  }

  Fingerprint and(Object more) {
    return new Fingerprint(
        Hashing.sha256().hashUnencodedChars(text + more).toString().substring(0, 16));
  }
}
