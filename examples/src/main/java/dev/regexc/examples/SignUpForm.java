package dev.regexc.examples;

import java.util.ArrayList;
import java.util.List;

/** Checks a user name, an email address and a password with {@link Validators}. */
public record SignUpForm(String userName, String email, String password) {
    private static final Validators VALID = ValidatorsMatcher.INSTANCE;

    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!VALID.isUserName(userName)) {
            problems.add("A user name is a small letter, then 2 to 15 small letters, digits or underscores.");
        }
        if (!VALID.isEmail(email)) {
            problems.add("That is not an email address.");
        }
        if (!VALID.isStrongPassword(password) || VALID.containsControlCharacter(password)) {
            problems.add("A password has 10 or more printable characters, with both cases and a digit.");
        }
        return problems;
    }

    public static void main(String[] args) {
        if (args.length != 3) {
            System.err.println("usage: SignUpForm USER EMAIL PASSWORD");
            System.exit(2);
        }
        List<String> problems = new SignUpForm(args[0], args[1], args[2]).problems();
        System.out.println(problems.isEmpty() ? "OK" : String.join("\n", problems));
    }
}
