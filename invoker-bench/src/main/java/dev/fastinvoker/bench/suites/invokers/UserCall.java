package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Proxies;
import java.io.File;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method of the user's own, with a receiver and arguments made from text. */
public final class UserCall {
  /** Text for a call. A null receiver is made by the constructor without parameters. */
  public record Description(
      String classPath, String signature, @Nullable String receiver, List<String> arguments) {
    private static final String PROPERTY = "dev.fastinvoker.bench.call";

    /** Returns the JVM option that carries this to a fork, whatever characters it has. */
    public String asJvmOption() {
      Stream<String> head = Stream.of(classPath, signature, receiver == null ? "" : "=" + receiver);
      return "-D"
          + PROPERTY
          + "="
          + Stream.concat(head, arguments.stream())
              .map(s -> URLEncoder.encode(s, StandardCharsets.UTF_8))
              .collect(Collectors.joining(","));
    }

    /** Without the option, as under plain JMH, this is a call of a JDK method. */
    static Description ofThisFork() {
      String text = System.getProperty(PROPERTY, ",Math#max(int%2Cint),,1,2");
      List<String> parts =
          Stream.of(text.split(",", -1))
              .map(s -> URLDecoder.decode(s, StandardCharsets.UTF_8))
              .toList();
      return new Description(
          parts.get(0),
          parts.get(1),
          parts.get(2).isEmpty() ? null : parts.get(2).substring(1),
          parts.subList(3, parts.size()));
    }
  }

  final Method method;
  final @Nullable Object receiver;
  @Nullable Object[] args = {};
  @Nullable Object result;

  /**
   * Resolves a call, and makes it once.
   *
   * @throws IllegalArgumentException if the class, signature or an argument is wrong, or the call
   *     throws
   */
  public UserCall(Description text) {
    Dispatcher dispatcher = Dispatcher.builder().includeNonPublic().convertArguments().build();
    try {
      Invoker invoker = dispatcher.find(loader(text.classPath()), text.signature());
      if (!(invoker.member() instanceof Method found)) {
        throw new LinkException(invoker + " is not a method");
      }
      method = found;
      receiver =
          invoker.needsReceiver()
              ? receiver(dispatcher, found.getDeclaringClass(), text.receiver())
              : null;
      Invoker recording =
          Proxies.intercept(
              Functions.withReceiver(invoker, receiver),
              call -> {
                args = call.arguments().toArray();
                return call.proceed();
              });
      result =
          CommandTable.create(dispatcher)
              .register(found.getName(), recording)
              .call(found.getName(), text.arguments().toArray());
    } catch (LinkException | InvalidCallException e) {
      throw e;
    } catch (Exception | LinkageError e) {
      throw new IllegalArgumentException("Calling " + text.signature() + " threw " + e, e);
    }
  }

  private static Object receiver(Dispatcher dispatcher, Class<?> type, @Nullable String text) {
    try {
      return text == null ? dispatcher.construct(type) : dispatcher.construct(type, text);
    } catch (LinkException | InvalidCallException e) {
      throw new LinkException("Cannot make a receiver (see --receiver): " + e.getMessage(), e);
    }
  }

  private static ClassLoader loader(String classPath) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        if (!Files.exists(Path.of(entry))) {
          throw new LinkException("The class path entry " + entry + " does not exist");
        }
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }
}
