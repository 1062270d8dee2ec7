package dev.fastinvoker.boot;

import dev.fastinvoker.jackson3.InvokerModule;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Adds the Jackson 3 module to Boot's mappers, and decorates Boot's own {@code JdbcClient}. The
 * properties {@code fastinvoker.jackson.enabled} and {@code fastinvoker.jdbc.enabled} turn off each
 * part.
 */
@AutoConfiguration(
    beforeName = "org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration")
public final class InvokerAutoConfiguration {
  private static final String JACKSON = "fastinvoker.jackson.enabled";

  InvokerAutoConfiguration() {}

  @Bean
  static SmartInitializingSingleton fastInvokerReport(ConfigurableListableBeanFactory beans) {
    return () -> {
      Log log = LogFactory.getLog(InvokerAutoConfiguration.class);
      if (log.isDebugEnabled()) {
        String jackson =
            beans.containsBeanDefinition("fastInvokerJacksonModule") ? "active" : "not added";
        String jdbc =
            beans.containsBeanDefinition("fastInvokerJdbcClientDecorator")
                    && beans.getBean(JdbcClientDecorator.class).isActive()
                ? "active"
                : "left alone";
        log.debug("Fast Invoker: Jackson module " + jackson + ", JdbcClient " + jdbc);
      }
    };
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.json.JsonMapper")
  @ConditionalOnMissingBean(type = "dev.fastinvoker.jackson3.InvokerModule")
  static class Jackson {
    @Bean
    @ConditionalOnBooleanProperty(name = JACKSON, matchIfMissing = true)
    InvokerModule fastInvokerJacksonModule() {
      return new InvokerModule();
    }

    @Bean
    @ConditionalOnBooleanProperty(name = JACKSON, havingValue = false)
    static ModuleRemover fastInvokerModuleRemover() {
      return new ModuleRemover();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.jdbc.core.simple.JdbcClient")
  @ConditionalOnBooleanProperty(name = "fastinvoker.jdbc.enabled", matchIfMissing = true)
  static class Jdbc {
    @Bean
    static JdbcClientDecorator fastInvokerJdbcClientDecorator(
        ConfigurableListableBeanFactory beans) {
      return new JdbcClientDecorator(beans);
    }
  }
}
