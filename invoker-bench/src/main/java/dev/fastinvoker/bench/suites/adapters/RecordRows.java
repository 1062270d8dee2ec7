package dev.fastinvoker.bench.suites.adapters;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Rows into records. */
public class RecordRows extends Rows {
  @Param({"map-1000-records", "query-1-records"})
  public String task;

  @Setup
  public void setUp() throws Exception {
    prepare(task);
  }
}
