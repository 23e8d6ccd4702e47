package org.yoctocfa.concrete.internal.machine;

import java.util.function.Supplier;

/** Java objects that are kept with JavaScript ones. */
public final class Companions {
  static final String SLOT = "companion";

  private Companions() {}

  /** The Java object that natives keep with a JavaScript one, made when it is first needed. */
  public static <T> T of(Object holder, Class<T> type, Supplier<T> maker) {
    JsObject object = (JsObject) holder;
    Object companion = object.slot(SLOT);
    if (companion == null) {
      companion = maker.get();
      object.setSlot(SLOT, companion);
    }
    return type.cast(companion);
  }
}
