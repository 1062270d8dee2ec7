package dev.fastinvoker.bench.application;

import dev.fastinvoker.spring.InvokerBeanUtils;
import dev.fastinvoker.spring.InvokerRowMapper;
import java.util.List;
import java.util.function.BiConsumer;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Each use is a query of two rows with a new mapper, or a copy to a bean of another type. */
final class SpringJobs {
  private SpringJobs() {}

  abstract static class Rows extends Job {
    private static final String QUERY = "select * from models";

    private final JdbcTemplate jdbc =
        new JdbcTemplate(
            new SingleConnectionDataSource("jdbc:h2:mem:;OPTIMIZE_REUSE_RESULTS=FALSE", true));

    @Override
    void prepare() throws Exception {
      super.prepare();
      jdbc.execute(
          "create table models (active boolean, cents bigint, city varchar, count int, id int, name varchar, note varchar, rank int, status varchar, weight double precision)");
      jdbc.execute(
          "insert into models select true, x, 'city', 2, 3, 'name', 'note', 4, 'open', 2.5 from system_range(1, 2)");
      jdbc.queryForList(QUERY);
    }

    abstract RowMapper<?> mapper(int type) throws Exception;

    @Override
    final long use(int type) throws Exception {
      List<?> found = jdbc.query(QUERY, mapper(type));
      return sum(found.get(0)) + sum(found.get(1));
    }
  }

  static final class StockRows extends Rows {
    @Override
    RowMapper<?> mapper(int type) {
      return new DataClassRowMapper<>(samples[type].getClass());
    }
  }

  static final class OurRows extends Rows {
    @Override
    RowMapper<?> mapper(int type) {
      return new InvokerRowMapper<>(samples[type].getClass());
    }
  }

  static final class HandRows extends Rows {
    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$Rows");
    }

    @Override
    RowMapper<?> mapper(int type) throws Exception {
      return (RowMapper<?>) kept(type);
    }
  }

  abstract static class Copies extends Job {
    final Object[] views = new Object[TYPES];

    @Override
    void prepare() throws Exception {
      super.prepare();
      for (int i = 0; i < TYPES; i++) {
        views[i] = instance("View" + i);
      }
    }
  }

  static final class StockCopies extends Copies {
    @Override
    long use(int type) {
      BeanUtils.copyProperties(samples[type], views[type]);
      return sum(views[type]);
    }
  }

  static final class OurCopies extends Copies {
    @Override
    long use(int type) {
      InvokerBeanUtils.copyProperties(samples[type], views[type]);
      return sum(views[type]);
    }
  }

  static final class HandCopies extends Copies {
    @Override
    Object make(int type) throws ReflectiveOperationException {
      return instance("Hand" + type + "$Copy");
    }

    @Override
    @SuppressWarnings("unchecked") // It was written for these two classes.
    long use(int type) throws Exception {
      ((BiConsumer<Object, Object>) kept(type)).accept(samples[type], views[type]);
      return sum(views[type]);
    }
  }
}
