package dev.regexc.rewrite.build;

import org.openrewrite.SourceFile;
import org.openrewrite.text.PlainText;

/** Edits a file as text, whichever parser has read it. */
final class PlainTexts {
    private PlainTexts() {}

    static String newline(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Adds a paragraph at the end, with the line ends of the text. */
    static String appendBlock(String text, String block) {
        String added = (text.isBlank() ? "" : "\n\n") + block + "\n";
        return text.stripTrailing() + added.replace("\n", newline(text));
    }

    static SourceFile replace(SourceFile file, String text) {
        if (text.equals(file.printAll())) {
            return file;
        }
        return PlainText.builder()
                .id(file.getId())
                .sourcePath(file.getSourcePath())
                .markers(file.getMarkers())
                .fileAttributes(file.getFileAttributes())
                .charsetName(
                        file.getCharset() == null ? null : file.getCharset().name())
                .text(text)
                .build();
    }
}
