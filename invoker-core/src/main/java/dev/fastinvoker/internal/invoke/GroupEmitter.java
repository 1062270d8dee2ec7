package dev.fastinvoker.internal.invoke;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.Callee;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/**
 * Emits one class for many invokers, each of which is an instance:
 *
 * <pre>{@code
 * final class Orders$and63More$$InvokerGroup extends GroupedInvoker {
 *   public Object invoke(Object receiver, Object[] args) {
 *     expect(args, count);
 *     switch (chunk) {
 *       case 0: return chunk0(receiver, args[0], args[1]);
 *       ...
 *     }
 *   }
 *   // invoke2 goes to the same chunks.
 *
 *   private Object chunk0(Object receiver, Object a, Object b) {
 *     switch (index) {
 *       case 0: return ((Orders) receiver).add(Primitives.toInt(a), (String) b);
 *       ...
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>A call site then sees one class where it would see hundreds, and jumps through a table. The
 * members of a chunk take as many arguments, and failures are handled as in a single invoker.
 */
final class GroupEmitter {
  private static final int MOST_INPUTS = 400;

  /** These keep the outer switch compilable, and the constant pool within its limit. */
  private static final int MOST_CHUNKS = 64;

  private static final int MOST_CONSTANTS = 2500;

  /** Members that take as many arguments, and share a switch. */
  private static final class Chunk {
    final int number;
    final int count;
    final List<Reach> reaches = new ArrayList<>();
    final List<Callee> callees = new ArrayList<>();

    Chunk(int number, int count) {
      this.number = number;
      this.count = count;
    }

    boolean takesArray() {
      return count > BaseInvoker.MOST_WITHOUT_ARRAY;
    }
  }

  /**
   * A switch is compiled after some 5,000 calls, and JDK 17 inlines only what has run 250 times by
   * then. It is not static, since an initializer that fails in a full metaspace fails for good.
   */
  private final int mostCases = Runtime.version().feature() < 18 ? 16 : 32;

  private final Host host;
  private final List<Chunk> chunks = new ArrayList<>();
  private final Map<Integer, Chunk> openByCount = new HashMap<>();
  private final List<BaseInvoker.Seed> seeds = new ArrayList<>();

  private final Set<Class<?>> mentioned = new HashSet<>();

  /** The handles and types that may each need a constant, for the static initializer to set. */
  private int constants;

  private GroupEmitter(Host host) {
    this.host = host;
  }

  /** Returns the invokers, in as few classes as they fit, of the members that code can reach. */
  static List<BaseInvoker> generate(Host host, Collection<Grant> grants, boolean permanent) {
    List<BaseInvoker> made = new ArrayList<>();
    GroupEmitter emitter = new GroupEmitter(host);
    for (Grant grant : grants) {
      Reach reach = Reach.of(host, grant);
      while (reach != null && !emitter.add(grant, reach)) {
        emitter.define(permanent, made);
        emitter = new GroupEmitter(host);
      }
    }
    if (!emitter.seeds.isEmpty()) {
      emitter.define(permanent, made);
    }
    return made;
  }

  /** Adds a member, unless the class is full. */
  private boolean add(Grant grant, Reach reach) {
    int count = grant.callee.parameterTypes().size();
    Chunk chunk = openByCount.get(count);
    if (constants > MOST_CONSTANTS) {
      return false;
    } else if (chunk == null
        || chunk.reaches.size() >= Math.min(mostCases, MOST_INPUTS / (count + 4))) {
      if (chunks.size() == MOST_CHUNKS) {
        return false;
      }
      chunk = new Chunk(chunks.size(), count);
      chunks.add(chunk);
      openByCount.put(count, chunk);
    }
    constants += reach.route() == Route.DIRECT ? 0 : 1;
    for (int i = 0; i < reach.inputs.size(); i++) {
      Class<?> input = reach.inputs.get(i);
      constants += !input.isPrimitive() && mentioned.add(input) ? 1 : 0;
    }
    seeds.add(new BaseInvoker.Seed(grant, reach.route(), chunk.number, chunk.reaches.size()));
    chunk.reaches.add(reach);
    chunk.callees.add(grant.callee);
    return true;
  }

  private void define(boolean permanent, List<BaseInvoker> made) {
    Class<?> first = seeds.get(0).grant.callee.member().getDeclaringClass();
    String name = host.className(first, "and" + (seeds.size() - 1) + "More", "InvokerGroup");
    ClassBuilder type = new ClassBuilder(host, name, GroupedInvoker.class);
    BitSet counts = new BitSet();
    for (Chunk chunk : chunks) {
      emitChunk(type, chunk);
      counts.set(chunk.count);
    }
    emitEntry(type, 0, true);
    CallMethod.emitWrapped(type);
    for (int count = 0; count <= BaseInvoker.MOST_WITHOUT_ARRAY; count++) {
      if (counts.get(count)) {
        emitEntry(type, count, false);
      }
    }
    for (Object invoker : type.defineWithInstances(seeds, permanent)) {
      made.add((BaseInvoker) invoker);
    }
  }

  private void emitEntry(ClassBuilder type, int count, boolean array) {
    CallMethod method =
        new CallMethod(type, ACC_PUBLIC, array ? "invoke" : "invoke" + count, count, array);
    if (array) {
      Label checked = method.checking();
      method.code.load(0).field(GETFIELD, Code.nameOf(GroupedInvoker.class), "count", "I");
      method.expectCount();
      method.code.mark(checked);
    }
    Label[] cases = Code.labels(chunks.size());
    if (cases.length > 1) {
      method
          .code
          .load(0)
          .field(GETFIELD, Code.nameOf(GroupedInvoker.class), "chunk", "I")
          .select(cases, cases[0]);
    }
    for (Chunk chunk : chunks) {
      method.code.target(cases[chunk.number]);
      if (!array && chunk.count != count) {
        // Any failure will do: the handler finds the wrong count.
        Label checked = method.checking();
        method.code.op(ACONST_NULL).op(ATHROW).mark(checked);
        continue;
      }
      method.code.load(0).load(CallMethod.RECEIVER);
      method.arguments(chunk.count, chunk.takesArray());
      String descriptor = CallMethod.descriptor(chunk.count, chunk.takesArray());
      method.code.call(INVOKESPECIAL, type.name, "chunk" + chunk.number, descriptor).op(ARETURN);
    }
    method.end();
  }

  private static void emitChunk(ClassBuilder type, Chunk chunk) {
    CallMethod method =
        new CallMethod(type, ACC_PRIVATE, "chunk" + chunk.number, chunk.count, chunk.takesArray());
    Label[] cases = Code.labels(chunk.reaches.size());
    method
        .code
        .load(0)
        .field(GETFIELD, Code.nameOf(GroupedInvoker.class), "index", "I")
        .select(cases, cases[0]);
    for (int i = 0; i < cases.length; i++) {
      method.code.target(cases[i]);
      method.call(chunk.reaches.get(i), chunk.callees.get(i), null, false);
    }
    method.end();
  }
}
