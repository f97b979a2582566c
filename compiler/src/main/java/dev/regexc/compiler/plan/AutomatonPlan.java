package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lowering;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.automata.StartTable;
import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.automata.Thompson;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A pattern that is matched in linear time: by a table where it has one for the job, and else by the backtracker. Only
 * what the backtracker needs is worked out at once, and the rest on demand. It is for one thread.
 */
public final class AutomatonPlan implements Plan {
    private final ParsedPattern pattern;
    private final Nfa counted;
    private final Options options;
    private final Set<Trait> traits;
    private final Lazy<Guards> guards;
    private final Lazy<Optional<Nfa>> plain;
    private final Lazy<Optional<Nfa>> lowered;
    private final Lazy<Partition> alphabet;
    private final Lazy<Dfas> dfas;
    private final Lazy<List<RequiredText>> required;

    /** @param root the pattern's tree, after factoring */
    AutomatonPlan(ParsedPattern pattern, Node root, Nfa counted, Options options) {
        this.pattern = pattern;
        this.counted = counted;
        this.options = options;
        traits = Trait.of(pattern, counted);
        guards = new Lazy<>(() -> new Guards(counted, new Flow(counted)));
        plain = new Lazy<>(() -> Thompson.construct(root, options.maxStates()));
        lowered = new Lazy<>(() -> plain.get()
                .flatMap(nfa -> nfa.assertions().isEmpty()
                        ? Optional.of(nfa)
                        : Thompson.construct(Lowering.apply(root), options.maxStates())));
        alphabet = new Lazy<>(() -> Partition.of(lowered().map(Nfa::sets).orElseGet(nfa()::allSets)));
        dfas = new Lazy<>(() -> new Dfas(this, options));
        required = new Lazy<>(() -> RequiredText.in(root));
    }

    @Override
    public ParsedPattern pattern() {
        return pattern;
    }

    /** The NFA that the backtracker runs. */
    public Nfa counted() {
        return counted;
    }

    /** The guards of that NFA's states. */
    public Guards guards() {
        return guards.get();
    }

    /** The plain NFA, or the counted one if the counts are too large to write out. */
    public Nfa nfa() {
        return plain.get().orElse(counted);
    }

    /** The NFA with lookarounds for its anchors, from which the tables are built, unless it is too large. */
    public Optional<Nfa> lowered() {
        return lowered.get();
    }

    public Partition alphabet() {
        return alphabet.get();
    }

    public Set<Trait> traits() {
        return traits;
    }

    /** Whether it may have a prefilter and the like. */
    public boolean accelerated() {
        return options.accelerators();
    }

    Dfas dfas() {
        return dfas.get();
    }

    /** What every match contains. */
    List<RequiredText> required() {
        return required.get();
    }

    /** The DFA for a job, if it is small enough. It is built at the first call. */
    public Optional<Table> table(Job job) {
        return dfas().get(job);
    }

    /** At least the chars that a match may start with. */
    public CodePointSet firstChars() {
        return accelerated() ? guards().of(counted.start()) : Guards.ANY;
    }

    boolean hasAllGroups(Table table) {
        return table.dfa().slots() == 2 * (pattern.groupCount() + 1);
    }

    /** Only an assertion or an empty class can keep a pattern from matching anything. */
    boolean mayContradictItself() {
        return traits.contains(Trait.ASSERTS) || counted.allSets().contains(CodePointSet.EMPTY);
    }

    @Override
    public OptionalInt mismatch(String text) {
        return lowered()
                .flatMap(automaton -> SubsetConstruction.mismatch(automaton, alphabet(), text))
                .orElseGet(() -> BacktrackingPlan.mismatch(pattern, text));
    }

    @Override
    public boolean neverMatches() {
        return mayContradictItself()
                && table(traits.contains(Trait.ANCHORED) ? Job.PREFIX : Job.SEARCH)
                        .filter(table -> table.starts().first().equals(new StartTable.Start(TaggedDfa.DEAD)))
                        .isPresent();
    }

    @Override
    public List<String> explanation(Set<Use> uses) {
        return EnginePlan.of(this, uses).explanation();
    }
}
