package app

import dev.regexc.Regex
import dev.regexc.RegexMatcher
import java.util.Optional

@Regex("""(?<key>\w+)=(?<value>\d+)(?<unit>px)?""", examples = ["width=80"])
interface Setting {
    fun isValid(text: CharSequence): Boolean

    fun extractAll(text: String): List<Entry>
}

interface Separators {
    @Regex(""",\s*""")
    fun comma(): RegexMatcher
}

fun main() {
    val settings: Setting = SettingMatcher.INSTANCE
    check(settings.isValid("a=1") && !settings.isValid("a="))
    check(settings.extractAll("a=1 b=2px") == listOf(Entry("a", 1, Optional.empty()), Entry("b", 2, Optional.of("px"))))
    check(SeparatorsMatcher.INSTANCE.comma().split("a, b").toList() == listOf("a", "b"))
}
