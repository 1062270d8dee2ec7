package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.jackson3.InvokerModule;
import java.util.function.BiFunction;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** The documents with Jackson 3, which is told to keep the properties in their declared order. */
public class Json3 extends Documents {
  @Override
  BiFunction<Class<?>, byte[], Codec> mapper(String competitor)
      throws ReflectiveOperationException {
    JsonMapper.Builder builder =
        JsonMapper.builder().disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
    if (competitor.equals("ours")) {
      builder.addModule(new InvokerModule());
    } else if (competitor.equals("blackbird")) {
      builder.addModule(new BlackbirdModule());
    }
    JsonMapper mapper = builder.build();
    return (type, json) -> {
      ObjectReader reader = mapper.readerFor(type).withView(viewOf(type));
      return new Codec(
          () -> reader.readValue(json),
          mapper.writerFor(type).withView(viewOf(type))::writeValueAsBytes);
    };
  }
}
