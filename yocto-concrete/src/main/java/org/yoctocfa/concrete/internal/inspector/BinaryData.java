package org.yoctocfa.concrete.internal.inspector;

import java.util.HexFormat;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;

/** How bytes are shown. */
public final class BinaryData {
  private static final int MOST_BYTES_OF_A_BUFFER = 50;

  private BinaryData() {}

  /** As in {@code <Buffer 01 ff>}. */
  public static String buffer(JsTypedArray buffer) {
    StringBuilder text = new StringBuilder("<Buffer ");
    text.append(hex(buffer.bytes(), buffer.offset(), buffer.length(), MOST_BYTES_OF_A_BUFFER));
    String separator = buffer.length() > 0 ? ", " : "";
    for (Object key : buffer.namedKeys()) {
      if (key instanceof String name) {
        text.append(separator).append(name).append(": ");
        text.append(new Inspector(0, false).format(buffer.dataValue(name)));
        separator = ", ";
      }
    }
    return text.append('>').toString();
  }

  private static String hex(byte[] bytes, int from, int length, int most) {
    int rest = Math.max(length - most, 0);
    String shown =
        length == 0 ? "" : HexFormat.ofDelimiter(" ").formatHex(bytes, from, from + length - rest);
    return rest == 0 ? shown : shown + " ... " + rest + (rest == 1 ? " more byte" : " more bytes");
  }
}
