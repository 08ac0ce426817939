package io.skyline.io.internal.parquet.file;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/** Turns the flat list of a footer's schema into a tree per column. */
public final class Schema {
  private static final int DEEPEST = 64;

  private final Iterator<SchemaElement> elements;
  private int leaves;

  private Schema(List<SchemaElement> elements) {
    this.elements = elements.iterator();
  }

  /** Returns the columns of a schema whose first element is its root. */
  public static List<ParquetField> columns(List<SchemaElement> elements) {
    Schema schema = new Schema(elements);
    List<ParquetField> columns = schema.children(schema.next(), List.of(), 0, 0);
    require(!schema.elements.hasNext(), "its schema has stray fields");
    require(!columns.isEmpty(), "it has no columns");
    return columns;
  }

  private List<ParquetField> children(
      SchemaElement group, List<String> path, int definition, int repetition) {
    if (path.size() > DEEPEST) {
      throw ParquetProblem.unsupported("nests fields over " + DEEPEST + " deep. Flatten them.");
    }
    List<ParquetField> children = new ArrayList<>();
    for (int i = 0; i < group.getNum_children(); i++) {
      children.add(field(next(), path, definition, repetition));
    }
    return children;
  }

  private ParquetField field(SchemaElement element, List<String> above, int defined, int repeated) {
    FieldRepetitionType kind = element.getRepetition_type();
    require(kind != null, "a field does not say whether it is optional");
    int definition = defined + (kind == FieldRepetitionType.REQUIRED ? 0 : 1);
    int repetition = repeated + (kind == FieldRepetitionType.REPEATED ? 1 : 0);
    List<String> path = new ArrayList<>(above);
    path.add(element.getName());
    int firstLeaf = leaves;
    List<ParquetField> children = children(element, path, definition, repetition);
    if (children.isEmpty()) {
      require(element.isSetType(), "a field has no type");
      leaves++;
    }
    // An annotation that is newer than this reader arrives empty, and is no use to keep.
    if (element.isSetLogicalType() && !element.getLogicalType().isSet()) {
      element.unsetLogicalType();
    }
    return new ParquetField(element, path, definition, repetition, firstLeaf, children);
  }

  private SchemaElement next() {
    require(elements.hasNext(), "its schema ends too soon");
    return elements.next();
  }
}
