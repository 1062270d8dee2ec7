package dev.fastinvoker.internal.invoke;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.Callee;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A generated method that takes a receiver and boxed arguments, in an array or one by one, and
 * holds the calls of one or more members.
 */
final class CallMethod {
  static final int RECEIVER = 1;

  private static final int ARGUMENTS = 2;

  private static final String REJECT =
      "(" + Code.OBJECT + Code.OBJECT + Code.ARRAY + ")Ljava/lang/Throwable;";
  private static final String FAILED = "(" + Code.OBJECT + Code.OBJECT + ")Ljava/lang/Throwable;";

  final Code code;
  private final String owner;
  private final int count;
  private final boolean array;
  private final Label rejected = new Label();
  private @Nullable Label failed;
  private boolean rejects;
  private int widest;

  /**
   * The cases of a switch share the boxing of their results, which is most of their machine code.
   */
  private final Map<Class<?>, Label> boxings = new LinkedHashMap<>();

  CallMethod(ClassBuilder type, int access, String name, int count, boolean array) {
    this.code = type.method(access, name, descriptor(count, array));
    this.owner = type.name;
    this.count = count;
    this.array = array;
    this.widest = count;
  }

  static String descriptor(int count, boolean array) {
    return "(" + Code.OBJECT + (array ? Code.ARRAY : Code.OBJECT.repeat(count)) + ")" + Code.OBJECT;
  }

  /**
   * Starts a range in which a failure means that the call does not fit; mark the result to end it.
   */
  Label checking() {
    Label start = new Label();
    Label end = new Label();
    rejects = true;
    code.guard(start, end, rejected).mark(start);
    return end;
  }

  /** Pops a count, and checks the array's length against it. */
  void expectCount() {
    code.load(ARGUMENTS)
        .op(SWAP)
        .call(INVOKESTATIC, Code.nameOf(BaseInvoker.class), "expect", "(" + Code.ARRAY + "I)V");
  }

  /** The same in line. Any failure will do, since the handler finds the wrong count. */
  private void compareCount() {
    Label right = new Label();
    if (count == 0) {
      code.load(ARGUMENTS).jump(IFNULL, right);
    }
    code.load(ARGUMENTS).op(ARRAYLENGTH).push(count).jump(IF_ICMPEQ, right);
    code.op(ACONST_NULL).op(ATHROW).target(right);
  }

  Code argument(int index) {
    return array ? code.load(ARGUMENTS).element(index) : code.load(ARGUMENTS + index);
  }

  /** Pushes the whole array, or each argument, to pass them on. */
  void arguments(int passed, boolean asArray) {
    for (int i = 0; i < (asArray ? 0 : passed); i++) {
      argument(i);
    }
    if (asArray) {
      code.load(ARGUMENTS);
    }
  }

  /**
   * Emits one member's call, from its checks to the return.
   *
   * @param open the types that the caller gives
   * @param fixed the inputs that come from a partial invoker's values instead, or null
   * @param alone whether it is the only one, as opposed to a case of a switch
   */
  void call(Reach reach, Callee open, @Nullable BitSet fixed, boolean alone) {
    boolean receiver = open.receiverType() != null;
    widest = Math.max(widest, reach.inputs.size());
    boolean counts = alone && array;
    Label checked = counts || !reach.inputs.isEmpty() ? checking() : new Label();
    if (counts) {
      compareCount();
    }
    reach.begin(code);
    for (int i = 0, next = 0; i < reach.inputs.size(); i++) {
      if (fixed != null && fixed.get(i)) {
        code.load(0).field(GETFIELD, owner, "values", Code.ARRAY).element(i);
      } else if (i == 0 && receiver) {
        code.load(RECEIVER);
      } else {
        argument(next++);
      }
      reach.input(code, i, Object.class);
    }

    // What is thrown from here on is the member's.
    Label returned = new Label();
    failed = failed != null ? failed : new Label();
    code.guard(checked, returned, failed).mark(checked);
    Class<?> result = reach.call(code);
    code.mark(returned);
    if (alone || !result.isPrimitive() || result == void.class) {
      code.convert(result, Object.class).op(ARETURN);
    } else {
      boxings.putIfAbsent(result, new Label());
      code.jump(GOTO, boxings.get(result));
    }
  }

  /** Emits the handlers, which leave it to the base class to say what is wrong. */
  void end() {
    for (Map.Entry<Class<?>, Label> boxing : boxings.entrySet()) {
      code.target(boxing.getValue(), boxing.getKey());
      code.convert(boxing.getKey(), Object.class).op(ARETURN);
    }
    if (failed != null) {
      code.handler(failed).load(0).op(SWAP).load(RECEIVER);
      code.call(INVOKEVIRTUAL, Code.nameOf(BaseInvoker.class), "pass", FAILED).op(ATHROW);
    }
    if (rejects) {
      emitRejection();
    }
    code.end(2 * widest + 8, ARGUMENTS + (array ? 1 : count));
  }

  private void emitRejection() {
    code.handler(rejected).load(0).op(SWAP).load(RECEIVER);
    if (array) {
      code.load(ARGUMENTS);
    } else {
      code.push(count).type(ANEWARRAY, "java/lang/Object");
      for (int i = 0; i < count; i++) {
        code.op(DUP).push(i).load(ARGUMENTS + i).op(AASTORE);
      }
    }
    code.call(INVOKEVIRTUAL, Code.nameOf(BaseInvoker.class), "reject", REJECT).op(ATHROW);
  }

  /** Repeats the base class's invokeWrapped, whose call of invoke all classes would share. */
  static void emitWrapped(ClassBuilder type) {
    String descriptor = descriptor(0, true);
    Code code = type.method("invokeWrapped", descriptor);
    Label start = new Label();
    Label failed = new Label();
    code.guard(start, failed, failed).mark(start).load(0).load(RECEIVER).load(ARGUMENTS);
    code.call(INVOKEVIRTUAL, type.name, "invoke", descriptor).op(ARETURN);
    code.handler(failed).load(0).op(SWAP).load(RECEIVER);
    code.call(INVOKEVIRTUAL, Code.nameOf(BaseInvoker.class), "wrap", FAILED).op(ATHROW).end(3, 3);
  }
}
