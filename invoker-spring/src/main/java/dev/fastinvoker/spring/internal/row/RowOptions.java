package dev.fastinvoker.spring.internal.row;

import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;

/** A mapper's options. {@link Dialect#SIMPLE} has only the service, which it never lacks. */
public record RowOptions(
    @Nullable ConversionService service, boolean checksFullyPopulated, boolean defaultsPrimitives) {
  /** Those of a new mapper. */
  public static final RowOptions USUAL =
      new RowOptions(DefaultConversionService.getSharedInstance(), false, false);

  public static RowOptions of(BeanPropertyRowMapper<?> mapper) {
    return new RowOptions(
        mapper.getConversionService(),
        mapper.isCheckFullyPopulated(),
        mapper.isPrimitivesDefaultedForNullValue());
  }

  boolean areUsual() {
    return service == USUAL.service && !checksFullyPopulated && !defaultsPrimitives;
  }

  <M extends BeanPropertyRowMapper<?>> M applyTo(M mapper) {
    mapper.setConversionService(service);
    mapper.setCheckFullyPopulated(checksFullyPopulated);
    mapper.setPrimitivesDefaultedForNullValue(defaultsPrimitives);
    return mapper;
  }
}
