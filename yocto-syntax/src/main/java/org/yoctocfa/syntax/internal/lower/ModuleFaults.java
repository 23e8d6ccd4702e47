package org.yoctocfa.syntax.internal.lower;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.modules.Resolution;

/** Writes what a request comes to whose module cannot be had. */
final class ModuleFaults {
  private ModuleFaults() {}

  /**
   * Throws Node's error, or else gives up on the module and gives what is then unknown.
   *
   * @param declaration the import at fault, if it is not where the error is thrown
   */
  static Operand raise(
      Code code, Place place, Resolution cause, Request request, @Nullable Place declaration) {
    if (cause instanceof Resolution.Failure failure) {
      Place where = failure.place() == null ? declaration : failure.place();
      String message =
          (where == null || where.equals(place) ? "" : where + ": ") + failure.message();
      Operand type = new Constant(failure.type());
      Operand error =
          code.operate(
              place,
              null,
              Primitive.NEW_ERROR,
              type,
              new Constant(message),
              new Constant(advice(failure, request, message)));
      if (!failure.code().isEmpty()) {
        code.define(
            place, error, new Constant("code"), new Constant(failure.code()), Attributes.PLAIN);
      }
      code.throwValue(place, error, false);
      return Operand.UNDEFINED;
    }
    SourceException reason = ((Resolution.Unsupported) cause).reason();
    String name =
        "%s(\"%s\") (%s%s)"
            .formatted(
                request.isImport() ? "import" : "require",
                request.specifier(),
                reason.place().isPresent() ? reason.place().get() + ": " : "",
                reason.reason());
    return code.operate(place, null, Primitive.UNMODELLED, new Constant(name));
  }

  private static String advice(Resolution.Failure failure, Request request, String message) {
    String name = Modules.packageOf(request.specifier());
    boolean missing =
        failure.message().equals("Cannot find package '" + name + "'")
            || (failure.message().equals("Cannot find module '" + request.specifier() + "'")
                && !name.isEmpty());
    return missing
        ? "%s; if the package %s is not installed, try: npm install %s"
            .formatted(message, name, name)
        : failure.type() + ": " + message;
  }
}
