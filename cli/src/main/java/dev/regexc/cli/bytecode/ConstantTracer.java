package dev.regexc.cli.bytecode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Follows operands backward to the constants that they can be: through concatenation, fields, parameters and the results
 * of methods. Parameters are followed for one caller at a time, so that the arguments of two calls are never mixed.
 */
final class ConstantTracer {
    private static final int MAX_CALLERS = 6;
    private static final int MAX_DEPTH = 200;
    private static final int MAX_STEPS = 300_000;
    private static final int MAX_LENGTH = 1 << 20;

    /** In the recipe of a string concatenation, these stand for an operand and for a constant of the bootstrap method. */
    private static final char OPERAND = 1;

    private static final char EXTRA = 2;

    /**
     * A string or a number, or with null a value that is not constant.
     *
     * @param passed whether it has come through a parameter. Then a text that is built from it counts as written there too.
     */
    record Value(@Nullable Object constant, Site site, boolean passed) {}

    /**
     * The values of each operand, under one chain of calls.
     *
     * @param chain the call of the operands' method, the call of that call's method, and so on
     */
    record Binding(List<Site> chain, List<List<Value>> operands) {}

    /** @param isWhole whether no further caller is to be tried */
    private record Context(List<Site> chain, boolean isWhole) {
        Context outer() {
            return new Context(chain.subList(1, chain.size()), isWhole);
        }

        Context inside(Site call) {
            return new Context(Stream.concat(Stream.of(call), chain.stream()).toList(), isWhole);
        }
    }

    private static final class NeedsCaller extends RuntimeException {
        private static final long serialVersionUID = 1;

        NeedsCaller() {
            super(null, null, false, false);
        }
    }

    private final CodeIndex index;

    /** The instructions that are being evaluated. A value that depends on itself is not constant. */
    private final Set<List<Object>> underWay = new HashSet<>();

    private int steps;

    ConstantTracer(CodeIndex index) {
        this.index = index;
    }

    List<Binding> trace(Site site, List<List<Site>> operands) {
        return trace(site, operands, List.of());
    }

    private List<Binding> trace(Site site, List<List<Site>> operands, List<Site> chain) {
        try {
            return List.of(bind(operands, new Context(chain, false)));
        } catch (NeedsCaller e) {
            MethodBody outermost = (chain.isEmpty() ? site : chain.get(chain.size() - 1)).body();
            List<Site> callers = chain.size() == MAX_CALLERS || steps > MAX_STEPS
                    ? List.of()
                    : index.callers(outermost).stream()
                            .filter(call -> !chain.contains(call))
                            .toList();
            List<Binding> bindings = new ArrayList<>();
            for (Site caller : callers) {
                bindings.addAll(trace(
                        site,
                        operands,
                        Stream.concat(chain.stream(), Stream.of(caller)).toList()));
            }
            return bindings.isEmpty() ? List.of(bind(operands, new Context(chain, true))) : bindings;
        }
    }

    private Binding bind(List<List<Site>> operands, Context context) {
        return new Binding(
                context.chain,
                operands.stream().map(producers -> values(producers, context)).toList());
    }

    private List<Value> values(List<Site> producers, Context context) {
        List<Value> all = new ArrayList<>();
        for (Site producer : producers) {
            List<Object> key = List.of(producer, context.chain);
            if (++steps > MAX_STEPS || underWay.size() > MAX_DEPTH || !underWay.add(key)) {
                all.addAll(unknown(producer));
                continue;
            }
            try {
                all.addAll(evaluate(producer, context));
            } finally {
                underWay.remove(key);
            }
        }
        return all.stream().distinct().toList();
    }

    private static List<Value> unknown(Site site) {
        return List.of(new Value(null, site, false));
    }

    private static List<Value> constant(Object constant, Site site) {
        return List.of(new Value(constant, site, false));
    }

    private List<Value> evaluate(Site site, Context context) {
        AbstractInsnNode instruction = site.instruction();
        int opcode = site.opcode();
        if (instruction instanceof MethodBody.Parameter parameter) {
            return argument(site, parameter.index, context);
        } else if (instruction instanceof LdcInsnNode load
                && (load.cst instanceof String || load.cst instanceof Integer)) {
            return constant(load.cst, site);
        } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return constant(opcode - Opcodes.ICONST_0, site);
        } else if (instruction instanceof IntInsnNode push && opcode != Opcodes.NEWARRAY) {
            return constant(push.operand, site);
        } else if (opcode == Opcodes.ACONST_NULL) {
            return List.of();
        } else if (opcode == Opcodes.IOR) {
            return combine(
                    site,
                    site.operands(),
                    context,
                    parts -> parts.get(0) instanceof Integer a && parts.get(1) instanceof Integer b ? a | b : null);
        } else if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) {
            return field(site);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return dynamic.name.equals("makeConcatWithConstants")
                    ? combine(site, site.operands(), context, parts -> concatenate(dynamic, parts))
                    : unknown(site);
        }
        return instruction instanceof MethodInsnNode ? result(site, context) : unknown(site);
    }

    private List<Value> argument(Site parameter, int number, Context context) {
        if (context.chain.isEmpty() && !context.isWhole) {
            throw new NeedsCaller();
        }
        List<List<Site>> arguments =
                context.chain.isEmpty() ? List.of() : context.chain.get(0).operands();
        return number >= arguments.size()
                ? unknown(parameter)
                : values(arguments.get(number), context.outer()).stream()
                        .map(value -> new Value(value.constant, value.site, true))
                        .toList();
    }

    private List<Value> field(Site read) {
        List<Value> written = index.accesses(read).stream()
                .filter(access -> access.writesField() && !access.operands().isEmpty())
                .flatMap(write -> trace(
                        write, List.of(write.operands().get(write.operands().size() - 1)))
                        .stream())
                .flatMap(binding -> binding.operands.get(0).stream())
                .toList();
        return written.isEmpty() ? unknown(read) : written;
    }

    private List<Value> result(Site call, Context context) {
        List<List<Site>> operands = call.operands();
        if (operands.isEmpty() && !call.jdkMethod().isEmpty()) {
            return unknown(call);
        }
        return switch (call.jdkMethod()) {
            case "String.concat" -> combine(call, operands, context, parts -> "" + parts.get(0) + parts.get(1));
            case "String.valueOf", "Integer.valueOf", "Integer.toString", "Character.valueOf", "Character.toString" ->
                operands.size() == 1
                        ? combine(call, operands, context, parts -> text(parts.get(0), parameterType(call, 0)))
                        : unknown(call);
            case "String.toString",
                    "String.intern",
                    "Objects.requireNonNull",
                    "Pattern.pattern",
                    "Pattern.toString",
                    "Pattern.compile" -> values(operands.get(0), context);
            case "Pattern.quote" -> combine(call, operands, context, parts -> Pattern.quote("" + parts.get(0)));
            case "String.format", "String.formatted" -> format(call, context);
            case "StringBuilder.toString", "StringBuffer.toString" -> built(call, context);
            default -> returned(call, context);
        };
    }

    private List<Value> returned(Site call, Context context) {
        List<MethodBody> targets = context.chain.contains(call)
                        || !call.member()
                                .orElseThrow()
                                .descriptor()
                                .matches(".*\\)(I|Ljava/lang/String;|Ljava/util/regex/Pattern;)")
                ? List.of()
                : index.targets(call);
        return targets.isEmpty()
                ? unknown(call)
                : targets.stream()
                        .flatMap(MethodBody::sites)
                        .filter(exit -> exit.opcode() == Opcodes.ARETURN || exit.opcode() == Opcodes.IRETURN)
                        .flatMap(exit -> exit.operands().stream())
                        .flatMap(producers -> values(producers, context.inside(call)).stream())
                        .toList();
    }

    private List<Value> format(Site call, Context context) {
        List<List<Site>> operands = call.operands();
        Optional<List<List<Site>>> elements = Assembly.elements(operands.get(operands.size() - 1));
        if (elements.isEmpty()) {
            return unknown(call);
        }
        List<List<Site>> parts = new ArrayList<>(elements.get());
        parts.add(0, operands.get(operands.size() - 2));
        return combine(call, parts, context, known -> {
            // Each argument is a string by now. A width could ask for any amount of memory.
            String format = ("" + known.get(0)).replaceAll("(?<!%)(%(?:\\d{1,2}\\$)?)d", "$1s");
            try {
                return format.replaceAll("%(?:\\d{1,2}\\$|<)?s|%%", "").contains("%")
                        ? null
                        : String.format(
                                Locale.ROOT,
                                format,
                                known.subList(1, known.size()).toArray());
            } catch (IllegalArgumentException e) {
                return null;
            }
        });
    }

    private List<Value> built(Site call, Context context) {
        return Assembly.appends(call)
                .map(appends -> combine(
                        call,
                        appends.stream().map(append -> append.operands().get(1)).toList(),
                        context,
                        parts -> IntStream.range(0, parts.size())
                                .mapToObj(i -> text(parts.get(i), parameterType(appends.get(i), 0)))
                                .collect(Collectors.joining())))
                .orElseGet(() -> unknown(call));
    }

    private static String concatenate(InvokeDynamicInsnNode dynamic, List<Object> parts) {
        Type[] types = Type.getArgumentTypes(dynamic.desc);
        StringBuilder text = new StringBuilder();
        String recipe = (String) dynamic.bsmArgs[0];
        for (int i = 0, operand = 0, extra = 1; i < recipe.length(); i++) {
            char c = recipe.charAt(i);
            text.append(
                    c == OPERAND
                            ? text(parts.get(operand), types[operand++])
                            : c == EXTRA ? dynamic.bsmArgs[extra++] : c);
        }
        return text.toString();
    }

    private static Type parameterType(Site call, int index) {
        Type[] types = Type.getArgumentTypes(call.member().orElseThrow().descriptor());
        return index < types.length ? types[index] : Type.VOID_TYPE;
    }

    /** The JVM has chars and booleans as ints. */
    private static String text(Object constant, Type type) {
        if (constant instanceof Integer number && type.getSort() == Type.CHAR) {
            return String.valueOf((char) number.intValue());
        }
        return type.getSort() == Type.BOOLEAN ? String.valueOf(!constant.equals(0)) : constant.toString();
    }

    /** Applies an operation to constants. If two operands have a choice, nothing tells which values go together. */
    private List<Value> combine(
            Site site, List<List<Site>> operands, Context context, Function<List<Object>, @Nullable Object> operation) {
        List<List<Value>> choices =
                operands.stream().map(producers -> values(producers, context)).toList();
        if (choices.isEmpty()
                || choices.contains(List.of())
                || choices.stream().filter(values -> values.size() > 1).count() > 1) {
            return unknown(site);
        }
        return IntStream.range(0, choices.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(choice -> choices.stream()
                        .map(values -> values.get(Math.min(choice, values.size() - 1)))
                        .toList())
                .map(parts -> apply(site, parts, operation))
                .toList();
    }

    private static Value apply(Site site, List<Value> parts, Function<List<Object>, @Nullable Object> operation) {
        List<Object> constants = parts.stream()
                .flatMap(part -> Stream.<Object>ofNullable(part.constant))
                .toList();
        boolean fits = constants.size() == parts.size()
                && constants.stream()
                                .mapToLong(part -> part.toString().length())
                                .sum()
                        < MAX_LENGTH;
        Optional<Value> passed = parts.stream().filter(Value::passed).findFirst();
        return new Value(
                fits ? operation.apply(constants) : null,
                passed.map(Value::site).orElse(site),
                passed.isPresent());
    }
}
