package app;

import core.Words;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.println("answer " + Words.squeeze("a  b") + Words.WORD.matcher("ab").matches() + "7".matches("\\d"));
    }
}
