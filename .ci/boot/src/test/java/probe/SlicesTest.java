package probe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.json.JacksonTester;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

/** Each of Boot's test slices, with the starter on and off. */
class SlicesTest {
  abstract static class Slice {
    @Value("${expected:true}")
    boolean expected;

    abstract List<Boolean> generated() throws Exception;

    @Test
    void generatedCode_runsUnlessTurnedOff() throws Exception {
      List<Boolean> seen = generated();
      System.out.println("SLICE " + getClass().getSimpleName() + ": generated code ran " + seen);
      assertEquals(List.of(expected), seen.stream().distinct().toList());
    }
  }

  @Nested
  @JdbcTest
  class Jdbc extends Slice {
    @Autowired JdbcTemplate template;
    @Autowired JdbcClient client;

    @Override
    List<Boolean> generated() {
      return List.of(
          Witness.inRows(template.query(Witness.QUERY, new BeanPropertyRowMapper<>(Witness.class))),
          Witness.inRows(client.sql(Witness.QUERY).query(Witness.class).list()));
    }
  }

  @Nested
  @JsonTest
  class Json extends Slice {
    @Autowired JacksonTester<List<Witness>> json;

    @Override
    List<Boolean> generated() throws Exception {
      return List.of(Witness.inJson(json.write(Witness.many()).getJson()));
    }
  }

  @Nested
  @WebMvcTest
  class WebMvc extends Slice {
    @Autowired MockMvc server;

    @Override
    List<Boolean> generated() throws Exception {
      return List.of(
          Witness.inJson(
              server.perform(get("/witnesses")).andReturn().getResponse().getContentAsString()));
    }
  }

  @Nested
  @TestPropertySource(properties = {"fastinvoker.jdbc.enabled=off", "expected=false"})
  class JdbcOff extends Jdbc {}

  @Nested
  @TestPropertySource(properties = {"fastinvoker.enabled=off", "expected=false"})
  class JsonOff extends Json {}

  @Nested
  @TestPropertySource(properties = {"fastinvoker.jackson.enabled=off", "expected=false"})
  class WebMvcOff extends WebMvc {}
}
