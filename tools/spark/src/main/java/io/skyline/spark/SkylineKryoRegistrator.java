package io.skyline.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.skyline.spark.internal.merge.ParallelMerge;
import io.skyline.spark.internal.scan.ScannedRows;
import java.lang.reflect.Array;
import java.util.stream.Stream;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Registers the classes that Skyline's tasks store and return. List it in {@code
 * spark.kryo.registrator} where {@code spark.kryo.registrationRequired} is set.
 */
public final class SkylineKryoRegistrator implements KryoRegistrator {
  /** Called by Spark. */
  public SkylineKryoRegistrator() {}

  /**
   * They are few and small, so Java's serializer writes them, and their fields need no
   * registration.
   */
  @Override
  public void registerClasses(Kryo kryo) {
    Stream.concat(ScannedRows.RESULT_TYPES.stream(), ParallelMerge.RESULT_TYPES.stream())
        .forEach(
            type -> {
              kryo.register(type, new JavaSerializer());
              kryo.register(Array.newInstance(type, 0).getClass());
            });
  }
}
