package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.yoctocfa.analysis.internal.domain.lattice.Lattices;
import org.yoctocfa.analysis.internal.domain.lattice.StringSets;

class LatticeLawsTest {
  @TestFactory
  Stream<DynamicTest> numberLatticesAreLawful() {
    return Lattices.numbers().stream()
        .map(lattice -> dynamicTest(lattice.name(), () -> LatticeLaws.assertLawful(lattice)));
  }

  @TestFactory
  Stream<DynamicTest> stringLatticesAreLawful() {
    return Stream.concat(
            Lattices.strings().stream(),
            Stream.of(new StringSets(0), new StringSets(1), new StringSets(3)))
        .map(lattice -> dynamicTest(lattice.name(), () -> LatticeLaws.assertLawful(lattice)));
  }
}
