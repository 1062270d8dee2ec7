import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Starts bundles in an OSGi framework, and runs the program named by -Dprogram in the last one. */
public final class InFramework {
  private InFramework() {}

  public static void main(String[] jars) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    "osgi",
                    "org.osgi.framework.storage.clean",
                    "onFirstInit"));
    framework.start();
    try {
      Bundle last = framework;
      for (String jar : jars) {
        last = framework.getBundleContext().installBundle(Path.of(jar).toUri().toString());
        last.start();
      }
      last.loadClass(System.getProperty("program"))
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      framework.stop();
      framework.waitForStop(10_000);
    }
  }
}
