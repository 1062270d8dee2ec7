package dev.fastinvoker.internal.access;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Callee;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Says why a member was refused, and what to pass or open. */
final class Refusals {
  private Refusals() {}

  static RuntimeException of(@Nullable Lookup caller, Member member, boolean setter) {
    Callee callee = Callee.of(member.getDeclaringClass(), member, setter);
    return new LinkException(callee + reason(caller, callee));
  }

  private static String reason(@Nullable Lookup caller, Callee callee) {
    Member member = callee.member();
    Class<?> type = member.getDeclaringClass();
    if (member instanceof Constructor<?> && Enum.class.isAssignableFrom(type)) {
      return ": an enum cannot be constructed; use its constants";
    } else if (member instanceof Constructor<?> && Modifier.isAbstract(type.getModifiers())) {
      return ": an abstract class cannot be constructed; use a concrete subclass";
    } else if (callee.writesFinalField()) {
      return Modifier.isStatic(member.getModifiers()) || type.isRecord() || type.isHidden()
          ? " is final and cannot be set: it is static, or belongs to a record or hidden class"
          : " is final; call setAccessible(true) on the field to set it";
    } else if (Exposure.isPublicToAll(member)
        || Exposure.isFlagged(member)
        || Exposure.isOpenToAll(type)) {
      return " is caller-sensitive; pass your own MethodHandles.lookup() as the first argument";
    } else if (caller != null && callee.isTooWideForHandle()) {
      return " has too many parameters for a Lookup to grant; call setAccessible(true) on it";
    }
    String module = type.getModule().getName();
    String name = type.getPackageName();
    Module asker = caller == null ? null : caller.lookupClass().getModule();
    if (asker != null && type.getModule().isOpen(name, asker)) {
      return " is not accessible to "
          + caller
          + ": module "
          + module
          + " opens "
          + name
          + " to it, but that lookup lacks the privileges to use this. Pass MethodHandles.lookup() as it is";
    }
    String reader =
        asker == null ? "<your module>" : asker.isNamed() ? asker.getName() : "ALL-UNNAMED";
    return " is not accessible"
        + (caller == null ? "" : " to " + caller)
        + ": module "
        + module
        + " does not open "
        + name
        + (caller == null ? " to everyone" : " to that lookup")
        + ". Pass MethodHandles.lookup() from inside that module, or call setAccessible(true) there;"
        + " or open the package ('opens "
        + name
        + "', or --add-opens "
        + module
        + "/"
        + name
        + "="
        + reader
        + ") and pass your own lookup";
  }
}
