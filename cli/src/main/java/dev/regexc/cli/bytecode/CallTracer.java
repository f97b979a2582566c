package dev.regexc.cli.bytecode;

import dev.regexc.compiler.hazard.Call;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Follows a {@code Pattern} forward, through its matchers, fields, arguments and results, to the calls that run it. */
final class CallTracer {
    private static final int MAX_VISITS = 2_000;

    /** The methods of {@code Pattern} and {@code Matcher} whose result is a matcher for the same pattern. */
    private static final Set<String> PASSING = Set.of(
            "matcher",
            "reset",
            "region",
            "useAnchoringBounds",
            "useTransparentBounds",
            "usePattern",
            "appendReplacement");

    /** The methods that only print a pattern. */
    private static final Set<String> PRINTING = Set.of(
            "String.valueOf", "StringBuilder.append", "StringBuffer.append", "Object.toString", "Object.getClass");

    /** @param chain the calls through which its method was entered, the latest first, as far as they are known */
    private record Holder(Site producer, List<Site> chain) {}

    private final CodeIndex index;
    private final Set<Call> calls = EnumSet.noneOf(Call.class);
    private final Set<Holder> seen = new HashSet<>();
    private final Deque<Holder> pending = new ArrayDeque<>();

    /** Whether the pattern goes where it cannot be followed. */
    private boolean escapes;

    private CallTracer(CodeIndex index) {
        this.index = index;
    }

    /**
     * The calls that are made on a pattern.
     *
     * @param areAll false if the pattern may get others too
     */
    record Calls(Set<Call> seen, boolean areAll) {}

    /** @param chain the calls that have led to the method in which it is compiled */
    static Calls callsOn(Site compile, List<Site> chain, CodeIndex index) {
        CallTracer tracer = new CallTracer(index);
        tracer.follow(compile, chain);
        while (!tracer.pending.isEmpty()) {
            Holder holder = tracer.pending.remove();
            holder.producer
                    .body()
                    .forEachConsumer(
                            holder.producer.instruction(), (user, operand) -> tracer.use(user, operand, holder.chain));
        }
        return new Calls(tracer.calls, !tracer.escapes && !tracer.calls.isEmpty());
    }

    private void follow(Site producer, List<Site> chain) {
        Holder holder = new Holder(producer, chain);
        escapes |= seen.size() == MAX_VISITS;
        if (seen.size() < MAX_VISITS && seen.add(holder)) {
            pending.add(holder);
        }
    }

    private void use(Site user, int operand, List<Site> chain) {
        String method = user.jdkMethod();
        if (method.startsWith("Pattern.") || method.startsWith("Matcher.")) {
            String name = method.substring(method.indexOf('.') + 1);
            Call.of(name).ifPresent(call -> calls.add(name.equals("find") && user.isInLoop() ? Call.FIND_ALL : call));
            if (PASSING.contains(name)) {
                follow(user, chain);
            }
        } else if (method.equals("Objects.requireNonNull")) {
            follow(user, chain);
        } else if (user.writesField()) {
            followAll(
                    index.accesses(user).stream()
                            .filter(access -> !access.writesField())
                            .toList(),
                    List.of());
        } else if (user.opcode() == Opcodes.ARETURN) {
            List<Site> callers = chain.isEmpty() ? index.callers(user.body()) : chain.subList(0, 1);
            escapes |= callers.stream().anyMatch(caller -> caller.opcode() == Opcodes.INVOKEDYNAMIC);
            followAll(callers, chain.stream().skip(1).toList());
        } else if (user.member().isPresent() && !PRINTING.contains(method)) {
            List<Site> parameters = index.targets(user).stream()
                    .flatMap(target -> target.parameter(operand).stream())
                    .toList();
            followAll(
                    parameters,
                    chain.contains(user)
                            ? List.of()
                            : Stream.concat(Stream.of(user), chain.stream()).toList());
        } else {
            escapes |= user.opcode() == Opcodes.AASTORE;
        }
    }

    private void followAll(List<Site> producers, List<Site> chain) {
        escapes |= producers.isEmpty();
        producers.forEach(producer -> follow(producer, chain));
    }
}
