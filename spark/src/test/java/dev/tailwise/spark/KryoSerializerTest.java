package dev.tailwise.spark;

import java.nio.file.Path;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;

/** Kryo in local mode, and SQL without ANSI mode, as clusters that began on Spark 3 often have. */
class KryoSerializerTest extends SparkContract {
  @Override
  SparkSession start(SparkSession.Builder settings, Path folder) {
    return settings
        .master("local[2]")
        .config("spark.serializer", KryoSerializer.class.getName())
        .config("spark.sql.ansi.enabled", false)
        .getOrCreate();
  }
}
