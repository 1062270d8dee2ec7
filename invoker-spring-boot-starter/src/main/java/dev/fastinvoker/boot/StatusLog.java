package dev.fastinvoker.boot;

import dev.fastinvoker.Warmup;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Logs one line at the start, and at DEBUG one for each type that is generated or left. */
final class StatusLog implements SmartInitializingSingleton, DisposableBean {
  private final Log log = LogFactory.getLog(InvokerAutoConfiguration.class);
  private final Survey survey;
  private @Nullable Runnable stopListening;

  StatusLog(Survey survey) {
    this.survey = survey;
  }

  @Override
  public void afterSingletonsInstantiated() {
    Switches switches = survey.switches;
    List<Survey.Part> parts = survey.parts();
    String text = parts.stream().map(StatusLog::describe).collect(Collectors.joining(". "));
    boolean idle = parts.stream().allMatch(part -> part.state() == Survey.State.OFF);
    if (idle && switches.starter() != null) {
      log.info("Fast Invoker is off: " + switches.starter() + ".");
    } else if (parts.isEmpty()) {
      log.warn(
          "Fast Invoker has nothing to speed up: there is no Jackson mapper, JdbcTemplate or"
              + " JdbcClient among the beans.");
    } else if (idle && !isWanted(parts)) {
      log.warn("Fast Invoker has nothing to speed up: " + text + ".");
    } else {
      log.info("Fast Invoker: " + text + ".");
    }
    if (switches.starter() == null) {
      stopListening = Warmup.listen(this::tell);
      if (log.isDebugEnabled()) {
        Warmup.snapshot().forEach(this::tell); // Some types turn hot while the application starts.
      }
    }
  }

  /** Returns whether each part is off only because a property says so. */
  private boolean isWanted(List<Survey.Part> parts) {
    return parts.stream()
        .map(Survey.Part::reason)
        .allMatch(
            why -> why.equals(survey.switches.jackson()) || why.equals(survey.switches.jdbc()));
  }

  private static String describe(Survey.Part part) {
    return part.kind()
        + " '"
        + part.bean()
        + "' is "
        + part.state().name().toLowerCase(Locale.ROOT)
        + because(part.reason());
  }

  private void tell(Warmup.Status status) {
    if (status.state() != Warmup.State.WAITING && log.isDebugEnabled()) {
      log.debug(
          status.type()
              + ", "
              + status.job()
              + ": "
              + status.state().name().toLowerCase(Locale.ROOT)
              + because(status.reason()));
    }
  }

  private static String because(String reason) {
    return reason.isEmpty() ? "" : " (" + reason + ")";
  }

  @Override
  public void destroy() {
    if (stopListening != null) {
      stopListening.run();
    }
  }
}
