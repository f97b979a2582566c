// The rules follow this head. It counts no lines, since the other lexers are asked for none.
%%
%public
%final
%class Flex
%implements dev.regexc.benchmarks.LexerCommand.Tokenizer
%unicode
%char
%int
%{
public static final Flex INSTANCE = new Flex(null);
public long read(String text) throws java.io.IOException {
    yyreset(new java.io.StringReader(text));
    long hash = 0;
    for (int kind = yylex(); kind >= 0; kind = yylex()) {
        hash = dev.regexc.benchmarks.driver.Side.mix(hash + kind, (int) yychar, (int) yychar + yylength());
    }
    return hash;
}
%}
%%
