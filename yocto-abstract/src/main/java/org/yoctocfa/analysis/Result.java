package org.yoctocfa.analysis;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.yoctocfa.analysis.internal.precision.NoPollution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SyntaxNode;

/** What an analysis found. Immutable; neither it nor its parts are for implementing. */
public interface Result {
  /** Whether the fixed point was reached. If not, any fact may be missing. */
  boolean complete();

  /** The files of the program, the entry first. */
  List<Source> files();

  /**
   * The syntax trees of those {@link #files} that are no text of {@code eval} or {@code Function}.
   */
  default List<SyntaxNode> trees() {
    throw new UnsupportedOperationException();
  }

  /** Every function in the text, each at the index of its id. */
  List<Function> functions();

  /** Every call and {@code new} in the text. */
  List<Call> calls();

  /**
   * The other operations that may reach a function of the text, such as a getter, a proxy's trap,
   * an iterator or {@code valueOf}. They have no arguments and no receiver to ask for.
   */
  default List<Call> implicitCalls() {
    return List.of();
  }

  /** Every declared variable. */
  List<Variable> variables();

  /**
   * What an expression may give; empty if it never does. For the name in a declaration, what the
   * variable may hold. This is one of the {@linkplain Analyzer#withDetails details}.
   *
   * @throws IllegalArgumentException if the place is not exactly that of either
   */
  default AbstractValue valueAt(Place place) {
    throw new UnsupportedOperationException();
  }

  /** The same as {@link #valueAt}, for each context in which the code there runs. */
  default Map<Context, AbstractValue> valueByContextAt(Place place) {
    throw new UnsupportedOperationException();
  }

  /**
   * The objects that no code makes, and any code may reach: the global object, the built-ins in
   * use, the variables of ES modules, and what unknown code has. One of the details.
   */
  default List<AbstractObject> roots() {
    throw new UnsupportedOperationException();
  }

  /**
   * What all code may do: functions, the top level of each file, jobs, {@code eval} and unknown
   * code. One of the details.
   */
  default Effects effects() {
    throw new UnsupportedOperationException();
  }

  /** The value that the program completes with; empty if no run completes normally. */
  AbstractValue value();

  /** What may be thrown and never caught. */
  AbstractValue thrown();

  /** The places where what is never caught may be raised. */
  List<Place> throwers();

  /** The operations that may fail. Rules make findings of them. */
  List<Failure> failures();

  /** What the rules found, the surest first. */
  List<Finding> findings();

  /** Each reachable use of something standard that the analysis does not model. */
  List<Unmodelled> unmodelled();

  /** If many calls have many callees, the few places that are most to blame, the worst first. */
  default List<Loss> losses() {
    return List.of();
  }

  /** Counts by name: {@code states}, {@code analysisMillis} and others. */
  Map<String, Long> statistics();

  /**
   * Whether merging made this analysis coarser than the one in its paper: objects gave way to
   * summary objects, or calls shared one copy of a built-in. {@link #statistics} counts these as
   * {@code pooledAddresses} and {@code sharedBuiltInCalls}. It is never so under {@link
   * Configuration#withoutMerging}.
   */
  default boolean merged() {
    Map<String, Long> counts = statistics();
    return counts.getOrDefault("pooledAddresses", 0L) > 0
        || counts.getOrDefault("sharedBuiltInCalls", 0L) > 0;
  }

  /**
   * How each value gets to a variable, or each callee to a call: the user's functions first.
   *
   * @param place the place of one of {@link #variables} or {@link #calls}
   * @throws IllegalArgumentException if it is neither
   * @throws IllegalStateException unless the analyzer was {@code explaining()}
   */
  List<Explanation> why(Place place);

  /**
   * Where a label may reach a call that it {@linkplain Label#watchedAt watches}, in text order.
   *
   * @throws NoSuchElementException if the configuration has no label of this name
   */
  default List<Label.Arrival> arrivals(String label) {
    throw new NoSuchElementException("no label is named " + label);
  }

  /**
   * The names that a label lists, and that stand for nothing in the program or the host.
   *
   * @throws NoSuchElementException if the configuration has no label of this name
   */
  default List<String> unmatchedNames(String label) {
    throw new NoSuchElementException("no label is named " + label);
  }

  /** Whether the program is a library that may load, and whose exports then go to a client. */
  default boolean hasUnknownClient() {
    return false;
  }

  /** The graph of states, if the analyzer was {@code explaining()} under {@link Store#STATE}. */
  Optional<StateGraph> stateGraph();

  /**
   * The first function of this name.
   *
   * @throws NoSuchElementException if there is none
   */
  default Function function(String name) {
    for (Function function : functions()) {
      if (function.name().equals(name)) {
        return function;
      }
    }
    throw new NoSuchElementException("no function is named " + name);
  }

  /**
   * The first variable of this name.
   *
   * @throws NoSuchElementException if there is none
   */
  default Variable variable(String name) {
    for (Variable variable : variables()) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    throw new NoSuchElementException("no variable is named " + name);
  }

  /**
   * The first call that is spelled exactly so: {@code call("f(x)")}.
   *
   * @throws NoSuchElementException if there is none
   */
  default Call call(String text) {
    for (Call call : calls()) {
      Place place = call.place();
      if (place.end() - place.start() == text.length() && place.text().equals(text)) {
        return call;
      }
    }
    throw new NoSuchElementException("no call reads " + text);
  }

  /** A function in the text. */
  interface Function {
    /** Its index in {@link Result#functions}. */
    int id();

    /** Its whole text. */
    Place place();

    /** As JavaScript infers it, else empty. */
    String name();

    /** Whether it may be called. Always true in a result that is not complete. */
    boolean reachable();

    /** Whether unknown code, such as a library's client, may get hold of it and call it. */
    default boolean escapes() {
      return false;
    }

    /** The contexts in which it was analyzed. */
    List<Context> contexts();

    /**
     * All that it may start with: its own closure, {@code this} and its arguments. This and the
     * next four are {@linkplain Analyzer#withDetails details}.
     */
    default AbstractValue received() {
      throw new UnsupportedOperationException();
    }

    /** What it may return. For a generator or an async function, also what its body gives. */
    default AbstractValue returned() {
      throw new UnsupportedOperationException();
    }

    /** What it may throw, or let through. */
    default AbstractValue thrown() {
      throw new UnsupportedOperationException();
    }

    /**
     * What it may do, with all that it calls before it ends. A callback that runs later, as that of
     * a timer, is not included.
     */
    default Effects effects() {
      throw new UnsupportedOperationException();
    }

    /** The same without the program's functions that it calls, but with the built-ins. */
    default Effects ownEffects() {
      throw new UnsupportedOperationException();
    }
  }

  /** A call or {@code new} in the text. Built-ins are transparent: their callbacks are callees. */
  interface Call {
    /** Its whole text. */
    Place place();

    /** The function that it stands in; empty at the top level. */
    Optional<Function> caller();

    /** Whether it may be made. Always true in a result that is not complete. */
    boolean reachable();

    /** The user's functions that it may reach, by id. */
    List<Function> callees();

    /** The same, for each context of the caller. */
    Map<Context, List<Function>> calleesByContext();

    /** The names of the built-ins that it may call. */
    List<String> builtins();

    /**
     * What it may pass at a position from 0, after spreading: {@code undefined} beyond the last,
     * and empty if it is never made. One of the {@linkplain Analyzer#withDetails details}.
     */
    default AbstractValue argument(int position) {
      throw new UnsupportedOperationException();
    }

    /**
     * What it may pass as {@code this}: {@code undefined} for {@code f()} and {@code new}. One of
     * the details.
     */
    default AbstractValue receiver() {
      throw new UnsupportedOperationException();
    }
  }

  /** A declared variable. */
  interface Variable {
    /** The name in its declaration. */
    Place place();

    /** Its name. */
    String name();

    /** All that it may hold. */
    AbstractValue value();

    /** What it may be given, for each context of the code that assigns it. */
    Map<Context, AbstractValue> valueByContext();
  }

  /** An operation that may fail. */
  interface Failure {
    /** The operation. */
    Place place();

    /** The kind of failure, named like its rule: {@code not-a-function}. */
    String kind();

    /** Whether it fails in this way whenever it is reached. */
    boolean always();

    /** Whether its error always ends in one of the program's {@code catch} clauses. */
    default boolean caught() {
      return false;
    }

    /** What is wrong, in a sentence without a full stop. */
    String message();
  }

  /**
   * A place where precision was lost.
   *
   * @param advice the option that may help
   * @param calls how many calls with many callees are blamed on it
   */
  record Loss(Place place, String cause, String advice, int calls) {}

  /** A use of something that is not modelled, or a place that relies on a stated assumption. */
  record Unmodelled(Place place, String name) {
    /** Whether the analysis goes on here as if what the name says were true. */
    public boolean assumed() {
      return name.equals(NoPollution.ASSUMPTION);
    }
  }
}
