package org.yoctocfa.concrete.internal.regexp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.regexp.Category;
import org.yoctocfa.syntax.internal.regexp.Folding;

/** One search through one text. What there is to go back to lies on the heap. */
final class Backtracker {
  /** In place of an instruction, this marks an entry that restores a register. */
  private static final int UNDO = -1;

  private static final int FAILED = -1;

  private final CompiledPattern pattern;
  private final String text;
  private final boolean unicode;
  private final boolean multiline;
  private final int[] registers;

  /** Triples: an instruction, the position to try it at, and the least such; or an undoing. */
  private int[] trail = new int[24];

  private int top;
  private int position;
  private long stepsLeft;

  Backtracker(CompiledPattern pattern, String text, long maxSteps) {
    this.stepsLeft = maxSteps;
    this.pattern = pattern;
    this.text = text;
    this.unicode = pattern.expression.isUnicode();
    this.multiline = pattern.expression.has('m');
    this.registers = new int[pattern.registers];
    Arrays.fill(registers, -1);
  }

  int @Nullable [] find(int from, boolean sticky) {
    boolean anchored = sticky || (pattern.code[0].kind == PatternOp.Kind.START && !multiline);
    for (int start = from; start <= text.length(); start++) {
      position = splitsPair(start) ? start - 1 : start;
      registers[0] = position;
      if ((start == from || position == start) && run(0)) {
        registers[1] = position;
        return Arrays.copyOf(registers, pattern.spans);
      } else if (anchored) {
        break;
      }
    }
    return null;
  }

  /** Runs up to an ACCEPT. If there is no way to one, the registers are as they were. */
  private boolean run(int first) {
    int base = top;
    int at = first;
    while (pattern.code[at].kind != PatternOp.Kind.ACCEPT) {
      if (--stepsLeft < 0) {
        throw new CompiledPattern.OutOfSteps();
      }
      at = step(pattern.code[at], at + 1);
      if (at == FAILED) {
        at = backtrack(base);
        if (at == FAILED) {
          return false;
        }
      }
    }
    return true;
  }

  private int step(PatternOp op, int next) {
    return switch (op.kind) {
      case CHARACTER -> take(op) ? next : FAILED;
      case RUN -> takeRun(op, next);
      case STRINGS -> takeString(op) ? next : FAILED;
      case FORK -> fork(next, op.target);
      case JUMP -> op.target;
      case MARK -> {
        write(op.register, position);
        yield next;
      }
      case FILL -> {
        for (int register = op.register; register < op.most; register++) {
          write(register, op.least);
        }
        yield next;
      }
      case LOOP -> loop(op, next);
      case ROUND -> endRound(op);
      case BACKREFERENCE -> takeAgain(op) ? next : FAILED;
      case LOOK -> look(op, next) ? op.target : FAILED;
      case START -> position == 0 || endsLine(position - 1) ? next : FAILED;
      case END -> position == text.length() || endsLine(position) ? next : FAILED;
      case BOUNDARY -> (isWord(position - 1) != isWord(position)) != op.negated ? next : FAILED;
      case ACCEPT -> next - 1;
    };
  }

  private int backtrack(int base) {
    while (top > base) {
      top -= 3;
      int at = trail[top];
      if (at == UNDO) {
        registers[trail[top + 1]] = trail[top + 2];
        continue;
      }
      position = trail[top + 1];
      if (position > trail[top + 2]) {
        push(at, position - (splitsPair(position - 1) ? 2 : 1), trail[top + 2]);
      }
      return at;
    }
    return FAILED;
  }

  private boolean take(PatternOp op) {
    if (op.backward ? position == 0 : position == text.length()) {
      return false;
    }
    int c = characterAt(position, op.backward);
    if (!op.test.passes(c)) {
      return false;
    }
    position += op.backward ? -Character.charCount(c) : Character.charCount(c);
    return true;
  }

  private boolean takeString(PatternOp op) {
    int other = op.backward ? position - op.most : position + op.most;
    if (other < 0
        || other > text.length()
        || splitsPair(other)
        || !op.strings.contains(
            pattern.folding.fold(
                text.substring(Math.min(position, other), Math.max(position, other))))) {
      return false;
    }
    position = other;
    return true;
  }

  private int takeRun(PatternOp op, int next) {
    int count = 0;
    for (; count < op.least; count++) {
      if (!take(op)) {
        return FAILED;
      }
    }
    int shortest = position;
    while (count < op.most && take(op)) {
      count++;
    }
    push(next, position, shortest);
    return backtrack(top - 3);
  }

  private int loop(PatternOp op, int body) {
    int rounds = registers[op.register];
    if (rounds < op.least) {
      return body;
    } else if (rounds >= op.most) {
      return op.target;
    }
    return op.greedy ? fork(body, op.target) : fork(op.target, body);
  }

  /** A round that could have been left out must take something. */
  private int endRound(PatternOp op) {
    PatternOp loop = pattern.code[op.target];
    int rounds = registers[loop.register];
    if (rounds >= loop.least && position == registers[op.register]) {
      return FAILED;
    }
    write(loop.register, rounds + 1);
    return op.target;
  }

  private boolean takeAgain(PatternOp op) {
    int start = registers[op.register];
    int end = registers[op.register + 1];
    int length = start < 0 || end < 0 ? 0 : end - start;
    int from = op.backward ? position - length : position;
    if (from < 0
        || from + length > text.length()
        || splitsPair(op.backward ? from : from + length)) {
      return false;
    }
    int i = 0;
    while (i < length) {
      int c = characterAt(start + i, false);
      if (pattern.folding.fold(c) != pattern.folding.fold(characterAt(from + i, false))) {
        return false;
      }
      i += Character.charCount(c);
    }
    position = op.backward ? from : from + length;
    return true;
  }

  /** Nothing goes back into a lookaround, but what it captured must still be undone. */
  private boolean look(PatternOp op, int body) {
    int start = position;
    int base = top;
    boolean found = run(body);
    int end = top;
    top = base;
    for (int entry = base; entry < end; entry += 3) {
      if (trail[entry] == UNDO) {
        push(UNDO, trail[entry + 1], trail[entry + 2]);
      }
    }
    position = start;
    return found != op.negated;
  }

  private int fork(int first, int second) {
    push(second, position, position);
    return first;
  }

  private void write(int register, int value) {
    if (registers[register] != value) {
      push(UNDO, register, registers[register]);
      registers[register] = value;
    }
  }

  private void push(int first, int second, int third) {
    if (top == trail.length) {
      trail = Arrays.copyOf(trail, 2 * top);
    }
    trail[top++] = first;
    trail[top++] = second;
    trail[top++] = third;
  }

  private int characterAt(int index, boolean before) {
    if (unicode) {
      return before ? text.codePointBefore(index) : text.codePointAt(index);
    }
    return text.charAt(before ? index - 1 : index);
  }

  private boolean splitsPair(int index) {
    return unicode
        && index > 0
        && index < text.length()
        && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
  }

  private boolean endsLine(int index) {
    return multiline && Category.LINE_END.test(text.charAt(index));
  }

  private boolean isWord(int index) {
    return index >= 0
        && index < text.length()
        && (unicode ? pattern.folding : Folding.NONE).finds(Category.WORD, text.charAt(index));
  }
}
