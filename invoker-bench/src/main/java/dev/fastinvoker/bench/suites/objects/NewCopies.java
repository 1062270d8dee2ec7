package dev.fastinvoker.bench.suites.objects;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A bean copied to a new bean or record, neither of which cglib's copier can make. */
public class NewCopies extends Copying {
  @Param({"copy-beans", "copy-to-records"})
  public String task;

  @Setup
  public void setUp() throws Exception {
    prepare(task);
  }
}
