package io.skyline.io.binary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Writes files as Spark and Hive do, with the pages and types that DuckDB does not write. */
final class ParquetJava {
  private ParquetJava() {}

  static Path write(
      Path file,
      String fields,
      UnaryOperator<ExampleParquetWriter.Builder> options,
      int rows,
      ObjIntConsumer<Group> filler)
      throws IOException {
    MessageType schema = MessageTypeParser.parseMessageType("message rows { " + fields + " }");
    ExampleParquetWriter.Builder builder =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema);
    try (ParquetWriter<Group> writer = options.apply(builder).build()) {
      for (int row = 0; row < rows; row++) {
        Group group = new SimpleGroup(schema);
        filler.accept(group, row);
        writer.write(group);
      }
    }
    return file;
  }
}
