package org.yoctocfa.concrete.internal.paper;

import java.util.Map;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.TermPrinter;

/** Writes terms, environments and values for a trace or a message, abridged where they are long. */
public final class Notation {
  /** The characters after which the rest becomes {@code …}. */
  public static final int ROOM = 400;

  private final StringBuilder text = new StringBuilder();

  /** Something that has a notation of its own. */
  public interface Written {
    void write(Notation notation);
  }

  private final AddressNames addresses;

  private Notation(AddressNames addresses) {
    this.addresses = addresses;
  }

  public static String of(Object item) {
    return of(item, AddressNames.PLAIN);
  }

  static String of(Object item, AddressNames addresses) {
    return new Notation(addresses).put(item).text.toString();
  }

  /** Maps are {@code [x ↦ v]}, sets {@code {v}}, and places the text that they cover. */
  public Notation put(Object item) {
    if (item instanceof Written written) {
      written.write(this);
    } else if (item instanceof Expr term) {
      text.append(TermPrinter.abridged(term, Math.max(0, ROOM - text.length())));
    } else if (item instanceof Binder address) {
      text.append(addresses.of(address));
    } else if (item instanceof Place place) {
      int end = Math.min(place.end(), place.start() + ROOM);
      String source = new Place(place.source(), place.start(), end).text();
      text.append(source.replaceAll("[\\p{IsWhite_Space}\\p{Cc}]+", " "))
          .append(end < place.end() ? "…" : "");
    } else if (item instanceof Map<?, ?> map) {
      put("[").all(map.entrySet(), ", ").put("]");
    } else if (item instanceof Map.Entry<?, ?> entry) {
      put(entry.getKey()).put(" ↦ ").put(entry.getValue());
    } else if (item instanceof Set<?> set) {
      put("{").all(set, ", ").put("}");
    } else {
      text.append(item);
    }
    return this;
  }

  /** As many of the items as there is room for. */
  public Notation all(Iterable<?> items, String separator) {
    String before = "";
    for (Object item : items) {
      put(before);
      if (text.length() > ROOM) {
        return put("…");
      }
      put(item);
      before = separator;
    }
    return this;
  }
}
