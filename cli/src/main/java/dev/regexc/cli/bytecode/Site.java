package dev.regexc.cli.bytecode;

import dev.regexc.cli.bytecode.ClassFile.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** An instruction in its method. */
record Site(MethodBody body, AbstractInsnNode instruction) {
    int opcode() {
        return instruction.getOpcode();
    }

    List<List<Site>> operands() {
        return body.operandsOf(instruction);
    }

    /** The field or the method that it names. For a lambda or a method reference, that is the method behind it. */
    Optional<Member> member() {
        if (instruction instanceof MethodInsnNode call) {
            return Optional.of(new Member(call.owner, call.name, call.desc));
        } else if (instruction instanceof FieldInsnNode field) {
            return Optional.of(new Member(field.owner, field.name, field.desc));
        }
        return instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsmArgs.length > 1
                        && lambda.bsmArgs[1] instanceof Handle method
                ? Optional.of(new Member(method.getOwner(), method.getName(), method.getDesc()))
                : Optional.empty();
    }

    /** The method that it calls, such as {@code String.concat}, if that is in {@code java.*}. */
    String jdkMethod() {
        return instruction instanceof MethodInsnNode call && call.owner.startsWith("java/")
                ? call.owner.substring(call.owner.lastIndexOf('/') + 1) + "." + call.name
                : "";
    }

    boolean writesField() {
        return opcode() == Opcodes.PUTSTATIC || opcode() == Opcodes.PUTFIELD;
    }

    boolean isInLoop() {
        int here = body.indexOf(instruction);
        return body.sites()
                .anyMatch(other -> other.instruction instanceof JumpInsnNode jump
                        && body.indexOf(jump) > here
                        && body.indexOf(jump.label) < here);
    }

    /** Where a constant is written. javac notes a new line of a chain of calls only after the arguments of its call. */
    Place placeOfValue() {
        List<Place> places = new ArrayList<>(List.of(place()));
        boolean isStored =
                instruction.getNext() != null && instruction.getNext().getOpcode() == Opcodes.ASTORE;
        body.forEachConsumer(instruction, (user, operand) -> {
            if (user.instruction instanceof MethodInsnNode && !isStored) {
                places.add(user.place());
            }
        });
        return Collections.max(places, Comparator.comparingInt(Place::line));
    }

    Place place() {
        AbstractInsnNode earlier = instruction;
        while (earlier != null && !(earlier instanceof LineNumberNode)) {
            earlier = earlier.getPrevious();
        }
        return Place.in(body.owner, body.type, earlier instanceof LineNumberNode number ? number.line : 0);
    }
}
