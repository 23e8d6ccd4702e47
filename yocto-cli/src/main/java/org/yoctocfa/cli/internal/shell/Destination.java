package org.yoctocfa.cli.internal.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** {@code -o FILE}: where a result goes. A file is written whole or not at all. */
public final class Destination {
  private static final int MOST_LINKS = 40;

  private final Option file;

  public Destination(Options options) {
    file = options.value("-o --output", "FILE", "Write to this file, whole or not at all.");
  }

  /** The format that the file's extension names, else the first. */
  public <T> T format(List<T> formats) {
    for (T format : formats) {
      if (file.text("").endsWith("." + Option.nameOf(format))) {
        return format;
      }
    }
    return formats.get(0);
  }

  /** The file; empty for standard output. */
  public Optional<Path> path() {
    return file.text("-").equals("-") ? Optional.empty() : Optional.of(Option.path(file.text("")));
  }

  /**
   * Refuses a file that cannot be written or that is one of the inputs. Call it before long work.
   */
  public void check(List<Path> inputs) {
    if (path().isEmpty()) {
      return;
    }
    Path path = path().get();
    if (Files.isDirectory(path)) {
      throw Stop.refused("cannot write '" + path + "': it is a folder");
    } else if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
      throw Stop.refused("cannot write " + path + ": its folder does not exist");
    }
    for (Path input : inputs) {
      if (isSameFile(path, input)) {
        throw Stop.refused("will not write over " + path + ", which is an input");
      }
    }
  }

  /** The same for the files of a program, which are known only once it is parsed. */
  public void check(Program program) {
    List<Path> inputs = new ArrayList<>();
    for (ModuleFile file : ParsedProgram.of(program).files()) {
      file.source().path().ifPresent(inputs::add);
    }
    check(inputs);
  }

  /** Gives the content an output to write to. The file appears only if that succeeds. */
  public void write(Terminal terminal, Consumer<Output> content) {
    if (path().isEmpty()) {
      content.accept(terminal.out());
      return;
    }
    Path path = path().get();
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        fill(path, content, StandardOpenOption.WRITE); // A device or a pipe cannot be replaced.
      } else {
        replace(followLinks(path), content);
      }
    } catch (IOException e) {
      throw Stop.refused("cannot write " + path + ": " + reason(e));
    }
  }

  private void replace(Path target, Consumer<Output> content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft = target.resolveSibling(".yocto-" + Long.toHexString(System.nanoTime()) + ".part");
    draft.toFile().deleteOnExit(); // For Ctrl-C.
    try {
      fill(draft, content, StandardOpenOption.CREATE_NEW);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void fill(Path path, Consumer<Output> content, StandardOpenOption mode)
      throws IOException {
    try (OutputStream stream = Files.newOutputStream(path, mode)) {
      Output output = new Output(file.text(""), stream, Style.PLAIN);
      content.accept(output);
      output.flush();
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Whether two paths lead to one regular file, by whatever links. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return String.valueOf(
        e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
  }
}
