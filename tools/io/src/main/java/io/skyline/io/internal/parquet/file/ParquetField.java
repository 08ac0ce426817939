package io.skyline.io.internal.parquet.file;

import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/**
 * A node of a Parquet schema. Only leaves have values, and a plain column is a single leaf.
 *
 * @param element what the file says of it
 * @param path the names from its column down to it
 * @param definition the definition level at and above which it is present
 * @param repetition the repetition level at which it starts another element, if it repeats
 * @param firstLeaf the number of leaves before it in the schema
 * @param children the fields of a group, or none for a leaf
 */
public record ParquetField(
    SchemaElement element,
    List<String> path,
    int definition,
    int repetition,
    int firstLeaf,
    List<ParquetField> children) {

  public String name() {
    return element.getName();
  }

  /** Returns what queries and messages call its column. */
  public String label() {
    return path.get(0).strip();
  }

  /**
   * Returns a field below structs as a column of its own. A leaf is then a plain column, which is
   * null wherever a struct above it is.
   */
  public ParquetField asColumn(String label) {
    return new ParquetField(element, List.of(label), definition, repetition, firstLeaf, children);
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  public boolean isRepeated() {
    return element.getRepetition_type() == FieldRepetitionType.REPEATED;
  }

  /** Returns whether it is, or is a part of, a list, a map or a struct. */
  public boolean isNested() {
    return !isLeaf() || path.size() > 1 || isRepeated();
  }

  /** Returns this field and all below it, in the order of the schema. */
  public List<ParquetField> flattened() {
    List<ParquetField> fields = new ArrayList<>(List.of(this));
    children.forEach(child -> fields.addAll(child.flattened()));
    return fields;
  }

  public List<ParquetField> leaves() {
    return isLeaf() ? List.of(this) : flattened().stream().filter(ParquetField::isLeaf).toList();
  }
}
