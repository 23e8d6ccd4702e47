package org.yoctocfa.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used: an unreadable file, a syntax error or an unsupported feature. */
public final class SourceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Place place;
  private final String reason;

  /** A fault of a whole file. The message names the file. */
  public SourceException(String message) {
    super(message);
    this.place = null;
    this.reason = message;
  }

  /** A fault at a place. The message reads {@code FILE:LINE:COLUMN: reason}, then an excerpt. */
  public SourceException(Place place, String reason) {
    super(place + ": " + reason + "\n" + place.excerpt());
    this.place = place;
    this.reason = reason;
  }

  /** Where the fault is, unless it concerns the whole file. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  /** The message without its place and excerpt. */
  public String reason() {
    return reason;
  }
}
