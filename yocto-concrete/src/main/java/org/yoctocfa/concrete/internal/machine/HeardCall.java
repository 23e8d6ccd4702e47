package org.yoctocfa.concrete.internal.machine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;

/** A frame of one of the program's functions, as a listener sees it. It does not keep the frame. */
final class HeardCall implements RunListener.Call {
  final int depth;
  final @Nullable HeardCall caller;
  private final CoreFunction function;
  private final Place site;
  private final RunValue receiver;
  private final List<RunValue> arguments;
  private final long start;
  private long end = Long.MAX_VALUE;

  HeardCall(
      Frame frame,
      Place site,
      @Nullable HeardCall caller,
      RunValue receiver,
      List<RunValue> arguments,
      long start) {
    this.depth = frame.depth;
    this.function = frame.code.function;
    this.site = site;
    this.caller = caller;
    this.receiver = receiver;
    this.arguments = List.copyOf(arguments);
    this.start = start;
  }

  void end(long time) {
    end = time;
  }

  @Override
  public Place function() {
    return function.header().place();
  }

  @Override
  public String name() {
    return function.header().name();
  }

  @Override
  public Place site() {
    return site;
  }

  @Override
  public Optional<RunListener.Call> caller() {
    return Optional.ofNullable(caller);
  }

  @Override
  public boolean resumes() {
    return function.kind() == CoreFunction.Kind.RESUMABLE;
  }

  @Override
  public RunValue receiver() {
    return receiver;
  }

  @Override
  public List<RunValue> arguments() {
    return arguments;
  }

  @Override
  public boolean hasEnded() {
    return end != Long.MAX_VALUE;
  }

  @Override
  public boolean made(RunValue value) {
    long birth = ((HeardValue) value).birth.time();
    return start < birth && birth <= end;
  }

  @Override
  public String toString() {
    return "call of " + (name().isEmpty() ? "the function at " + function() : name());
  }
}
