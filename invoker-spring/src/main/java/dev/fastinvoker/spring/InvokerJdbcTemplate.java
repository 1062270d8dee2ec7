package dev.fastinvoker.spring;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.row.SpringMappers;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.PreparedStatementSetter;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.support.JdbcAccessor;

/**
 * A {@link JdbcTemplate} that runs Spring's own row mappers on generated code, so that the code
 * which passes those mappers needs no change. This class needs {@code spring-jdbc}.
 *
 * <pre>{@code
 * JdbcTemplate jdbc = new InvokerJdbcTemplate(dataSource);
 * List<Owner> owners = jdbc.query("select * from owners", new BeanPropertyRowMapper<>(Owner.class));
 * }</pre>
 *
 * <p>It serves a mapper whose class is exactly {@link BeanPropertyRowMapper}, {@link
 * DataClassRowMapper} or {@link SimplePropertyRowMapper}. The values and exceptions are those of
 * that mapper, with the settings that it has when the query starts. Every other mapper, including a
 * subclass of these three, is called as usual. A {@code NamedParameterJdbcTemplate} or a {@code
 * JdbcClient} that is built on this template gains too.
 *
 * <p>The template logs under the name of {@code JdbcTemplate}, so your logging settings still
 * apply.
 */
public class InvokerJdbcTemplate extends JdbcTemplate {
  /** Creates a template whose data source is set later, by {@link #setDataSource}. */
  @SuppressWarnings("this-escape") // Only a field of the superclass is set.
  public InvokerJdbcTemplate() {
    prepare(this);
  }

  /** Creates a template that gets its connections from the given data source. */
  @SuppressWarnings("this-escape") // Only a field of the superclass is set.
  public InvokerJdbcTemplate(DataSource dataSource) {
    super(dataSource);
    prepare(this);
  }

  /**
   * Creates a template that gets its connections from the given data source.
   *
   * @param lazyInit whether the exception translator is created only when it is first needed
   */
  @SuppressWarnings("this-escape") // Only a field of the superclass is set.
  public InvokerJdbcTemplate(DataSource dataSource, boolean lazyInit) {
    super(dataSource, lazyInit);
    prepare(this);
  }

  /** Spring names the logger after the object's class, and offers no way to choose another. */
  private static void prepare(InvokerJdbcTemplate template) {
    Warmup.adaptersEnabled(); // A bad system property fails here, and not in the first query.
    Field logger = Internals.opened(JdbcAccessor.class, "logger", Log.class);
    if (logger != null && template.getClass() == InvokerJdbcTemplate.class) {
      try {
        logger.set(template, LogFactory.getLog(JdbcTemplate.class));
      } catch (IllegalAccessException finalFieldsAreProtected) {
        // The lines then appear under this class's name.
      }
    }
  }

  // Spring's other methods that take a row mapper pass it on to these.

  @Override
  public <T extends @Nullable Object> List<T> query(String sql, RowMapper<T> mapper) {
    return super.query(sql, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> List<T> query(
      PreparedStatementCreator creator, RowMapper<T> mapper) {
    return super.query(creator, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> List<T> query(
      String sql, @Nullable PreparedStatementSetter setter, RowMapper<T> mapper) {
    return super.query(sql, setter, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> List<T> query(
      String sql, @Nullable Object @Nullable [] args, int[] types, RowMapper<T> mapper) {
    return super.query(sql, args, types, SpringMappers.replace(mapper));
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // It is deprecated in Spring.
  public <T extends @Nullable Object> List<T> query(
      String sql, @Nullable Object @Nullable [] args, RowMapper<T> mapper) {
    return super.query(sql, args, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> List<T> query(
      String sql, RowMapper<T> mapper, @Nullable Object @Nullable ... args) {
    return super.query(sql, SpringMappers.replace(mapper), args);
  }

  @Override
  public <T extends @Nullable Object> T queryForObject(
      String sql, @Nullable Object @Nullable [] args, int[] types, RowMapper<T> mapper) {
    return super.queryForObject(sql, args, types, SpringMappers.replace(mapper));
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // It is deprecated in Spring.
  public <T extends @Nullable Object> T queryForObject(
      String sql, @Nullable Object @Nullable [] args, RowMapper<T> mapper) {
    return super.queryForObject(sql, args, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> T queryForObject(
      String sql, RowMapper<T> mapper, @Nullable Object @Nullable ... args) {
    return super.queryForObject(sql, SpringMappers.replace(mapper), args);
  }

  @Override
  public <T extends @Nullable Object> Stream<T> queryForStream(String sql, RowMapper<T> mapper) {
    return super.queryForStream(sql, SpringMappers.replace(mapper));
  }

  @Override
  public <T extends @Nullable Object> Stream<T> queryForStream(
      PreparedStatementCreator creator,
      @Nullable PreparedStatementSetter setter,
      RowMapper<T> mapper) {
    return super.queryForStream(creator, setter, SpringMappers.replace(mapper));
  }
}
