package org.yoctocfa.analysis.internal.engine.global;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The frames with instructions to run. Within a frame they run in the order of the code. */
final class Worklist {
  private final Deque<Frame> frames = new ArrayDeque<>();

  void add(Node node) {
    Frame frame = node.frame;
    frame.dirty.set(node.index);
    if (!frame.queued) {
      frame.queued = true;
      frames.addLast(frame);
    }
  }

  /** Null once there is no more to do. */
  @Nullable Node next() {
    while (!frames.isEmpty()) {
      Frame frame = frames.peekFirst();
      int index = frame.dirty.nextSetBit(0);
      if (index >= 0) {
        frame.dirty.clear(index);
        return frame.nodes[index];
      }
      frames.removeFirst().queued = false;
    }
    return null;
  }
}
