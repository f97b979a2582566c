package dev.regexc.cli.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.JumpInsnNode;

/** Takes apart an array or a {@code StringBuilder} that one method fills in a straight line. */
final class Assembly {
    private static final int MAX_APPENDS = 2_000;

    private Assembly() {}

    /** The elements of a new array, as javac fills one for variable arguments. */
    static Optional<List<List<Site>>> elements(List<Site> producers) {
        if (producers.size() != 1 || producers.get(0).opcode() != Opcodes.ANEWARRAY) {
            return Optional.empty();
        }
        Site array = producers.get(0);
        List<Site> stores = new ArrayList<>();
        array.body().forEachConsumer(array.instruction(), (user, operand) -> {
            if (user.opcode() == Opcodes.AASTORE) {
                stores.add(user);
            }
        });
        return Optional.of(
                inOrder(stores).stream().map(store -> store.operands().get(2)).toList());
    }

    /** The calls that give a new builder its text, before a call of {@code toString}. Each has the text as operand 1. */
    static Optional<List<Site>> appends(Site toString) {
        Site builder = toString;
        for (int links = 0; builder.opcode() != Opcodes.NEW; links++) {
            boolean isLink = links == 0 || builder.jdkMethod().endsWith(".append");
            if (!isLink || links == MAX_APPENDS || builder.operands().get(0).size() != 1) {
                return Optional.empty();
            }
            builder = builder.operands().get(0).get(0);
        }
        List<Site> uses = new ArrayList<>();
        for (Deque<Site> aliases = new ArrayDeque<>(List.of(builder));
                !aliases.isEmpty() && uses.size() < MAX_APPENDS; ) {
            builder.body().forEachConsumer(aliases.remove().instruction(), (user, operand) -> {
                uses.add(user);
                if (user.jdkMethod().endsWith(".append")) {
                    aliases.add(user);
                }
            });
        }
        List<Site> before =
                inOrder(uses).stream().takeWhile(use -> !use.equals(toString)).toList();
        boolean isPlain = before.stream()
                .allMatch(use -> use.jdkMethod().matches("StringBu\\w+\\.(append|<init>)")
                        && use.operands().size() <= 2);
        return isPlain && !hasJumps(builder, toString)
                ? Optional.of(before.stream().filter(Assembly::addsText).toList())
                : Optional.empty();
    }

    /** A constructor may take a capacity instead. */
    private static boolean addsText(Site use) {
        return use.jdkMethod().endsWith(".append")
                || use.member().orElseThrow().descriptor().startsWith("(L");
    }

    private static boolean hasJumps(Site from, Site to) {
        return from.body()
                .sites()
                .dropWhile(site -> !site.equals(from))
                .takeWhile(site -> !site.equals(to))
                .anyMatch(site -> site.opcode() == Opcodes.TABLESWITCH
                        || site.opcode() == Opcodes.LOOKUPSWITCH
                        || site.instruction() instanceof JumpInsnNode);
    }

    private static List<Site> inOrder(List<Site> sites) {
        return sites.stream()
                .sorted(Comparator.comparingInt(site -> site.body().indexOf(site.instruction())))
                .toList();
    }
}
