package kept;

import dev.regexc.Regex;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The source of the jars beside it. It uses every table and accelerator, and no rule that differs between JDKs. */
public final class Kept implements Supplier<String> {
    @Regex("[a-c]+@[a-c]+")
    public interface Shifts {}

    @Regex("\\d{4}-\\d\\d-\\d\\d")
    public interface Pairs {}

    @Regex("^(https?)://([^/:]+)(?::(\\d+))?([^?]*)(?:\\?(.*))?$")
    public interface Shortcuts {}

    @Regex("(?i)first|second|\u043C\u0438\u0440\u0443|\\x{1F680}abc")
    public interface Window {}

    @Regex("[abc]+")
    public interface Batches {}

    @Regex("-?\\d+(?:\\.\\d+)?")
    public interface Latches {}

    @Regex("(a|ab)(c|bcd)(.*)ab")
    public interface Programs {}

    @Regex("(?mU)(?<=[ab])\\b (?=(c+))c++(?<!1)\\B.$|^\\G1\\z")
    public interface Assertions {}

    @Regex("[ab]*a([ab]{24})")
    public interface Fallback {}

    @Regex(value = "([ab]+) \\1", allowBacktracking = true)
    public interface Backtracking {}

    // The jars from v3.jar on have the next four.
    @Regex("^(?=.*\\d)(?=.*[a-z])(?=.*[A-Z])(?!.*([\\w!-/])\\1\\1).{8,64}$")
    public interface Factors {}

    @Regex("a.{2}b.d|c")
    public interface Overlaps {}

    @Regex("(a+)|(b+)|(c)(d)?|(e)")
    public interface Alternatives {}

    @Regex("(?i)bridge|castle|forest|pigeon|turnip|violin")
    public interface Keys {}

    public record Row(
            boolean z, char c, byte b, short s, int i, long j, float f, double d, Optional<LocalDate> day) {}

    public interface Rows {
        String ROW = "(?<z>\\w+) (?<c>.) (?<b>\\d+) (?<s>\\d+) (?<i>\\d+) (?<j>\\d+) (?<f>\\S+) (?<d>\\S+)(?: (?<day>\\S+))?";

        @Regex(ROW)
        Row parse(CharSequence text);

        @Regex(ROW)
        List<Row> extractAll(CharSequence text);
    }

    @Override
    public String get() {
        Rows rows = Kept_RowsMatcher.INSTANCE;
        return String.join(
                "\n",
                rows.extractAll("> true x 1 2 3 4 0.5 1e3 2026-12-21").toString(),
                failure(() -> rows.parse("true x 300 2 3 4 5 6")),
                failure(() -> rows.parse("none")));
    }

    private static String failure(Runnable call) {
        try {
            call.run();
            return "none";
        } catch (IllegalArgumentException e) {
            return e.getClass().getSimpleName();
        }
    }
}
