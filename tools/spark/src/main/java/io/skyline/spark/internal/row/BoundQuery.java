package io.skyline.spark.internal.row;

import io.skyline.Query;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * A query with the columns that it names.
 *
 * @param schema the input's columns, and then the fields of structs that the query names
 * @param filters those of the query, and those that its conditions consist of
 */
public record BoundQuery(
    Query query,
    StructType schema,
    List<InputColumn> criteria,
    List<InputColumn> groups,
    List<ColumnFilter> filters) {}
