package dev.fastinvoker.bench.suites.adapters;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.fastinvoker.jackson.InvokerModule;
import java.util.function.BiFunction;

/** The documents with Jackson 2, which is told to skip unknown properties as Jackson 3 does. */
public class Json extends Documents {
  @Override
  BiFunction<Class<?>, byte[], Codec> mapper(String competitor) {
    ObjectMapper mapper =
        new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    if (!competitor.equals("stock")) {
      mapper.registerModule(
          competitor.equals("ours") ? new InvokerModule() : new BlackbirdModule());
    }
    return (type, json) -> {
      ObjectReader reader = mapper.readerFor(type).withView(viewOf(type));
      return new Codec(
          () -> reader.readValue(json),
          mapper.writerFor(type).withView(viewOf(type))::writeValueAsBytes);
    };
  }
}
