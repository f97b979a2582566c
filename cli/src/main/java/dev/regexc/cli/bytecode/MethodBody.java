package dev.regexc.cli.bytecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** A method, and which of its instructions hands a value to which. Local variables and casts are seen through. */
final class MethodBody {
    /** Stands for a parameter among the producers of a value. The receiver, if there is one, has index 0. */
    static final class Parameter extends InsnNode {
        final int index;

        Parameter(int index) {
            super(Opcodes.NOP);
            this.index = index;
        }
    }

    final ClassFile owner;
    final ClassNode type;
    final MethodNode method;
    private final List<Parameter> parameters = new ArrayList<>();
    private @Nullable Map<AbstractInsnNode, List<? extends SourceValue>> operands;

    MethodBody(ClassFile owner, ClassNode type, MethodNode method) {
        this.owner = owner;
        this.type = type;
        this.method = method;
    }

    Stream<Site> sites() {
        return Stream.of(method.instructions.toArray()).map(instruction -> new Site(this, instruction));
    }

    /** Nothing if the method has no code. */
    Optional<Site> parameter(int index) {
        operands();
        return index < parameters.size() ? Optional.of(new Site(this, parameters.get(index))) : Optional.empty();
    }

    /** For each operand of an instruction, the instructions that may have produced it. Dead code has no operands. */
    List<List<Site>> operandsOf(AbstractInsnNode instruction) {
        return operands().getOrDefault(instruction, List.of()).stream()
                .map(value -> value.insns.stream()
                        .sorted(Comparator.comparingInt(this::indexOf))
                        .map(producer -> new Site(this, producer))
                        .toList())
                .toList();
    }

    /** Hands each instruction that takes a value to an action, with the number of that operand. */
    void forEachConsumer(AbstractInsnNode producer, ObjIntConsumer<Site> action) {
        operands().forEach((instruction, values) -> {
            for (int i = 0; i < values.size(); i++) {
                if (values.get(i).insns.contains(producer)) {
                    action.accept(new Site(this, instruction), i);
                }
            }
        });
    }

    int indexOf(AbstractInsnNode instruction) {
        return instruction instanceof Parameter parameter
                ? -1 - parameter.index
                : method.instructions.indexOf(instruction);
    }

    private Map<AbstractInsnNode, List<? extends SourceValue>> operands() {
        if (operands == null) {
            Recorder recorder = new Recorder();
            operands = recorder.seen;
            try {
                new Analyzer<>(recorder).analyze(owner.name, method);
            } catch (AnalyzerException | RuntimeException e) {
                // No JVM would run this method. Its patterns count as not constant.
                recorder.seen.clear();
            }
        }
        return operands;
    }

    /** The analyzer visits an instruction until its operands no longer grow, so the last visit has them all. */
    private final class Recorder extends SourceInterpreter {
        final Map<AbstractInsnNode, List<? extends SourceValue>> seen = new LinkedHashMap<>();

        Recorder() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            parameters.add(new Parameter(parameters.size()));
            return new SourceValue(type.getSize(), parameters.get(parameters.size() - 1));
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            if (instruction.getOpcode() == Opcodes.CHECKCAST) {
                return value;
            }
            seen.put(instruction, List.of(value));
            return super.unaryOperation(instruction, value);
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue left, SourceValue right) {
            seen.put(instruction, List.of(left, right));
            return super.binaryOperation(instruction, left, right);
        }

        @Override
        public SourceValue ternaryOperation(
                AbstractInsnNode instruction, SourceValue array, SourceValue index, SourceValue value) {
            seen.put(instruction, List.of(array, index, value));
            return super.ternaryOperation(instruction, array, index, value);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode instruction, List<? extends SourceValue> values) {
            seen.put(instruction, List.copyOf(values));
            return super.naryOperation(instruction, values);
        }
    }
}
