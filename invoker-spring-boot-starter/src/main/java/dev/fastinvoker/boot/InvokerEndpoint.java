package dev.fastinvoker.boot;

import dev.fastinvoker.Warmup;
import java.util.List;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Shows which beans are on, and what has become of each type. */
@Endpoint(id = "fastinvoker")
final class InvokerEndpoint {
  /** Actuator writes it with a mapper of its own, whatever the application's settings are. */
  record Report(List<Survey.Part> beans, List<Warmup.Status> jobs)
      implements OperationResponseBody {}

  private final Survey survey;

  InvokerEndpoint(Survey survey) {
    this.survey = survey;
  }

  @ReadOperation
  public Report report() {
    return new Report(survey.parts(), Warmup.snapshot());
  }
}
