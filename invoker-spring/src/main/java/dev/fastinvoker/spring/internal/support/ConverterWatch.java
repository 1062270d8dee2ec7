package dev.fastinvoker.spring.internal.support;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.util.ClassUtils;

/**
 * Tells with one look-up whether the converters of Spring's shared service may have changed. A
 * service empties its cache at each change, and reads a descriptor's type only on a miss.
 */
public final class ConverterWatch {
  /** The version of a service that is not watched: nothing learnt from it may be kept. */
  public static final long UNKNOWN = -1;

  /** A descriptor of {@code String} that only we ask about, and that counts the misses. */
  private static final class Probe extends TypeDescriptor {
    private static final long serialVersionUID = 1L;

    private final AtomicLong misses = new AtomicLong();

    Probe() {
      super(ResolvableType.forClass(String.class), String.class, null);
    }

    long versionOf(ConversionService service) {
      service.canConvert(this, this);
      return misses.get();
    }

    @Override
    public Class<?> getType() {
      misses.incrementAndGet();
      return String.class;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }

  /** Null if the service would keep our loader alive through it, or if it would miss a change. */
  private static final @Nullable Probe SHARED =
      ClassUtils.isCacheSafe(Probe.class, DefaultConversionService.class.getClassLoader())
              && seesChanges()
          ? new Probe()
          : null;

  private ConverterWatch() {}

  private static boolean seesChanges() {
    GenericConversionService trial = new GenericConversionService();
    Probe probe = new Probe();
    long before = probe.versionOf(trial);
    trial.removeConvertible(Void.class, Void.class);
    return probe.versionOf(trial) != before;
  }

  /** Returns a number that is new after each change, or {@link #UNKNOWN}. */
  public static long versionOf(@Nullable ConversionService service) {
    return SHARED != null
            && service != null
            && service == DefaultConversionService.getSharedInstance()
        ? SHARED.versionOf(service)
        : UNKNOWN;
  }
}
