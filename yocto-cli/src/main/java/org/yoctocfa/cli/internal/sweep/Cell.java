package org.yoctocfa.cli.internal.sweep;

import java.util.List;

/**
 * One program under one configuration.
 *
 * @param number its position in the whole sweep, from 1
 * @param total the size of the whole sweep
 */
public record Cell(String program, String configuration, long number, long total) {
  /** What stays the same when a sweep is run again with more programs or configurations. */
  List<String> key() {
    return List.of(program, configuration);
  }
}
