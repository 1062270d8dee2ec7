package example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

class StarterTest {
  private static ConfigurableApplicationContext start(boolean on) {
    return SpringApplication.run(
        Application.class,
        "--server.port=0",
        "--logging.level.root=warn",
        "--spring.main.banner-mode=off",
        "--fastinvoker.jackson.enabled=" + on,
        "--fastinvoker.jdbc.enabled=" + on);
  }

  private static byte[] get(ApplicationContext server, String path) throws IOException {
    String port = server.getEnvironment().getProperty("local.server.port");
    try (InputStream body =
        URI.create("http://127.0.0.1:" + port + path)
            .toURL()
            .openConnection(Proxy.NO_PROXY)
            .getInputStream()) {
      return body.readAllBytes();
    }
  }

  /** The types turn hot in the middle of the second answer. */
  @Test
  void answers_areTheSameBytes_withTheStarterOnAndOff() throws IOException {
    try (ConfigurableApplicationContext on = start(true);
        ConfigurableApplicationContext off = start(false)) {
      assertNotEquals(
          off.getBean(JdbcClient.class).getClass(), on.getBean(JdbcClient.class).getClass());
      for (String path :
          List.of("/orders/7", "/orders?limit=1000", "/orders/5", "/orders?limit=0")) {
        assertArrayEquals(get(off, path), get(on, path), path);
      }
    }
  }
}
