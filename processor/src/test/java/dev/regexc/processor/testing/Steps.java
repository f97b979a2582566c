package dev.regexc.processor.testing;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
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

    /** A call of such a method that has no stand-in would do its work unseen. */
    private static final Pattern BULK_NAMES = Pattern.compile(
            "(?:lastI|i)ndexOf|get(?:Chars|Bytes)|mismatch|regionMatches|copyOf.*|arraycopy|fill|.*[cC]odePoint(?:Count|s)|sub(?:string|Sequence)");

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

        public static void fill(char[] array, int from, int to, char value) {
            take(to - from);
            Arrays.fill(array, from, to, value);
        }

        public static void getChars(String text, int from, int to, char[] target, int at) {
            take(to - from);
            text.getChars(from, to, target, at);
        }

        public static void getChars(StringBuilder text, int from, int to, char[] target, int at) {
            take(to - from);
            text.getChars(from, to, target, at);
        }

        public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
            int index = Arrays.mismatch(a, aFrom, aTo, b, bFrom, bTo);
            take(index < 0 ? aTo - aFrom : index);
            return index;
        }

        public static int codePointCount(String text, int from, int to) {
            return codePointCount((CharSequence) text, from, to);
        }

        public static int codePointCount(CharSequence text, int from, int to) {
            take(to - from);
            return Character.codePointCount(text, from, to);
        }

        public static int offsetByCodePoints(CharSequence text, int from, int count) {
            take(Math.abs(count));
            return Character.offsetByCodePoints(text, from, count);
        }

        public static char[] copyOf(char[] array, int length) {
            return copyOfRange(array, 0, length);
        }

        public static int[] copyOf(int[] array, int length) {
            return copyOfRange(array, 0, length);
        }

        public static long[] copyOf(long[] array, int length) {
            take(length);
            return Arrays.copyOf(array, length);
        }

        public static byte[] copyOf(byte[] array, int length) {
            take(length);
            return Arrays.copyOf(array, length);
        }

        public static Object[] copyOf(Object[] array, int length) {
            take(length);
            return Arrays.copyOf(array, length);
        }

        public static char[] copyOfRange(char[] array, int from, int to) {
            take(to - from);
            return Arrays.copyOfRange(array, from, to);
        }

        public static int[] copyOfRange(int[] array, int from, int to) {
            take(to - from);
            return Arrays.copyOfRange(array, from, to);
        }

        public static StringBuilder append(StringBuilder out, CharSequence text, int from, int to) {
            take(to - from);
            return out.append(text, from, to);
        }
    }

    /** @param everyBranch whether each comparison is a step, and not only each turn of a loop */
    static byte[] instrument(byte[] classFile, boolean everyBranch) {
        ClassReader reader = new ClassReader(classFile);
        String owner = reader.getClassName().substring(reader.getClassName().lastIndexOf('/') + 1);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new Counting(
                        super.visitMethod(access, name, type, signature, thrown), owner + "." + name, everyBranch);
            }
        };
        reader.accept(visitor, 0);
        return writer.toByteArray();
    }

    private static final class Counting extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        private final String where;

        private final boolean everyBranch;

        Counting(MethodVisitor next, String where, boolean everyBranch) {
            super(Opcodes.ASM9, next);
            this.where = where;
            this.everyBranch = everyBranch;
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
            if (everyBranch ? opcode != Opcodes.GOTO : passed.contains(target)) {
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
            } else if (owner.startsWith("java/") && BULK_NAMES.matcher(name).matches()) {
                throw new AssertionError("Steps.Bulk needs a stand-in for " + owner + "." + name + type);
            } else {
                super.visitMethodInsn(opcode, owner, name, type, onInterface);
            }
        }
    }
}
