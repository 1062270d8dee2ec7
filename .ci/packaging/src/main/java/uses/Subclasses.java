package uses;

import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Uses invoker-subclass, and prints a line for each use. */
public final class Subclasses {
  public static class Shop implements Serializable {
    private static final long serialVersionUID = 1L;

    int price(int amount) {
      return 3 * amount;
    }

    public int size() {
      return price(2);
    }
  }

  record Doubling() implements Interceptor, Serializable {
    @Override
    public Object intercept(Call call) throws Throwable {
      return call.method().getReturnType() == int.class ? 2 * (int) call.proceed() : call.proceed();
    }
  }

  private Subclasses() {}

  public static void main(String[] args) throws Exception {
    Subclass<Shop> shops = Subclass.of(Shop.class);
    List<Interceptor> doubling = List.of(new Doubling());
    System.out.println("own " + shops.create(doubling).size());
    System.out.println("jdk " + Subclass.of(ArrayList.class).create(doubling, List.of(1)).size());

    Shop later = shops.create(List.of());
    shops.setInterceptors(later, doubling);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(later);
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    System.out.println("read " + ((Shop) read).size());
  }
}
