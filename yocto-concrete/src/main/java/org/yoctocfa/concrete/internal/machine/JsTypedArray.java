package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * A view of bytes as elements. Every key that a number prints as is an element's or nobody's: none
 * is stored as a property, or looked for in a prototype.
 */
public final class JsTypedArray extends JsObject {
  private ByteBlock block = new ByteBlock();
  private ElementType type = ElementType.UINT8;
  private int offset;

  /** Negative if it reaches to the end of the block, wherever that is. */
  private int fixedLength;

  JsTypedArray(Shape shape, @Nullable JsObject prototype, Site origin) {
    super(ObjectKind.TYPED_ARRAY, shape, prototype, origin);
    plainIndices = false;
  }

  /** Whether a primitive, as a key of a typed array, can only be that of an element. */
  public static boolean isElementKey(Object primitive) {
    return Keys.isNumeric(Keys.of(primitive));
  }

  /** Gives a new array its bytes. With a negative length it follows the size of the block. */
  public void attach(ByteBlock block, ElementType type, int offset, int length) {
    this.block = block;
    this.type = type;
    this.offset = offset;
    this.fixedLength = length;
  }

  public ElementType type() {
    return type;
  }

  /** The live bytes of its block. */
  public byte[] bytes() {
    return block.bytes();
  }

  /** Where among the {@link #bytes} its first element is. */
  public int offset() {
    return offset;
  }

  /** Whether its block has been detached, or has become too short for it. */
  public boolean isOutOfBounds() {
    return block.isDetached() || offset + Math.max(fixedLength, 0) * type.size() > block.length();
  }

  public int length() {
    if (isOutOfBounds()) {
      return 0;
    }
    return fixedLength >= 0 ? fixedLength : (block.length() - offset) / type.size();
  }

  /** The element at an index below the length. */
  public Object get(int index) {
    return type.read(block.bytes(), offset + index * type.size(), true);
  }

  /** Writes a value of its type at an index below the length. */
  public void set(int index, Object value) {
    type.write(block.bytes(), offset + index * type.size(), true, value);
  }

  /** Writes a value of its type under any primitive key, if there is such an element. */
  public void store(Object key, Object value) {
    if (Keys.of(key) instanceof Long index && index < length()) {
      set(index.intValue(), value);
    }
  }

  /** Whether a value can be written as it is. */
  boolean accepts(Object value) {
    return type.isBig() ? value instanceof BigInteger : value instanceof Double;
  }

  @Override
  boolean claims(Object key) {
    return Keys.isNumeric(key);
  }

  @Override
  @Nullable OwnProperty own(Object key) {
    if (key instanceof Long index) {
      return index < length() ? new OwnProperty(get(index.intValue()), OwnProperty.PLAIN) : null;
    }
    return super.own(key);
  }

  @Override
  void define(Object key, Object content, int attributes) {
    if (!claims(key)) {
      super.define(key, content, attributes);
    }
  }

  @Override
  List<Long> indices() {
    List<Long> indices = new ArrayList<>();
    for (long i = 0, length = length(); i < length; i++) {
      indices.add(i);
    }
    return indices;
  }
}
