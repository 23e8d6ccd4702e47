package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @Test
  void anOptionOverridesThePreset() {
    Configuration configuration =
        Catalog.standard()
            .configure(Map.of("preset", "mcfa", "context", "object:3", "strings", "set:5"));
    assertEquals(
        "--context object:3 --closures flat --locals stack --store global --gc environments"
            + " --numbers constant --strings set:5",
        configuration.toString());
  }

  @Test
  void eachOptionListsItsDefaultFirst() {
    Map<String, String> first = new HashMap<>();
    Catalog.standard().entries().forEach(entry -> first.putIfAbsent(entry.kind(), entry.name()));
    Configuration.defaults()
        .options()
        .forEach(
            (option, value) -> assertEquals(value.replaceAll(":\\d+", ":N"), first.get(option)));
  }

  @Test
  void settingAnOptionLeavesTheOriginalAlone() {
    Configuration original = Configuration.defaults();
    assertEquals(Store.FLOW, original.with("store", "flow").store());
    assertEquals(Store.GLOBAL, original.store());
  }

  @ParameterizedTest
  @CsvSource({
    "context, sttack:1, stack:K",
    "context, stack, as in stack:1",
    "context, stack:-1, as in stack:1",
    "context, call:99999999999, whole number",
    "context, none:1, call-return:K",
    "strings, set:many, as in set:128",
    "closures, LINKED, correlated",
    "preset, 3cfa, precise",
    "colour, red, numbers",
    "gc, store, --store flow"
  })
  void aWrongValueSaysWhatWouldDo(String option, String value, String hint) {
    ConfigurationException refusal =
        assertThrows(
            ConfigurationException.class,
            () -> Catalog.standard().configure(Map.of(option, value)));
    assertTrue(refusal.getMessage().contains(hint), refusal.getMessage());
  }

  @Test
  void optionsAreHeldAgainstEachOtherOnlyWhenUsed() {
    Configuration collecting = Configuration.defaults().withGarbage(Garbage.STORE);
    assertThrows(ConfigurationException.class, () -> Analyzer.of(collecting));
    assertEquals(
        Garbage.STORE, Analyzer.of(collecting.withStore(Store.FLOW)).configuration().garbage());
  }
}
