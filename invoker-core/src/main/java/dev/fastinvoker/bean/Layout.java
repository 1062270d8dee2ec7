package dev.fastinvoker.bean;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one accessor, with the access that its maker has.
 *
 * @param aliases properties that can be selected, but are not among the names
 */
record Layout(Class<?> type, List<Slot> slots, List<Slot> aliases, Use creator) {
  List<String> names() {
    return slots.stream().map(Slot::name).toList();
  }

  /** Returns the properties and the aliases by name. */
  Map<String, Slot> byName() {
    Map<String, Slot> all = new LinkedHashMap<>();
    slots.forEach(slot -> all.putIfAbsent(slot.name(), slot));
    aliases.forEach(slot -> all.putIfAbsent(slot.name(), slot));
    return all;
  }

  ValueChecks checks() {
    return new ValueChecks(type, names(), slots.stream().<Class<?>>map(Slot::writeClass).toList());
  }

  /** Returns the number of values that the constructor takes. */
  int parameterCount() {
    return creator.grant().callee.parameterTypes().size();
  }

  /** Returns the index of the property that gives one of the constructor's parameters. */
  int indexOfParameter(int parameter) {
    int index = 0;
    while (slots.get(index).parameter() != parameter) {
      index++;
    }
    return index;
  }

  /** Returns why not all properties can be read, or written; null if they can. */
  @Nullable String refusal(boolean writing) {
    for (Slot slot : slots) {
      Use use = writing ? slot.setter() : slot.getter();
      if (!use.exists()) {
        return Names.simple(type)
            + "."
            + slot.name()
            + " cannot be "
            + (writing ? "written" : "read")
            + ": "
            + use.refusal()
            + (slot.parameter() < 0 ? "; select the other properties" : "");
      }
    }
    return null;
  }

  /** Returns why no instance can be made of these properties, or null if one can. */
  @Nullable String refusalToCreate() {
    if (!creator.exists()) {
      return Names.simple(type) + " cannot be created: " + creator.refusal();
    } else if (parameterCount() == 0) {
      return refusal(true);
    }
    return parameterCount() == slots.size()
        ? null
        : Names.simple(type)
            + " cannot be created from "
            + names()
            + " alone: select all that "
            + creator.grant().callee
            + " takes";
  }

  List<Grant> grants() {
    List<Use> uses = new ArrayList<>();
    for (Slot slot : byName().values()) {
      Collections.addAll(uses, slot.getter(), slot.setter());
    }
    uses.add(creator);
    return uses.stream().filter(Use::exists).map(Use::grant).toList();
  }

  /** Returns what tells this layout from others of its type in a cache. */
  Object key() {
    List<Object> key = new ArrayList<>(List.of(creator.key(), slots.size()));
    for (Slot slot : Stream.concat(slots.stream(), aliases.stream()).toList()) {
      Collections.addAll(key, slot.name(), slot.getter().key(), slot.setter().key());
    }
    return key;
  }
}
