package dev.fastinvoker.internal.layout;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.invoke.ChainedSetters;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one accessor, with the access that its maker has. Names may repeat.
 *
 * @param aliases properties that can be selected, but are not among the names
 * @param chosen whether a framework chose the members
 */
public record Layout(
    Class<?> type, List<Slot> slots, List<Slot> aliases, Use creator, boolean chosen) {
  Layout(Class<?> type, List<Slot> slots, Use creator) {
    this(type, slots, List.of(), creator, false);
  }

  public List<String> names() {
    String[] names = new String[slots.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = slots.get(i).name();
    }
    return List.of(names);
  }

  /** Returns the properties and the aliases by name; of several, the first. */
  public Map<String, Slot> byName() {
    Map<String, Slot> all = new LinkedHashMap<>();
    for (Slot slot : withAliases()) {
      all.putIfAbsent(slot.name(), slot);
    }
    return all;
  }

  private List<Slot> withAliases() {
    List<Slot> all = new ArrayList<>(slots);
    all.addAll(aliases);
    return all;
  }

  /** Returns the property of a name in {@link #byName}, or throws {@link LinkException}. */
  public Slot find(Map<String, Slot> byName, String name) {
    Slot slot = byName.get(Objects.requireNonNull(name, "name"));
    if (slot == null) {
      throw new LinkException(
          Names.simple(type)
              + " has no property "
              + Names.quote(name)
              + Names.didYouMean(Names.nearest(name, byName.keySet())));
    }
    return slot;
  }

  /** Returns the layout of some properties, or throws {@link LinkException}. */
  public Layout select(String[] names) {
    Map<String, Slot> known = byName();
    Map<String, Slot> selected = new LinkedHashMap<>();
    for (String name : names) {
      if (selected.put(name, find(known, name)) != null) {
        throw new LinkException(Names.simple(type) + "." + name + " is selected twice");
      }
    }
    return new Layout(type, List.copyOf(selected.values()), List.of(), creator, chosen);
  }

  public ValueChecks checks() {
    List<Class<?>> types = new ArrayList<>();
    for (Slot slot : slots) {
      types.add(slot.writeClass());
    }
    return new ValueChecks(type, names(), types);
  }

  /** Returns the class of the objects to read or write. A protected member may narrow it. */
  public Class<?> receiver(boolean writing) {
    Class<?> receiver = type;
    for (Slot slot : slots) {
      Use use = writing ? slot.setter() : slot.getter();
      if (use.exists() && receiver.isAssignableFrom(use.grant().owner())) {
        receiver = use.grant().owner();
      }
    }
    return receiver;
  }

  /**
   * Returns whether a setter's result must be checked. A copy promises that each value arrives, and
   * so doubts more than an accessor does. What a framework chose is its own affair.
   */
  public boolean watches(int index, boolean copying) {
    Member setter = slots.get(index).setter().grant().callee.member();
    return !chosen
        && (copying ? ChainedSetters.isDoubtful(setter) : ChainedSetters.mayReturnTwin(setter));
  }

  /** Returns the types of the values that the constructor takes. */
  public List<Class<?>> parameterTypes() {
    return creator.grant().callee.parameterTypes();
  }

  /** Returns the index of the property that gives one of the constructor's parameters, or -1. */
  public int indexOfParameter(int parameter) {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).parameter() == parameter) {
        return i;
      }
    }
    return -1;
  }

  /** Returns whether all properties can be read, or written. */
  public boolean allows(boolean writing) {
    return firstRefused(writing) == null;
  }

  private @Nullable Slot firstRefused(boolean writing) {
    for (Slot slot : slots) {
      if (!(writing ? slot.setter() : slot.getter()).exists()) {
        return slot;
      }
    }
    return null;
  }

  /** Returns why not all properties can be read, or written; null if they can. */
  public @Nullable String refusal(boolean writing) {
    Slot slot = firstRefused(writing);
    return slot == null
        ? null
        : Names.simple(type)
            + "."
            + slot.name()
            + " cannot be "
            + (writing ? "written" : "read")
            + ": "
            + (writing ? slot.setter() : slot.getter()).refusal()
            + (slot.parameter() < 0 ? "; select the other properties" : "");
  }

  /** Returns why there can be no new instance to put these properties in, or null. */
  @Nullable String refusalToConstruct() {
    if (!creator.exists()) {
      return Names.simple(type) + " cannot be created: " + creator.refusal();
    }
    return receiver(true) == type
        ? null
        : Names.simple(type)
            + " cannot be created: that lookup may use its protected members only on a "
            + Names.simple(receiver(true));
  }

  /** Returns why no instance can be made of these properties, or null if one can. */
  public @Nullable String refusalToCreate() {
    String refusal = refusalToConstruct();
    if (refusal != null || parameterTypes().isEmpty()) {
      return refusal != null ? refusal : refusal(true);
    }
    boolean complete = parameterTypes().size() == slots.size();
    for (int i = 0; complete && i < slots.size(); i++) {
      complete = indexOfParameter(i) >= 0;
    }
    return complete
        ? null
        : Names.simple(type)
            + " cannot be created from "
            + names()
            + " alone: select all that "
            + creator.grant().callee
            + " takes";
  }

  /** Returns whether a lookup could add nothing: all that the type has is granted. */
  public boolean isComplete() {
    return creator.exists() && allows(false) && (type.isRecord() || allows(true));
  }

  /** Returns whether it holds only what a caller without a lookup would get. */
  public boolean isForEveryone() {
    for (Grant grant : grants()) {
      if (!grant.forEveryone) {
        return false;
      }
    }
    return true;
  }

  public List<Grant> grants() {
    List<Grant> grants = new ArrayList<>();
    for (Slot slot : withAliases()) {
      slot.getter().addTo(grants);
      slot.setter().addTo(grants);
    }
    creator.addTo(grants);
    return grants;
  }

  /** Returns what tells this layout from others of its type in a cache. */
  public Object key() {
    List<Object> key = new ArrayList<>(List.of(creator.key(), slots.size(), chosen));
    for (Slot slot : withAliases()) {
      Collections.addAll(key, slot.name(), slot.getter().key(), slot.setter().key());
    }
    return key;
  }
}
