package dev.fastinvoker.dispatch;

import org.jspecify.annotations.Nullable;

/**
 * Finds overloads by class, kind and name in one probe, where the cache's loader-safe cache takes
 * three. It holds its classes strongly, so it is only for those that outlive the library.
 */
final class NameIndex {
  private record Entry(
      Class<?> owner, ClassCandidates.Kind kind, String name, Overloads overloads) {}

  /**
   * Open addressing, at most a quarter full. A reader that misses a new entry only adds it again.
   */
  private volatile @Nullable Entry[] table = new Entry[16];

  private int size;

  @Nullable Overloads get(Class<?> owner, ClassCandidates.Kind kind, String name) {
    @Nullable Entry[] entries = table;
    for (int i = hash(owner, name); ; i++) {
      Entry entry = entries[i & (entries.length - 1)];
      if (entry == null) {
        return null;
      } else if (entry.owner() == owner && entry.kind() == kind && name.equals(entry.name())) {
        return entry.overloads();
      }
    }
  }

  synchronized void add(
      Class<?> owner, ClassCandidates.Kind kind, String name, Overloads overloads) {
    if (get(owner, kind, name) != null) {
      return;
    }
    if (++size > table.length / 4) {
      @Nullable Entry[] grown = new Entry[2 * table.length];
      for (Entry entry : table) {
        if (entry != null) {
          insert(grown, entry);
        }
      }
      table = grown;
    }
    insert(table, new Entry(owner, kind, name, overloads));
  }

  private static void insert(@Nullable Entry[] entries, Entry entry) {
    int i = hash(entry.owner(), entry.name());
    while (entries[i & (entries.length - 1)] != null) {
      i++;
    }
    entries[i & (entries.length - 1)] = entry;
  }

  /** Similar names have neighbouring hash codes, which would form runs unless they were mixed. */
  private static int hash(Class<?> owner, String name) {
    return ((owner.hashCode() + name.hashCode()) * 0x9E3779B9) >>> 8;
  }
}
