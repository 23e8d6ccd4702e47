package org.yoctocfa.syntax.internal.term;

import org.yoctocfa.syntax.internal.NumberText;
import org.yoctocfa.syntax.internal.printer.Printer;

/** Prints a term on one line, with no more parentheses than it needs. */
public final class TermPrinter {
  /** The name of the variable that marks the hole of a context. No program can spell it. */
  public static final String HOLE = "[ ]";

  private static final int STATEMENT = 0;
  private static final int SEQUENCE = 1;
  private static final int ARGUMENT = 2;
  private static final int ARROW_BODY = 3;
  private static final int TEST = 4;
  private static final int PREFIX = 10;
  private static final int POSTFIX = 11;

  private final StringBuilder text = new StringBuilder();
  private final int room;
  private final boolean opaqueFunctions;
  private int holeOffset;
  private int holeLevel;

  /** A context cut at its hole, and two terms as they read in that hole. */
  public record Rewrite(String before, String redex, String after, String contractum) {}

  private TermPrinter(int room, boolean opaqueFunctions) {
    this.room = room;
    this.opaqueFunctions = opaqueFunctions;
  }

  public static String whole(Expr term) {
    return abridged(term, Integer.MAX_VALUE);
  }

  /** Subterms that start after {@code room} characters are written {@code …}. */
  public static String abridged(Expr term, int room) {
    return new TermPrinter(room, false).print(term, STATEMENT);
  }

  /** Writes {@code closure} for each function. */
  public static String observable(Expr value) {
    return new TermPrinter(Integer.MAX_VALUE, true).print(value, STATEMENT);
  }

  /** Each of the three terms is abridged to about {@code room} characters. */
  public static Rewrite rewrite(Expr context, Expr redex, Expr contractum, int room) {
    TermPrinter printer = new TermPrinter(room, false);
    String around = printer.print(context, STATEMENT);
    return new Rewrite(
        around.substring(0, printer.holeOffset),
        new TermPrinter(room, false).print(redex, printer.holeLevel),
        around.substring(printer.holeOffset),
        new TermPrinter(room, false).print(contractum, printer.holeLevel));
  }

  /** A primitive in source syntax, abridged to about {@code room} characters. */
  public static String literal(Object value, int room) {
    if (value instanceof String string) {
      return Printer.quoted(string.length() > room ? string.substring(0, room) + "…" : string);
    }
    if (value instanceof Double number) {
      return number.equals(-0.0) ? "-0" : NumberText.of(number);
    }
    return value.toString();
  }

  private String print(Expr term, int level) {
    put(term, level);
    return text.toString();
  }

  private TermPrinter put(String piece) {
    text.append(piece);
    return this;
  }

  private TermPrinter put(Expr term, int level) {
    if (term.is(Form.VARIABLE) && term.name().equals(HOLE)) {
      holeOffset = text.length();
      holeLevel = level;
      return this;
    }
    if (isLeftOut(term)) {
      return put("…");
    }
    return level(term) < level ? put("(").form(term).put(")") : form(term);
  }

  private boolean isLeftOut(Expr term) {
    return text.length() > room && !term.freeVariables().contains(HOLE);
  }

  private TermPrinter form(Expr term) {
    return switch (term.form()) {
      case VARIABLE -> put(term.name());
      case CONSTANT -> put(literal(term.label(), room));
      case FUNCTION -> function(term);
      case CALL -> put(term.callee(), POSTFIX).arguments(term.argument());
      case UNARY ->
          put(term.operator()).put(term.part(0), term.operator().equals("-") ? POSTFIX : PREFIX);
      case BINARY -> binary(term);
      case CONDITIONAL ->
          put(term.part(0), TEST)
              .put(" ? ")
              .put(term.part(1), ARGUMENT)
              .put(" : ")
              .put(term.part(2), ARGUMENT);
      case CONST ->
          put("const " + term.binders().get(0) + " = ")
              .put(term.part(0), ARGUMENT)
              .put("; ")
              .put(term.part(1), STATEMENT);
      case PRINT -> put("console.log").arguments(term.part(0));
      case TYPE_ERROR -> put("typeerror");
      case LETREC -> put("⟨").put(term.body(), STATEMENT).put(" | ").entries(term, 1).put("⟩");
      case EMPTY, CONS -> list(term);
      case MAP -> put("{").entries(term, 0).put("}");
      case LENGTH -> object(term).put(".length");
      case GET -> object(term).key(term.part(1));
      case CONCAT -> object(term).put(".concat").arguments(term.part(1));
      case OMEGA -> put("Ω");
      case EXCERPT -> put("… ").put(term.part(0), STATEMENT).put(" …");
    };
  }

  private TermPrinter function(Expr function) {
    if (opaqueFunctions) {
      return put("closure");
    }
    if (function.binders().size() == 1) {
      return put(function.parameter() + " => ").put(function.body(), ARROW_BODY);
    }
    put("function " + function.binders().get(0) + "(" + function.parameter() + ") { return ");
    return put(function.body(), SEQUENCE).put(" }");
  }

  private TermPrinter binary(Expr term) {
    int level = level(term);
    if (level == SEQUENCE) {
      return put(term.part(0), ARGUMENT).put(", ").put(term.part(1), SEQUENCE);
    }
    return put(term.part(0), level).put(" " + term.operator() + " ").put(term.part(1), level + 1);
  }

  private TermPrinter arguments(Expr argument) {
    return put("(").put(argument, ARGUMENT).put(")");
  }

  private TermPrinter object(Expr access) {
    // A dot after digits would be read as a decimal point.
    Expr object = access.part(0);
    return put(object, object.label() instanceof Double ? POSTFIX + 1 : POSTFIX);
  }

  private TermPrinter key(Expr key) {
    if (key.is(Form.CONSTANT) && key.label() instanceof String name && isPlainKey(name)) {
      return put("." + name);
    }
    return put("[").put(key, ARGUMENT).put("]");
  }

  private static boolean isPlainKey(String name) {
    return name.matches("[A-Za-z_$][\\w$]*") && !name.equals("length") && !name.equals("concat");
  }

  private TermPrinter list(Expr list) {
    put("[");
    String separator = "";
    Expr rest = list;
    for (; rest.is(Form.CONS) && !isLeftOut(rest); rest = rest.part(1)) {
      put(separator).put(rest.part(0), ARGUMENT);
      separator = ", ";
    }
    if (!rest.is(Form.EMPTY)) {
      put(separator).put(isLeftOut(rest) ? "" : "...").put(rest, ARGUMENT);
    }
    return put("]");
  }

  /** The definitions of a letrec, or the properties of a map. */
  private TermPrinter entries(Expr term, int first) {
    boolean skipping = false;
    for (int i = first; i < term.parts().size(); i++) {
      boolean skip = isLeftOut(term.part(i));
      if (!skip) {
        String name =
            term.is(Form.MAP)
                ? literal(term.keys().get(i), room) + ": "
                : term.binders().get(i - 1) + " = ";
        put(i == first ? "" : ", ").put(name).put(term.part(i), ARGUMENT);
      } else if (!skipping) {
        put(i == first ? "…" : ", …");
      }
      skipping = skip;
    }
    return this;
  }

  private static int level(Expr term) {
    return switch (term.form()) {
      case CONST -> STATEMENT;
      case MAP -> ARGUMENT;
      case FUNCTION, CONDITIONAL, EXCERPT -> ARROW_BODY;
      case UNARY -> PREFIX;
      case CONSTANT ->
          term.label() instanceof Double number && number.compareTo(0.0) < 0 ? PREFIX : POSTFIX;
      case BINARY ->
          switch (term.operator()) {
            case "," -> SEQUENCE;
            case "||" -> TEST;
            case "&&" -> TEST + 1;
            case "==", "===", "!==" -> TEST + 2;
            case "<", "<=", ">", ">=" -> TEST + 3;
            case "+", "-" -> TEST + 4;
            default -> TEST + 5;
          };
      default -> POSTFIX;
    };
  }
}
