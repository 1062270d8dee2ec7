package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.support.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds methods under names that you choose, for a console, a script or a protocol. Commands that
 * share a name are overloads, and calls follow the rules of the table's dispatcher. A table is
 * thread-safe, and holds each command until you remove it.
 */
public final class CommandTable {
  /** Handles a name that is not registered. */
  @FunctionalInterface
  public interface Fallback {
    /** Returns the result of the call. */
    @Nullable Object call(String name, List<@Nullable Object> arguments);
  }

  private final DispatcherCache cache;
  private final Object writeLock = new Object();
  private final Map<String, Overloads> commands = new ConcurrentHashMap<>();
  private volatile @Nullable Fallback fallback;

  private CommandTable(Dispatcher dispatcher) {
    this.cache = dispatcher.cache;
  }

  /** Returns an empty table that calls public methods and converts no arguments. */
  public static CommandTable create() {
    return create(Dispatcher.create());
  }

  /** Returns an empty table with a dispatcher's access, allow-list and conversions. */
  public static CommandTable create(Dispatcher dispatcher) {
    return new CommandTable(dispatcher);
  }

  /**
   * Registers an invoker that needs no receiver. For an instance method, fix the receiver first
   * with {@code Functions.withReceiver}. The dispatcher's allow-list is not consulted for this
   * invoker.
   *
   * @throws IllegalArgumentException if the invoker needs a receiver, or if the name already has a
   *     command with these parameter types
   */
  public CommandTable register(String name, Invoker invoker) {
    if (invoker.needsReceiver()) {
      throw new IllegalArgumentException(
          invoker + " needs a receiver; give it one with Functions.withReceiver");
    }
    return add(Map.of(name, List.of(Candidates.of(invoker))));
  }

  /**
   * Registers each instance method of an object that the dispatcher allows, under the method's own
   * name. The methods that {@code Object} declares are left out.
   *
   * @throws IllegalArgumentException if there is no such method, or if one is already registered;
   *     then nothing is registered
   */
  public CommandTable registerAll(Object target) {
    return registerAll("", target);
  }

  /** Like {@link #registerAll(Object)}, with a prefix such as "user." before each name. */
  public CommandTable registerAll(String prefix, Object target) {
    Objects.requireNonNull(prefix, "prefix");
    AllowedMembers members = cache.scope(target.getClass(), ClassCandidates.Kind.METHOD);
    Map<String, List<Candidate>> found = new HashMap<>();
    for (String name : members.names(cache.policy)) {
      for (Candidate candidate : members.named(name, cache.policy).candidates) {
        if (candidate.needsReceiver() && !((MethodFamily) candidate.view).isObjectMethod()) {
          found.computeIfAbsent(prefix + name, n -> new ArrayList<>()).add(candidate.on(target));
        }
      }
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          Names.simple(target.getClass()) + " has no instance method that the dispatcher allows");
    }
    return add(found);
  }

  private CommandTable add(Map<String, List<Candidate>> added) {
    synchronized (writeLock) {
      Map<String, Overloads> next = new HashMap<>();
      added.forEach(
          (name, candidates) -> {
            Overloads earlier = commands.get(name);
            List<Candidate> all = new ArrayList<>(earlier == null ? List.of() : earlier.candidates);
            for (Candidate candidate : candidates) {
              if (all.stream().anyMatch(other -> other.types().equals(candidate.types()))) {
                throw new IllegalArgumentException(
                    "The command "
                        + name
                        + Names.list(candidate.types())
                        + " is already registered");
              }
              all.add(candidate);
            }
            next.put(name, new Overloads(name, CommandTable.class, all));
          });
      commands.putAll(next);
    }
    return this;
  }

  /** Removes all commands of a name, and returns whether there were any. */
  public boolean remove(String name) {
    synchronized (writeLock) {
      return name != null && commands.remove(name) != null;
    }
  }

  /** Sets the handler that is called for names that are not registered. */
  public CommandTable fallback(Fallback handler) {
    this.fallback = Objects.requireNonNull(handler, "handler");
    return this;
  }

  /** Returns each command as {@code name(int, String)}, sorted. */
  public List<String> signatures() {
    return commands.entrySet().stream()
        .flatMap(e -> signatures(e.getKey(), e.getValue()))
        .sorted()
        .toList();
  }

  private static Stream<String> signatures(String name, Overloads overloads) {
    return overloads.candidates.stream()
        .map(
            c ->
                name
                    + (c.variableArity
                        ? Names.list(c.types()).replace("[])", "...)")
                        : Names.list(c.types())));
  }

  /**
   * Calls a command. What it throws reaches the caller unchanged.
   *
   * @throws LinkException if the name is unknown and there is no fallback
   * @throws InvalidCallException if no overload fits, or several fit equally well
   */
  public @Nullable Object call(String name, @Nullable Object @Nullable ... args) {
    Overloads overloads = commands.get(Objects.requireNonNull(name, "name"));
    if (overloads != null) {
      return overloads.call(null, Arguments.orNone(args), cache.rules);
    }
    Fallback handler = fallback;
    if (handler != null) {
      return handler.call(
          name,
          Collections.<@Nullable Object>unmodifiableList(
              Arrays.<@Nullable Object>asList(Arguments.orNone(args))));
    }
    Map<String, Overloads> known = Map.copyOf(commands);
    List<String> choices =
        Names.nearest(name, known.keySet()).stream()
            .flatMap(near -> signatures(near, Objects.requireNonNull(known.get(near))))
            .sorted()
            .toList();
    throw new LinkException("There is no command " + Names.quote(name) + Names.didYouMean(choices));
  }
}
