package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.internal.codegen.Handover;
import org.jspecify.annotations.Nullable;

/** The superclass of invokers that share a generated class. */
public abstract class GroupedInvoker extends BaseInvoker {
  /** Which of the class's switches has this member. */
  protected final int chunk;

  /** This member's case in that switch. */
  protected final int index;

  /** The number of its parameters. */
  protected final int count;

  /** Keeps the group's cache entry, if that is weak, for as long as any member is in use. */
  @Nullable Object siblings;

  /** For generated classes. */
  @SuppressWarnings("this-escape") // Nothing uses the instance before its class is initialized.
  protected GroupedInvoker() {
    this((Seed) Handover.seed());
    Handover.made(this);
  }

  private GroupedInvoker(Seed seed) {
    super(seed);
    this.chunk = seed.chunk;
    this.index = seed.index;
    this.count = seed.grant.callee.parameterTypes().size();
  }
}
