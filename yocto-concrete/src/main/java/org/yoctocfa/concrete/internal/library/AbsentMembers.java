package org.yoctocfa.concrete.internal.library;

import org.yoctocfa.concrete.internal.library.Declared.Member;
import org.yoctocfa.concrete.internal.library.Declared.Reference;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** Makes stubs from the words that absent.js explains. */
final class AbsentMembers {
  private static final String PROTOTYPE = ".prototype";

  private AbsentMembers() {}

  static void declareObject(Declared object, String words) {
    String name = object.name();
    if (name.endsWith(PROTOTYPE)) {
      Reference constructor = new Reference(name.substring(0, name.length() - PROTOTYPE.length()));
      object.put("constructor", Member.data(constructor, true, false, true));
    }
    declareMembers(object, words);
  }

  static void declareMembers(Declared object, String words) {
    for (String word : words.replace('\n', ' ').split(" ")) {
      if (word.equals("new") || word.equals("()")) {
        object.makeFunction(stub(object.name()), object.name(), 0, word.equals("new"));
      } else if (word.equals("@")) {
        Member tag = Member.data(object.name().replace(PROTOTYPE, ""), false, false, true);
        object.put(object.library().intrinsic("Symbol.toStringTag"), tag);
      } else if (word.startsWith("<")) {
        object.setPrototype(word.substring(1));
      } else if (word.endsWith("()")) {
        String key = word.substring(0, word.length() - 2);
        Declared method = stubMember(object, "", key);
        object.put(key, Member.data(method, true, false, true));
      } else if (!word.isEmpty()) {
        Declared getter = stubMember(object, "get ", word);
        object.put(word, Member.accessor(getter, stubMember(object, "set ", word)));
      }
    }
  }

  private static Declared stubMember(Declared owner, String prefix, String key) {
    String name = owner.nameOf(key);
    Declared member = new Declared(owner.library(), prefix + name);
    member.makeFunction(stub(name), prefix + key, 0, false);
    return member;
  }

  private static Place stub(String name) {
    String text =
        "function stub(...values) { return $unmodelled(\"" + name + "\", this, values); }";
    return new Place(Source.of("absent.js", text), 0, text.length());
  }
}
