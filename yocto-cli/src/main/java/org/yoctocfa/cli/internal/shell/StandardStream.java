package org.yoctocfa.cli.internal.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Standard output or error, which ends the command quietly when its reader has gone. */
final class StandardStream extends FileOutputStream {
  StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (isPipe()) {
        throw new Stop(Exit.CLOSED_PIPE, "");
      }
      throw e;
    }
  }

  /** The system's message depends on the locale; that a pipe has no position does not. */
  private boolean isPipe() {
    try {
      return getChannel().position() < 0;
    } catch (IOException e) {
      return true;
    }
  }
}
