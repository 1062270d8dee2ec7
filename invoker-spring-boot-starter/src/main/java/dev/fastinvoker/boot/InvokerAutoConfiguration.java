package dev.fastinvoker.boot;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/**
 * Makes the JSON mappers, the {@code JdbcTemplate} and the {@code JdbcClient} that Spring Boot
 * creates use generated code. Beans that the application defines itself are not changed.
 *
 * <p>The property {@code fastinvoker.enabled=false} turns all of this off. The properties {@code
 * fastinvoker.jackson.enabled} and {@code fastinvoker.jdbc.enabled} turn off one part each. One log
 * line at the start says what is on.
 */
@AutoConfiguration
public final class InvokerAutoConfiguration {
  InvokerAutoConfiguration() {}

  @Bean
  static StatusLog fastInvokerReport(ConfigurableListableBeanFactory beans, Environment settings) {
    return new StatusLog(new Survey(beans, Switches.of(settings)));
  }

  /** Spring AOT evaluates conditions at build time, but a switch may be turned off at any start. */
  private static boolean isStillOn(Environment settings) {
    return Switches.of(settings).jackson() == null;
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = JacksonMappers.VERSION_3)
  static class Jackson {
    @Bean
    @Conditional(Switches.JacksonIsOn.class)
    @ConditionalOnMissingBean
    dev.fastinvoker.jackson3.@Nullable InvokerModule fastInvokerJacksonModule(
        Environment settings) {
      return isStillOn(settings) ? new dev.fastinvoker.jackson3.InvokerModule() : null;
    }

    @Bean
    static ModuleRemover fastInvokerModuleRemover(ConfigurableListableBeanFactory beans) {
      return new ModuleRemover(beans);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = JacksonMappers.VERSION_2)
  static class Jackson2 {
    @Bean
    @Conditional(Switches.JacksonIsOn.class)
    @ConditionalOnMissingBean
    dev.fastinvoker.jackson.@Nullable InvokerModule fastInvokerJackson2Module(
        Environment settings) {
      return isStillOn(settings) ? new dev.fastinvoker.jackson.InvokerModule() : null;
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = JdbcBeans.TEMPLATE)
  static class Jdbc {
    @Bean
    static JdbcBeans fastInvokerJdbcBeans(
        ConfigurableListableBeanFactory beans, Environment settings) {
      return new JdbcBeans(beans, Switches.of(settings));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
  @Conditional(Switches.StarterIsOn.class)
  static class Actuator {
    @Bean
    @ConditionalOnAvailableEndpoint
    InvokerEndpoint fastInvokerEndpoint(
        ConfigurableListableBeanFactory beans, Environment settings) {
      return new InvokerEndpoint(new Survey(beans, Switches.of(settings)));
    }
  }
}
