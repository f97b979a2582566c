package dev.regexc.benchmarks.many;

import java.io.IOException;
import java.io.Reader;

/** The class that JFlex generates, as the benchmark calls it. */
public interface FlexScanner {
    void yyreset(Reader text);

    /** The kind of the next token, or -1 at the end. */
    int yylex() throws IOException;

    int start();

    int yylength();
}
