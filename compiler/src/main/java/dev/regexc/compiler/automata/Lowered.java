package dev.regexc.compiler.automata;

/** An NFA whose assertions are {@linkplain Lowering lowered}, and the alphabet of its sets. DFAs are built from these. */
public record Lowered(Nfa nfa, Partition alphabet) {
    public static Lowered of(Nfa nfa) {
        return new Lowered(nfa, Partition.of(nfa.sets()));
    }
}
