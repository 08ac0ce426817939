package org.apache.spark.sql.connect;

/** Stands for a DataFrame or a session of Spark Connect, which are known by their package. */
public final class ClientObject {}
