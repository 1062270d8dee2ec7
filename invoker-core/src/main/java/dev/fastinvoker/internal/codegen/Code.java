package dev.fastinvoker.internal.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The body of one generated method. It uses only what ASM 7.1 has. */
public final class Code {
  /** The descriptor of {@code Object}. */
  public static final String OBJECT = "Ljava/lang/Object;";

  /** The descriptor of {@code Object[]}. */
  public static final String ARRAY = "[Ljava/lang/Object;";

  private static final Object[] NONE = {};
  private static final Object[] CAUGHT = {"java/lang/Object"};

  /** Spares each member of a group the building and hashing of these texts. */
  private static final Map<Class<?>, String[]> BOXING = new ConcurrentHashMap<>();

  private final MethodVisitor out;
  private final Host host;
  private final String self;
  private final Map<Object, Integer> constants;

  /** The class that the verifier knows each local variable to have, by {@link #loadAs}. */
  private final Map<Integer, Class<?>> narrowed = new HashMap<>();

  Code(MethodVisitor out, Host host, String self, Map<Object, Integer> constants) {
    this.out = out;
    this.host = host;
    this.self = self;
    this.constants = constants;
  }

  /** Returns a class's internal name. */
  public static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** Returns the number of local variables or stack entries that a value takes. */
  public static int slots(Class<?> type) {
    return type == long.class || type == double.class ? 2 : 1;
  }

  /** Returns a primitive type unchanged, and {@code Object} for any other. */
  public static Class<?> erased(Class<?> type) {
    return type.isPrimitive() ? type : Object.class;
  }

  /** Instructions for int, long, float, double and references follow each other in that order. */
  private static int kind(Class<?> type) {
    if (!type.isPrimitive()) {
      return 4;
    }
    return type == long.class ? 1 : type == float.class ? 2 : type == double.class ? 3 : 0;
  }

  /** Emits an instruction without operands. */
  public Code op(int opcode) {
    out.visitInsn(opcode);
    return this;
  }

  /** Pushes a reference from a local variable. */
  public Code load(int slot) {
    out.visitVarInsn(ALOAD, slot);
    return this;
  }

  /** Pushes a local variable of any type. */
  public Code load(Class<?> type, int slot) {
    out.visitVarInsn(ILOAD + kind(type), slot);
    return this;
  }

  /**
   * Pushes a local variable as a class, which it is cast to only once until the next target.
   * Returns that class, or {@code Object} if it has no name here and the caller must cast.
   */
  public Class<?> loadAs(Class<?> type, int slot) {
    load(slot);
    if (!host.canName(type)) {
      return Object.class;
    } else if (narrowed.get(slot) != type) {
      convert(Object.class, type).op(DUP).store(type, slot);
      narrowed.put(slot, type);
    }
    return type;
  }

  /** Pops into a local variable. */
  public Code store(Class<?> type, int slot) {
    narrowed.remove(slot);
    out.visitVarInsn(ISTORE + kind(type), slot);
    return this;
  }

  /** Returns a value of this type, or nothing. */
  public Code exit(Class<?> type) {
    return op(type == void.class ? RETURN : IRETURN + kind(type));
  }

  /** Pushes a number from 0 up. */
  public Code push(int value) {
    if (value <= 5) {
      out.visitInsn(ICONST_0 + value);
    } else if (value <= Short.MAX_VALUE) {
      out.visitIntInsn(SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
    return this;
  }

  /** Pushes the default value of a type. */
  public Code zero(Class<?> type) {
    return op(new int[] {ICONST_0, LCONST_0, FCONST_0, DCONST_0, ACONST_NULL}[kind(type)]);
  }

  /** Replaces an {@code Object[]} with one of its elements. */
  public Code element(int index) {
    return push(index).op(AALOAD);
  }

  /** Pushes a new {@code Object[]} of an instance method's arguments. */
  public Code parametersInArray(List<Class<?>> types) {
    push(types.size()).type(Opcodes.ANEWARRAY, "java/lang/Object");
    for (int i = 0, slot = 1; i < types.size(); slot += slots(types.get(i++))) {
      op(DUP).push(i).load(types.get(i), slot).convert(types.get(i), Object.class);
      op(Opcodes.AASTORE);
    }
    return this;
  }

  /** Emits NEW, ANEWARRAY, CHECKCAST or INSTANCEOF. */
  public Code type(int opcode, String internalName) {
    out.visitTypeInsn(opcode, internalName);
    return this;
  }

  /** Emits a field instruction. */
  public Code field(int opcode, String owner, String name, String descriptor) {
    out.visitFieldInsn(opcode, owner, name, descriptor);
    return this;
  }

  /** Emits a call; only {@code INVOKEINTERFACE} takes the owner for an interface. */
  public Code call(int opcode, String owner, String name, String descriptor) {
    return call(opcode, owner, name, descriptor, opcode == INVOKEINTERFACE);
  }

  /** Emits a call of any kind. */
  public Code call(int opcode, String owner, String name, String descriptor, boolean inInterface) {
    out.visitMethodInsn(opcode, owner, name, descriptor, inInterface);
    return this;
  }

  /**
   * Pushes an object that the JIT compiler takes for a constant: a class, a handle, or else as an
   * {@code Object}. It is in a static final field, since a dynamic constant that has not run yet
   * can keep its method from being compiled.
   */
  public Code constant(Object value) {
    if (value instanceof Class<?> type && !type.isPrimitive() && host.canName(type)) {
      out.visitLdcInsn(org.objectweb.asm.Type.getType(type));
      return this;
    }
    constants.putIfAbsent(value, constants.size());
    return field(
        GETSTATIC, self, "c" + constants.get(value), typeOfConstant(value).descriptorString());
  }

  static Class<?> typeOfConstant(Object value) {
    return value instanceof Class<?>
        ? Class.class
        : value instanceof MethodHandle ? MethodHandle.class : Object.class;
  }

  /** Pushes a text or a number. */
  public Code literal(Object value) {
    out.visitLdcInsn(value);
    return this;
  }

  /** Converts the top of the stack by casting, boxing, unboxing, widening or dropping it. */
  public Code convert(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return this;
    } else if (to == void.class) {
      return op(slots(from) == 2 ? POP2 : POP);
    } else if (from == void.class) {
      return op(ACONST_NULL);
    } else if (from.isPrimitive() && to.isPrimitive()) {
      return widen(from, to);
    } else if (from.isPrimitive()) {
      String[] words = boxing(from);
      return call(INVOKESTATIC, words[0], "valueOf", words[1]);
    } else if (to.isPrimitive()) {
      // The helper's type profile is shared by all generated classes. This unused test gives the
      // JIT compiler a profile of this one place, so that widening elsewhere costs nothing here.
      String[] words = boxing(to);
      op(DUP).type(INSTANCEOF, words[0]).op(POP);
      return call(INVOKESTATIC, nameOf(Primitives.class), words[2], words[3]);
    } else if (host.canName(to)) {
      return type(CHECKCAST, nameOf(to));
    }
    // On a constant class, the JIT compiler turns Class.cast into the same check.
    return constant(to)
        .op(SWAP)
        .call(INVOKEVIRTUAL, "java/lang/Class", "cast", "(" + OBJECT + ")" + OBJECT);
  }

  /** Returns the box's name, the descriptor that boxes, and the name and descriptor that unbox. */
  private static String[] boxing(Class<?> primitive) {
    String[] words = BOXING.get(primitive);
    if (words == null) {
      String box = nameOf(Primitives.box(primitive));
      String plain = primitive.descriptorString();
      words =
          new String[] {
            box,
            "(" + plain + ")L" + box + ";",
            "to" + Primitives.suffix(primitive),
            "(" + OBJECT + ")" + plain
          };
      BOXING.put(primitive, words);
    }
    return words;
  }

  private Code widen(Class<?> from, Class<?> to) {
    if (to == long.class) {
      return op(I2L);
    } else if (to == float.class) {
      return op(from == long.class ? L2F : I2F);
    }
    return to == double.class
        ? op(from == long.class ? L2D : from == float.class ? F2D : I2D)
        : this;
  }

  /** Places a label that nothing jumps to. */
  public Code mark(Label label) {
    out.visitLabel(label);
    return this;
  }

  /** Emits a jump, with nothing else on the stack. */
  public Code jump(int opcode, Label label) {
    out.visitJumpInsn(opcode, label);
    return this;
  }

  /** Returns new labels for the cases of a switch. */
  public static Label[] labels(int count) {
    Label[] labels = new Label[count];
    for (int i = 0; i < count; i++) {
      labels[i] = new Label();
    }
    return labels;
  }

  /** Pops a number, and jumps to the case at that index. */
  public Code select(Label[] cases, Label otherwise) {
    out.visitTableSwitchInsn(0, cases.length - 1, otherwise, cases);
    return this;
  }

  /** Places a jump's target, which sees an empty stack and the last target's local variables. */
  public Code target(Label label) {
    return mark(label).frame(F_SAME, NONE, NONE);
  }

  /** Like {@link #target(Label)}, with a primitive value on the stack. */
  public Code target(Label label, Class<?> primitive) {
    return mark(label).frame(F_SAME1, NONE, new Object[] {verifierType(primitive)});
  }

  private Code frame(int kind, Object[] locals, Object[] stack) {
    narrowed.clear();
    out.visitFrame(kind, locals.length, locals, stack.length, stack);
    return this;
  }

  private static Object verifierType(Class<?> primitive) {
    return new Object[] {Opcodes.INTEGER, Opcodes.LONG, Opcodes.FLOAT, Opcodes.DOUBLE}
        [kind(primitive)];
  }

  /**
   * Declares the local variables for later targets: this, and then these erased types, each a class
   * or an internal name.
   */
  public Code locals(List<?> types) {
    Object[] frame = new Object[types.size() + 1];
    frame[0] = self;
    for (int i = 0; i < types.size(); i++) {
      frame[i + 1] =
          !(types.get(i) instanceof Class<?> type)
              ? types.get(i)
              : type.isPrimitive() ? verifierType(type) : nameOf(type);
    }
    return frame(F_FULL, frame, NONE).op(NOP); // The next frame needs an offset of its own.
  }

  /** Sends whatever a range throws to a handler. Earlier ranges win; call it before marking. */
  public Code guard(Label from, Label to, Label handler) {
    out.visitTryCatchBlock(from, to, handler, null);
    return this;
  }

  /** Starts a handler, with the failure on the stack and the last target's local variables. */
  public Code handler(Label label) {
    return mark(label).frame(F_SAME1, NONE, CAUGHT);
  }

  /** Like {@link #handler}, for one that needs no local variables, whatever the last target has. */
  public Code bareHandler(Label label) {
    return mark(label).frame(F_FULL, NONE, CAUGHT);
  }

  /** Ends the method, given upper bounds. */
  public void end(int stack, int locals) {
    out.visitMaxs(stack, locals);
  }
}
