package dev.fastinvoker.bench.application;

import dev.fastinvoker.bench.targets.ByHand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/** Each use writes an object as JSON and reads it back. */
final class JacksonJobs {
  private JacksonJobs() {}

  static class Stock2 extends Job {
    @SuppressWarnings("NullAway.Init") // Making it is timed.
    com.fasterxml.jackson.databind.ObjectMapper mapper;

    @Override
    void start() {
      mapper = new com.fasterxml.jackson.databind.ObjectMapper();
    }

    @Override
    long use(int type) throws IOException {
      byte[] json = mapper.writeValueAsBytes(samples[type]);
      return json.length + sum(mapper.readValue(json, samples[type].getClass()));
    }
  }

  static final class Ours2 extends Stock2 {
    @Override
    void start() {
      super.start();
      mapper.registerModule(new dev.fastinvoker.jackson.InvokerModule());
    }
  }

  static final class Blackbird2 extends Stock2 {
    @Override
    void start() {
      super.start();
      mapper.registerModule(new com.fasterxml.jackson.module.blackbird.BlackbirdModule());
    }
  }

  static final class Hand2 extends Job {
    @SuppressWarnings("NullAway.Init") // Making it is timed.
    private com.fasterxml.jackson.core.JsonFactory factory;

    @Override
    void start() {
      factory = new com.fasterxml.jackson.core.JsonFactory();
    }

    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$Jackson2");
    }

    @Override
    long use(int type) throws Exception {
      ByHand.Jackson2 codec = (ByHand.Jackson2) kept(type);
      ByteArrayOutputStream json = new ByteArrayOutputStream(256);
      try (var out = factory.createGenerator(json)) {
        codec.write(samples[type], out);
      }
      try (var in = factory.createParser(json.toByteArray())) {
        return json.size() + sum(codec.read(in));
      }
    }
  }

  static class Stock3 extends Job {
    @SuppressWarnings("NullAway.Init") // Making it is timed.
    JsonMapper mapper;

    @Override
    void start() {
      mapper = JsonMapper.builder().build();
    }

    @Override
    long use(int type) {
      byte[] json = mapper.writeValueAsBytes(samples[type]);
      return json.length + sum(mapper.readValue(json, samples[type].getClass()));
    }
  }

  static final class Ours3 extends Stock3 {
    @Override
    void start() {
      mapper = JsonMapper.builder().addModule(new dev.fastinvoker.jackson3.InvokerModule()).build();
    }
  }

  static final class Blackbird3 extends Stock3 {
    @Override
    void start() {
      mapper =
          JsonMapper.builder()
              .addModule(new tools.jackson.module.blackbird.BlackbirdModule())
              .build();
    }
  }

  static final class Hand3 extends Job {
    @SuppressWarnings("NullAway.Init") // Making it is timed.
    private tools.jackson.core.json.JsonFactory factory;

    @Override
    void start() {
      factory = new tools.jackson.core.json.JsonFactory();
    }

    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$Jackson3");
    }

    @Override
    long use(int type) throws Exception {
      ByHand.Jackson3 codec = (ByHand.Jackson3) kept(type);
      ByteArrayOutputStream json = new ByteArrayOutputStream(256);
      try (var out = factory.createGenerator(tools.jackson.core.ObjectWriteContext.empty(), json)) {
        codec.write(samples[type], out);
      }
      try (var in =
          factory.createParser(tools.jackson.core.ObjectReadContext.empty(), json.toByteArray())) {
        return json.size() + sum(codec.read(in));
      }
    }
  }
}
