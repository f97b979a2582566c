package dev.regexc.spi;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What is serialized in a pattern's place. It names the pattern by its text, so it outlives changes to the others. */
final class PatternReference implements Serializable {
    private static final long serialVersionUID = 1;

    private final PatternHolder holder;
    private final String pattern;
    private final int flags;

    /** Its place among the holder's patterns that are alike. */
    private final int ordinal;

    PatternReference(CompiledPattern target) {
        holder = target.holder();
        pattern = target.pattern();
        flags = target.flags();
        ordinal = candidates().indexOf(target);
    }

    private List<CompiledPattern> candidates() {
        List<CompiledPattern> alike = new ArrayList<>();
        for (CompiledPattern each = holder.latest; each != null; each = each.previous) {
            if (each.pattern().equals(pattern) && each.flags() == flags) {
                alike.add(each);
            }
        }
        return alike;
    }

    private Object readResolve() throws ObjectStreamException {
        List<CompiledPattern> alike = candidates();
        if (alike.isEmpty()) {
            throw new InvalidObjectException(holder.getClass().getName() + " no longer has the pattern " + pattern);
        }
        return alike.get(Math.max(0, Math.min(ordinal, alike.size() - 1)));
    }
}
