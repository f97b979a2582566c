package job;

import dev.regexc.Lexeme;
import dev.regexc.Lexer;
import dev.regexc.Regex;
import dev.regexc.RegexLexer;
import dev.regexc.RegexMatcher;
import dev.regexc.RegexSet;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

public final class Main {
    @Regex("(?<n>\\d+)")
    static final RegexMatcher NUMBER = MainRegexes.NUMBER;

    enum Level {
        @Regex("(?i)\\berror\\b")
        ERROR,
        @Regex("\\d")
        NUMBERED
    }

    @Lexer(skip = " ")
    enum Token {
        @Regex("\\d+")
        INT,
        @Regex("\\p{L}+")
        WORD
    }

    static final class Describe implements Function<String, String> {
        private static final long serialVersionUID = 1;

        private final RegexMatcher number = NUMBER;
        private final RegexSet<Level> levels = Main_LevelMatcher.INSTANCE;
        private final RegexLexer<Token> lexer = Main_TokenLexer.INSTANCE;

        @Override
        public String call(String line) {
            return number.replaceAll(line, "<${n}>") + " " + levels.allOccurring(line) + " "
                    + lexer.tokens(line).map(Lexeme::kind).toList();
        }
    }

    public static void main(String[] args) {
        for (String serializer : List.of("JavaSerializer", "KryoSerializer")) {
            SparkConf conf = new SparkConf()
                    .setAppName("regexc")
                    .setMaster("local[2]")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.ui.enabled", "false")
                    .set("spark.log.level", "WARN")
                    .set("spark.serializer", "org.apache.spark.serializer." + serializer);
            try (JavaSparkContext spark = new JavaSparkContext(conf)) {
                JavaRDD<String> lines = spark.parallelize(List.of("Error 42", "fine"), 2);
                check(serializer, lines.map(new Describe()));
                // Spark ships a function by Java serialization. Only data in a shuffle meets the chosen serializer.
                check(
                        serializer,
                        lines.mapToPair(line -> new Tuple2<>(line, new Describe()))
                                .sortByKey()
                                .map(pair -> pair._2().call(pair._1())));
            }
        }
    }

    private static void check(String serializer, JavaRDD<String> descriptions) {
        List<String> found = descriptions.collect();
        if (!List.of("Error <42> [ERROR, NUMBERED] [WORD, INT]", "fine [] [WORD]").equals(found)) {
            throw new AssertionError(serializer + " gave " + found);
        }
    }
}
