package org.yoctocfa.concrete.internal.inspector;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.yoctocfa.concrete.internal.machine.ByteBlock;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.syntax.internal.core.ObjectKind;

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

  /** What stands between the braces of a typed array, a DataView or an array buffer. */
  static List<String> items(JsObject object, Inspector inspector, InspectOptions style) {
    List<String> shown = new ArrayList<>();
    if (object instanceof JsTypedArray array) {
      for (int i = 0; i < Math.min(array.length(), style.mostItems()); i++) {
        shown.add(inspector.format(array.get(i)));
      }
      return Inspector.withRest(shown, array.length() - shown.size());
    } else if (object.kind() == ObjectKind.DATA_VIEW) {
      JsTypedArray bytes = (JsTypedArray) Contents.slot(object, "bytes");
      shown.add("[byteLength]: " + inspector.format((double) bytes.length()));
      shown.add("[byteOffset]: " + inspector.format((double) bytes.offset()));
      shown.add("[buffer]: " + inspector.format(Contents.slot(bytes, "buffer")));
    } else {
      ByteBlock block = ByteBlock.of(object);
      shown.add(
          block.isDetached()
              ? style.special("(detached)")
              : style.special("[Uint8Contents]")
                  + ": <"
                  + hex(block.bytes(), 0, block.length(), style.mostItems())
                  + ">");
      shown.add("[byteLength]: " + inspector.format((double) block.length()));
    }
    return shown;
  }

  private static String hex(byte[] bytes, int from, int length, int most) {
    int rest = Math.max(length - most, 0);
    String shown =
        length == 0 ? "" : HexFormat.ofDelimiter(" ").formatHex(bytes, from, from + length - rest);
    return rest == 0 ? shown : shown + " ... " + rest + (rest == 1 ? " more byte" : " more bytes");
  }
}
