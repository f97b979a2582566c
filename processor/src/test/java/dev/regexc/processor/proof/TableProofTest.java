package dev.regexc.processor.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.derivatives.DerivativeMatcher;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.internal.table.Layout;
import dev.regexc.processor.testing.Matchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class TableProofTest {
    private static final int BATCH = 200;

    private static final List<String> PATTERNS = """
            (?:)
            a^
            (?s).*
            (a|b)*abb
            [ab]*a[ab]{8}
            (a?){80}a{80}
            (?:^|x){2}y
            (x*)*?(|y)+z{2,}
            [\\w.+-]+@[a-z\\d-]+(?:\\.[a-z\\d-]+)+
            (?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)(?:\\.|$)){4}
            "(?:[^"\\\\]|\\\\.)*"
            (?iu)stra\\xDFe|[k-s]+|\\x{10400}
            \\p{Lu}\\p{Ll}*(?:\\h\\P{L})?
            [\\p{IsGreek}&&[^\\p{Lu}]]{2,3}
            \\x{1F680}+|\\uD83D.|[\\uDC00-\\uDFFF]
            (?s).*\\bcat\\B.*
            (?sU)(?:.\\b)*
            (?s).*x$.*
            (?sm).*^x$.*
            (?smd).*^x\\Z.*
            \\Ga\\Rb\\R\\n\\z
            """.lines().toList();

    @Test
    void provesPatternsOfEveryKind() throws PatternException {
        List<Corpus.Entry> entries = PATTERNS.stream()
                .map(pattern -> new Corpus.Entry(pattern, 0, List.of()))
                .toList();
        assertEquals(PATTERNS.size(), prove("own", entries));
    }

    @Test
    @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
    void provesTheCorpus() throws PatternException {
        for (String file : Corpus.VALID) {
            List<Corpus.Entry> entries = Corpus.read(file);
            assertTrue(prove(file, entries) > entries.size() / 2, "too few patterns have a proof");
        }
    }

    /** Returns how many patterns have both derivatives and a table, and so a proof. */
    private static int prove(String name, List<Corpus.Entry> entries) throws PatternException {
        List<Corpus.Entry> covered =
                entries.stream().filter(TableProofTest::hasDerivatives).toList();
        int proved = 0;
        long pairs = 0;
        for (int from = 0; from < covered.size(); from += BATCH) {
            List<Plan> plans = new ArrayList<>();
            for (Corpus.Entry entry : covered.subList(from, Math.min(covered.size(), from + BATCH))) {
                plans.add(Plans.plan(entry.pattern(), entry.flags(), Options.DEFAULT));
            }
            for (RegexMatcher matcher : Matchers.compile(plans)) {
                Optional<EmittedTable> table = EmittedTable.of(matcher);
                if (table.isPresent()) {
                    pairs += TableProof.prove(table.get(), derivatives(matcher.pattern(), matcher.flags()));
                    proved++;
                }
            }
        }
        System.out.printf(
                "%s: proved %d of %d patterns (%d pairs of states); %d have no derivatives, %d no table%n",
                name, proved, entries.size(), pairs, entries.size() - covered.size(), covered.size() - proved);
        return proved;
    }

    private static boolean hasDerivatives(Corpus.Entry entry) {
        try {
            derivatives(entry.pattern(), entry.flags());
            return true;
        } catch (PatternException notCovered) {
            return false;
        }
    }

    @Test
    void aFailureShowsTheShortestText() throws PatternException {
        EmittedTable table = emitted("a+bc+", new Options(false, false));
        int afterB = "ab".chars().reduce(table.start(), table::after);
        table.next()[afterB + table.classOf('b')] = (char) afterB;
        assertEquals("the table of a+bc+ wrongly accepts \"abbc\"", failure(table));
    }

    /** The DFA is minimal, so no entry for a class can change without changing the language. */
    @Test
    void noticesAnyOneWrongTransition() throws PatternException {
        EmittedTable table = emitted("(a|b)*a\\x{1F680}?b", new Options(false, false));
        char[] next = table.next();
        int row = table.rowLength();
        int first = next[Layout.DFA_FIRST_STATE];
        assertTrue(next.length > first);
        for (int i = first; i < next.length; i++) {
            char right = next[i];
            boolean forClass = (i - first) % row < table.classes().count;
            for (int wrong = Layout.DEAD;
                    forClass && wrong < next.length;
                    wrong = wrong == Layout.DEAD ? first : wrong + row) {
                if (wrong != right) {
                    next[i] = (char) wrong;
                    assertTrue(failure(table).startsWith("the table of "));
                }
            }
            next[i] = right;
        }
    }

    @Test
    void noticesAWrongClass() throws PatternException {
        EmittedTable table = emitted("[a-z]", new Options(false, false));
        char[] classes = table.next();
        classes[0xFF] = classes['a'];
        assertEquals("the table of [a-z] wrongly accepts \"\\u00ff\"", failure(table));
    }

    private static EmittedTable emitted(String pattern, Options options) {
        return EmittedTable.of(Matchers.compile(List.of(Plans.plan(pattern, 0, options)))
                        .get(0))
                .orElseThrow();
    }

    private static String failure(EmittedTable table) throws PatternException {
        DerivativeMatcher derivatives = derivatives(table.matcher().pattern(), 0);
        return assertThrows(AssertionError.class, () -> TableProof.prove(table, derivatives))
                .getMessage();
    }

    private static DerivativeMatcher derivatives(String pattern, int flags) throws PatternException {
        return DerivativeMatcher.of(Parser.parse(pattern, flags));
    }
}
