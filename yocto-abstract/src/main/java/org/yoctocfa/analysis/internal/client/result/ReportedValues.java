package org.yoctocfa.analysis.internal.client.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.client.details.Coverage;
import org.yoctocfa.analysis.internal.client.details.Details;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.labels.LabelFacts;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Variable;

/** Values and variables, as a result shows them. */
final class ReportedValues {
  private final Solution solution;
  private final ReportedFunctions functions;
  private final LazyDetails details;

  /** Many values share each of these, which are long. */
  private final Map<AddressSet, List<Result.Function>> vague = new ConcurrentHashMap<>();

  ReportedValues(Solution solution, ReportedFunctions functions, LazyDetails details) {
    this.details = details;
    this.solution = solution;
    this.functions = functions;
  }

  /** The details may come from another solution, so {@code again} finds the same value there. */
  AbstractValue of(Value value, Function<Details, Value> again) {
    return new Shown(value, again);
  }

  Result.Variable of(Variable variable) {
    return new Declared(variable);
  }

  private final class Shown implements AbstractValue {
    private final Value value;
    private final Function<Details, Value> again;

    Shown(Value value, Function<Details, Value> again) {
      this.value = value;
      this.again = again;
    }

    @Override
    public List<AbstractObject> objects() {
      return value.hasObjects() ? details.get().objects(again.apply(details.get())) : List.of();
    }

    @Override
    public boolean covers(RunValue concrete) {
      return Coverage.covers(solution, value, concrete);
    }

    @Override
    public boolean isEmpty() {
      return value.isBottom();
    }

    @Override
    public List<Result.Function> functions() {
      return value.isVague()
          ? vague.computeIfAbsent(value.objects(), unused -> findFunctions())
          : findFunctions();
    }

    private List<Result.Function> findFunctions() {
      List<CoreFunction> code = new ArrayList<>();
      Value callable = Value.ofObjects(value.objects().filter(Address::isCallable));
      List<Address> addresses = new ArrayList<>(solution.texts().addresses(callable));
      if (value.mayBeUnknown()) {
        for (Address escaped : solution.tables().facts().escaped()) {
          addresses.addAll(solution.texts().addresses(escaped.value()));
        }
      }
      for (Address address : addresses) {
        if (address.isCallable() && !address.isPermanent()) {
          code.add(address.code());
        }
      }
      return functions.of(code);
    }

    @Override
    public boolean mayBe(Object primitive) {
      if (primitive instanceof BigInteger) {
        return value.mayBeBigInt();
      } else if (primitive instanceof Number number) {
        return solution.tables().domain().contains(value, number.doubleValue());
      } else if (!(primitive instanceof String || primitive instanceof Boolean)) {
        throw new IllegalArgumentException("not a number, a string or a boolean: " + primitive);
      }
      return solution.tables().domain().contains(value, primitive);
    }

    @Override
    public boolean mayBeUndefined() {
      return value.mayBeUndefined();
    }

    @Override
    public boolean mayBeNull() {
      return value.mayBeNull();
    }

    @Override
    public Set<String> types() {
      return Collections.unmodifiableSet(new TreeSet<>(solution.tables().operators().types(value)));
    }

    @Override
    public Set<String> labels() {
      LabelFacts labels = solution.labels();
      return labels == null ? Set.of() : labels.namesOf(value);
    }

    @Override
    public String text() {
      return solution.texts().of(value);
    }

    @Override
    public String toString() {
      return text();
    }
  }

  private final class Declared implements Result.Variable {
    private final Variable variable;

    Declared(Variable variable) {
      this.variable = variable;
    }

    @Override
    public Place place() {
      return variable.place();
    }

    @Override
    public String name() {
      return variable.name();
    }

    @Override
    public AbstractValue value() {
      return of(solution.valueOf(variable), in -> in.join(in.valuesOfVariable(place())));
    }

    @Override
    public Map<Context, AbstractValue> valueByContext() {
      Map<Context, AbstractValue> byContext = new LinkedHashMap<>();
      solution
          .tables()
          .facts()
          .valuesOf(variable)
          .forEach((context, value) -> byContext.put(context, of(value, in -> again(in, context))));
      return Collections.unmodifiableMap(byContext);
    }

    /** Without that context there, all that the variable holds will do. */
    private Value again(Details in, Context context) {
      Map<Context, Value> all = in.valuesOfVariable(place());
      return all.containsKey(context) ? all.get(context) : in.join(all);
    }

    @Override
    public String toString() {
      return name() + ": " + value();
    }
  }
}
