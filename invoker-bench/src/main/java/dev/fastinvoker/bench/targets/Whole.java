package dev.fastinvoker.bench.targets;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Code written by hand for one type: the fastest that an accessor, copier or mapper could be. */
public abstract class Whole {
  public abstract Object copy(Object bean);

  public abstract Object[] read(Object bean);

  public abstract void read(Object bean, Tape tape);

  public abstract Object create(Object[] values);

  public abstract Object create(Tape tape);

  public abstract Object map(ResultSet rows) throws SQLException;

  public void copyInto(Object bean, Object view) {
    throw new UnsupportedOperationException("A record cannot be written");
  }

  public void write(Object bean, Object[] values) {
    throw new UnsupportedOperationException("A record cannot be written");
  }

  public void fill(Object bean, Tape tape) {
    throw new UnsupportedOperationException("A record cannot be written");
  }

  /** Copies a bean to an immutable class. */
  public Object freeze(Object bean) {
    throw new UnsupportedOperationException("Only beans are copied so");
  }

  /** Copies what is not null. */
  public void patch(Object bean, Object view) {
    throw new UnsupportedOperationException("Only beans are copied so");
  }
}
