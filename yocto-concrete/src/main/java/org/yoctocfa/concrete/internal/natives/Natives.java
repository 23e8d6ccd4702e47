package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.library.NativeFunction.AbstractResults;
import org.yoctocfa.concrete.internal.library.NativeFunction.Body;
import org.yoctocfa.concrete.internal.library.NativeFunction.Result;
import org.yoctocfa.concrete.internal.machine.Companions;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Finds a native by its name. Each group is a switch, so that only those in use are linked. */
public final class Natives implements Function<String, NativeFunction> {
  /** What a native returns and does: all of it but its name. */
  record Definition(AbstractResults abstractResults, Body body, Set<Result> results) {}

  @Override
  public NativeFunction apply(String name) {
    Definition found = NumberNatives.find(name);
    found = found != null ? found : StringNatives.find(name);
    found = found != null ? found : ConsoleNatives.find(name);
    found = found != null ? found : ObjectNatives.find(name);
    found = found != null ? found : JsonNatives.find(name);
    found = found != null ? found : RegExpNatives.find(name);
    found = found != null ? found : EnvironmentNatives.find(name);
    found = found != null ? found : BigIntNatives.find(name);
    found = found != null ? found : TypedArrayNatives.find(name);
    found = found != null ? found : DateNatives.find(name);
    found = found != null ? found : PathNatives.find(name);
    found = found != null ? found : UrlNatives.find(name);
    found = found != null ? found : BufferNatives.find(name);
    if (found == null) {
      throw new NoSuchElementException("$native." + name + " is not a native");
    }
    return new NativeFunction(name, found.results(), found.abstractResults(), found.body());
  }

  /** A function of its arguments alone, all of them primitives. */
  static Definition pure(Body body, Result first, Result... others) {
    Set<Result> results = EnumSet.of(first, others);
    return new Definition(
        new FoldedResults.Pure(body, results.contains(Result.STRING)), body, results);
  }

  /**
   * A pure function that picks a part of a text, its first argument. The others are numbers, and
   * the positions in the text give all that any numbers do.
   */
  static Definition picking(Body body, Result result) {
    return new Definition(new FoldedResults.Picking(body), body, EnumSet.of(result));
  }

  /** A function that an analysis must not run, but has another way to know. */
  static Definition foreseen(
      Body body, AbstractResults abstractResults, Result first, Result... others) {
    return new Definition(abstractResults, body, EnumSet.of(first, others));
  }

  /** A function that an analysis must not run. */
  static Definition opaque(Body body, Result first, Result... others) {
    return foreseen(body, FoldedResults.NONE, first, others);
  }

  /** A function that is only run for what it does. */
  static Definition effect(BiConsumer<NativeFunction.Host, Object[]> action) {
    Body body =
        (host, arguments) -> {
          action.accept(host, arguments);
          return Nullish.UNDEFINED;
        };
    return opaque(body, Result.UNDEFINED);
  }

  /** The Java object that natives keep with a JavaScript one, made when it is first needed. */
  static <T> T companion(Object holder, Class<T> type, Supplier<T> maker) {
    return Companions.of(holder, type, maker);
  }

  static List<Object> elements(Object list) {
    JsArray array = (JsArray) list;
    List<Object> elements = new ArrayList<>();
    for (long i = 0; i < array.length(); i++) {
      elements.add(array.get(i));
    }
    return elements;
  }

  static double number(Object value) {
    return (Double) value;
  }

  static int integer(Object value) {
    return ((Double) value).intValue();
  }

  static Object orUndefined(@Nullable Object value) {
    return value == null ? Nullish.UNDEFINED : value;
  }
}
