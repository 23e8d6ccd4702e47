package org.yoctocfa.syntax.internal.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * A whole program in the core, with the modules that its text names.
 *
 * @param main the entry's script: takes no arguments, and returns the completion value
 * @param files the entry first
 * @param functions every function that the user wrote, scripts aside, by file and start
 * @param calls every call and {@code new} of the text, by file and start
 * @param variables every declared variable, by file and start
 * @param literals the numbers and strings that the text spells out
 * @param compiler makes the code that the program loads as it runs
 */
public record CoreProgram(
    CoreFunction main,
    List<Source> files,
    List<CoreFunction> functions,
    List<Place> calls,
    List<Variable> variables,
    Set<Object> literals,
    Loader.Compiler compiler) {

  public static CoreProgram of(
      CoreFunction main, Collection<Inventory> inventories, Loader.Compiler compiler) {
    return new CoreProgram(main, List.of(), List.of(), List.of(), List.of(), Set.of(), compiler)
        .with(inventories);
  }

  /** This program, followed by those of the sources that it does not have yet. */
  public CoreProgram with(Collection<Inventory> inventories) {
    Set<Source> known = new HashSet<>(files);
    List<Source> allFiles = new ArrayList<>(files);
    List<CoreFunction> allFunctions = new ArrayList<>(functions);
    List<Place> allCalls = new ArrayList<>(calls);
    List<Variable> allVariables = new ArrayList<>(variables);
    Set<Object> allLiterals = new LinkedHashSet<>(literals);
    for (Inventory inventory : inventories) {
      if (known.add(inventory.source())) {
        allFiles.add(inventory.source());
        allFunctions.addAll(inventory.functions());
        allCalls.addAll(inventory.calls());
        allVariables.addAll(inventory.variables());
        allLiterals.addAll(inventory.literals());
      }
    }
    return new CoreProgram(
        main,
        List.copyOf(allFiles),
        List.copyOf(allFunctions),
        List.copyOf(allCalls),
        List.copyOf(allVariables),
        Collections.unmodifiableSet(allLiterals),
        compiler);
  }
}
