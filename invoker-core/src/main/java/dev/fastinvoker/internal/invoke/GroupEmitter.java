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
 *     switch (chunk) {
 *       case 0: expect(this, args, 2); return chunk0(receiver, args[0], args[1]);
 *       ...
 *     }
 *   }
 *   // invoke2 goes to the same chunks.
 *
 *   private Object chunk0(Object receiver, Object a, Object b) {
 *     expect(receiver, null, 0);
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
  /**
   * A switch is compiled after some 5,000 calls, and JDK 17 inlines only what has run 250 times by
   * then.
   */
  private static final int MOST_CASES = Runtime.version().feature() < 18 ? 16 : 32;

  private static final int MOST_INPUTS = 400;

  /** These keep the outer switch compilable, and the constant pool within its limit. */
  private static final int MOST_CHUNKS = 64;

  private static final int MOST_CONSTANTS = 2500;

  private static final String GROUPED = "dev/fastinvoker/internal/invoke/GroupedInvoker";

  /** Members of one shape that share a switch. */
  private static final class Chunk {
    final int number;
    final int count;
    final boolean receiver;
    final List<Reach> reaches = new ArrayList<>();
    final List<Callee> callees = new ArrayList<>();

    Chunk(int number, int count, boolean receiver) {
      this.number = number;
      this.count = count;
      this.receiver = receiver;
    }

    boolean takesArray() {
      return count > BaseInvoker.MOST_WITHOUT_ARRAY;
    }
  }

  private final Host host;
  private final List<Chunk> chunks = new ArrayList<>();
  private final Map<Integer, Chunk> openByShape = new HashMap<>();
  private final List<BaseInvoker.Seed> seeds = new ArrayList<>();

  private final Set<Class<?>> mentioned = new HashSet<>();

  /** The handles and types that may each need a constant, for the static initializer to set. */
  private int constants;

  GroupEmitter(Host host) {
    this.host = host;
  }

  /** Adds a member, unless the class is full. */
  boolean add(Grant grant, Reach reach) {
    int count = grant.callee.parameterTypes().size();
    boolean receiver = grant.callee.receiverType() != null;
    Integer shape = 2 * count + (receiver ? 1 : 0);
    Chunk chunk = openByShape.get(shape);
    if (constants > MOST_CONSTANTS) {
      return false;
    } else if (chunk == null
        || chunk.reaches.size() >= Math.min(MOST_CASES, MOST_INPUTS / (count + 4))) {
      if (chunks.size() == MOST_CHUNKS) {
        return false;
      }
      chunk = new Chunk(chunks.size(), count, receiver);
      chunks.add(chunk);
      openByShape.put(shape, chunk);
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

  /** Defines the class, and returns the invokers in the order added. */
  List<Object> generate(boolean permanent) {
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
    return type.defineWithInstances(seeds, permanent);
  }

  private void emitEntry(ClassBuilder type, int count, boolean array) {
    CallMethod method =
        new CallMethod(type, ACC_PUBLIC, array ? "invoke" : "invoke" + count, count, array);
    Label[] cases = Code.labels(chunks.size());
    if (cases.length > 1) {
      method.code.load(0).field(GETFIELD, GROUPED, "chunk", "I").select(cases, cases[0]);
    }
    for (Chunk chunk : chunks) {
      method.code.target(cases[chunk.number]);
      if (!array && chunk.count != count) {
        // Any failure will do: the handler finds the wrong count.
        Label checked = method.checking();
        method.code.op(ACONST_NULL).op(ATHROW).mark(checked);
        continue;
      } else if (array) {
        Label checked = method.checking();
        method.expect(false, chunk.count);
        method.code.mark(checked);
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
    Label checked = method.checking();
    method.expect(chunk.receiver, chunk.count);
    Label[] cases = Code.labels(chunk.reaches.size());
    method
        .code
        .mark(checked)
        .load(0)
        .field(GETFIELD, GROUPED, "index", "I")
        .select(cases, cases[0]);
    for (int i = 0; i < cases.length; i++) {
      method.code.target(cases[i]);
      method.call(chunk.reaches.get(i), chunk.callees.get(i), null, false);
    }
    method.end();
  }
}
