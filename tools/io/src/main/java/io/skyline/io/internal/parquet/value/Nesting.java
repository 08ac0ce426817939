package io.skyline.io.internal.parquet.value;

import io.skyline.io.internal.parquet.file.ParquetField;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;

/**
 * What a field holds, by the rules of the format's LogicalTypes.md, those for old files included.
 */
public enum Nesting {
  LEAF,
  STRUCT,
  LIST,
  MAP,
  VARIANT;

  /** Takes any field but the repeated group of a map, which may be marked as if it were the map. */
  public static Nesting of(ParquetField field) {
    if (field.isLeaf()) {
      return LEAF;
    }
    ConvertedType converted = field.element().getConverted_type();
    LogicalType logical = field.element().getLogicalType();
    if (logical != null && logical.isSetVARIANT()) {
      return VARIANT;
    }
    if (field.children().size() > 1 || !field.children().get(0).isRepeated()) {
      return STRUCT;
    }
    if (converted == ConvertedType.LIST || (logical != null && logical.isSetLIST())) {
      return LIST;
    }
    boolean isMap =
        converted == ConvertedType.MAP
            || converted == ConvertedType.MAP_KEY_VALUE
            || (logical != null && logical.isSetMAP());
    return isMap ? MAP : STRUCT;
  }

  /**
   * Returns whether the repeated field of a list only wraps the element. In old files it is the
   * element.
   */
  static boolean wrapsElement(ParquetField list) {
    ParquetField repeated = list.children().get(0);
    return repeated.children().size() == 1
        && !repeated.children().get(0).isRepeated()
        && !repeated.name().equals("array")
        && !repeated.name().equals(list.name() + "_tuple");
  }
}
