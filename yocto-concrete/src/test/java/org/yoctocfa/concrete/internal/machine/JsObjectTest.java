package org.yoctocfa.concrete.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.syntax.internal.core.ObjectKind;

class JsObjectTest {
  /** Objects that share shapes and caches must each behave like an ordered map of their own. */
  @Test
  void behavesLikeAnOrderedMap() {
    Random random = new Random(1);
    Realm realm =
        new Realm(
            StandardLibrary.INSTANCE,
            (loader, texts) -> {
              throw new AssertionError("nothing is loaded");
            },
            Primitives.MAX_STRING_LENGTH);
    Map<String, ReadCache> caches = new HashMap<>();
    for (int round = 0; round < 300; round++) {
      JsObject object = realm.newObject(ObjectKind.OBJECT, null, null);
      Map<String, OwnProperty> model = new LinkedHashMap<>();
      int names = round % 10 == 0 ? 100 : 4;
      for (int step = 0; step < 3 * names; step++) {
        int number = random.nextInt(names);
        String name = random.nextInt(8) == 0 ? String.valueOf(700 * number) : "k" + number;
        if (random.nextInt(8) == 0) {
          object.remove(Keys.of(name));
          model.remove(name);
        } else {
          int attributes = random.nextInt(6) == 0 ? OwnProperty.HIDDEN : OwnProperty.PLAIN;
          object.define(Keys.of(name), (double) step, attributes);
          model.put(name, new OwnProperty((double) step, attributes));
        }
        String probe = "k" + random.nextInt(names);
        assertEquals(
            model.containsKey(probe) ? model.get(probe).content() : null,
            caches.computeIfAbsent(probe, ReadCache::own).read(object));
      }
      List<String> keys = new ArrayList<>(model.keySet());
      keys.sort(Comparator.comparingLong(key -> Primitives.arrayIndex(key) & Long.MAX_VALUE));
      assertEquals(keys, object.ownKeys());
      model.forEach((name, property) -> assertEquals(property, object.ownProperty(name)));
    }
  }
}
