package dev.regexc.processor.testing;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Measures work without a clock. An instrumented class counts a step for each turn of a loop, and for each element that
 * it has the JDK search, copy or fill. One thread counts at a time.
 */
public final class Steps {
    public static final class TooMany extends AssertionError {
        private static final long serialVersionUID = 1;
    }

    private static final Set<String> BULK_METHODS = Arrays.stream(Bulk.class.getDeclaredMethods())
            .map((Method each) -> each.getName() + Type.getMethodDescriptor(each))
            .collect(Collectors.toSet());

    private static long left = Long.MAX_VALUE;
    private static Map<String, Long> profile;
    private static String method;

    private Steps() {}

    /** The steps that a task takes. It is stopped with {@link TooMany} once it passes the limit. */
    public static long count(long limit, Runnable task) {
        left = limit;
        try {
            task.run();
            return limit - left;
        } finally {
            left = Long.MAX_VALUE;
        }
    }

    /** The steps that a task takes in each method, by names such as {@code DenseDfa.loop}. */
    public static Map<String, Long> profile(Runnable task) {
        Map<String, Long> steps = new TreeMap<>();
        profile = steps;
        try {
            task.run();
            return steps;
        } finally {
            profile = null;
        }
    }

    /** Counts a turn of a loop in a method. */
    public static void take(String where) {
        enter(where);
        take(1);
    }

    /** Names the method that the next steps belong to. */
    public static void enter(String where) {
        method = where;
    }

    private static void take(long steps) {
        if (profile != null) {
            profile.merge(method, steps, Long::sum);
        }
        left -= steps;
        if (left < 0) {
            throw new TooMany();
        }
    }

    /** Stand-ins for the JDK's methods of the same names, with the receiver first. */
    public static final class Bulk {
        private Bulk() {}

        public static int indexOf(String text, int c, int from) {
            return searched(text, from, text.indexOf(c, from));
        }

        public static int indexOf(String text, String part, int from) {
            return searched(text, from, text.indexOf(part, from));
        }

        private static int searched(String text, int from, int found) {
            take(Math.max(0, (found < 0 ? text.length() : found) - from));
            return found;
        }

        public static String substring(String text, int from, int to) {
            take(to - from);
            return text.substring(from, to);
        }

        public static CharSequence subSequence(CharSequence text, int from, int to) {
            take(to - from);
            return text.subSequence(from, to);
        }

        public static void arraycopy(Object from, int start, Object to, int at, int length) {
            take(length);
            System.arraycopy(from, start, to, at, length);
        }

        public static void fill(int[] array, int value) {
            take(array.length);
            Arrays.fill(array, value);
        }

        public static void fill(long[] array, long value) {
            fill(array, 0, array.length, value);
        }

        public static void fill(long[] array, int from, int to, long value) {
            take(to - from);
            Arrays.fill(array, from, to, value);
        }
    }

    static byte[] instrument(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        String owner = reader.getClassName().substring(reader.getClassName().lastIndexOf('/') + 1);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new Counting(super.visitMethod(access, name, type, signature, thrown), owner + "." + name);
            }
        };
        reader.accept(visitor, 0);
        return writer.toByteArray();
    }

    private static final class Counting extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        private final String where;

        Counting(MethodVisitor next, String where) {
            super(Opcodes.ASM9, next);
            this.where = where;
        }

        private void call(String name) {
            super.visitLdcInsn(where);
            super.visitMethodInsn(
                    Opcodes.INVOKESTATIC, Type.getInternalName(Steps.class), name, "(Ljava/lang/String;)V", false);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                call("take");
            }
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            String asStatic = opcode == Opcodes.INVOKESTATIC ? type : "(L" + owner + ";" + type.substring(1);
            if (owner.startsWith("java/") && BULK_METHODS.contains(name + asStatic)) {
                call("enter");
                super.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Bulk.class), name, asStatic, false);
            } else {
                super.visitMethodInsn(opcode, owner, name, type, onInterface);
            }
        }
    }
}
