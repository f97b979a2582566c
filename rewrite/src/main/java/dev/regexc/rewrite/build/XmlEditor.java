package dev.regexc.rewrite.build;

import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.marker.Markers;
import org.openrewrite.xml.ChangeTagValueVisitor;
import org.openrewrite.xml.RemoveContentVisitor;
import org.openrewrite.xml.XmlIsoVisitor;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Adds and removes elements, indented as the document is. Every other line stays as it was. */
final class XmlEditor {
    private final String newline;
    private final String step;
    private Xml.Document document;

    XmlEditor(Xml.Document document) {
        this.document = document;
        newline = PlainTexts.newline(document.printAll());
        step = root().getChildren().stream()
                .map(XmlEditor::indentOf)
                .filter(indent -> !indent.isEmpty())
                .findFirst()
                .orElse("  ");
    }

    Xml.Document document() {
        return document;
    }

    Xml.Tag root() {
        return document.getRoot();
    }

    /**
     * Adds elements before the first child that is a successor, or else at the end.
     *
     * @return the first of them
     */
    Xml.Tag add(Xml.Tag parent, String elements, Predicate<Xml.Tag> isSuccessor) {
        String indent = parent.getChildren().stream()
                .filter(child -> child.getPrefix().contains("\n"))
                .map(XmlEditor::indentOf)
                .findFirst()
                .orElse(indentOf(parent) + step);
        boolean isSpaced = parent.getChildren().stream()
                        .skip(1)
                        .anyMatch(child -> child.getPrefix().lines().count() > 2)
                && parent.isScope(root());
        List<Xml.Tag> added = Xml.Tag.build("<all>" + elements + "</all>").getChildren().stream()
                .map(tag -> indented(tag, indent))
                .map(tag -> isSpaced ? tag.withPrefix(newline + tag.getPrefix()) : tag)
                .toList();
        update(parent, tag -> {
            List<Content> content = contentOf(tag);
            content.addAll(place(content, isSuccessor), added);
            return closed(tag.withContent(content), indentOf(tag));
        });
        return added.get(0);
    }

    void remove(Xml.Tag tag) {
        document = (Xml.Document) new RemoveContentVisitor<Integer>(
                        tag, /* removeEmptyAncestors= */ false, /* removePrecedingComment= */ false)
                .visitNonNull(document, 0);
    }

    void setText(Xml.Tag tag, String text) {
        document = (Xml.Document) new ChangeTagValueVisitor<Integer>(tag, text).visitNonNull(document, 0);
    }

    /** Comments on lines of their own belong to the element below them. */
    private static int place(List<Content> content, Predicate<Xml.Tag> isSuccessor) {
        int index = 0;
        while (index < content.size() && !(content.get(index) instanceof Xml.Tag tag && isSuccessor.test(tag))) {
            index++;
        }
        boolean hasSuccessor = index < content.size();
        while (hasSuccessor
                && index > 0
                && content.get(index - 1) instanceof Xml.Comment comment
                && comment.getPrefix().contains("\n")) {
            index--;
        }
        return index;
    }

    private Xml.Tag indented(Xml.Tag tag, String indent) {
        Xml.Tag placed = tag.withPrefix(newline + indent);
        if (tag.getChildren().isEmpty()) {
            return placed;
        }
        return closed(
                placed.withContent(ListUtils.map(tag.getChildren(), child -> indented(child, indent + step))), indent);
    }

    private Xml.Tag closed(Xml.Tag tag, String indent) {
        Xml.Tag.Closing closing = tag.getClosing();
        return closing != null
                        && closing.getPrefix().contains("\n")
                        && !closing.getPrefix().equals("\n")
                ? tag
                : tag.withBeforeTagDelimiterPrefix(closing == null ? "" : tag.getBeforeTagDelimiterPrefix())
                        .withClosing(
                                new Xml.Tag.Closing(randomId(), newline + indent, Markers.EMPTY, tag.getName(), ""));
    }

    private void update(Xml.Tag target, UnaryOperator<Xml.Tag> change) {
        document = (Xml.Document)
                new XmlIsoVisitor<Integer>() {
                    @Override
                    public Xml.Tag visitTag(Xml.Tag tag, Integer unused) {
                        return tag.isScope(target) ? change.apply(tag) : super.visitTag(tag, unused);
                    }
                }.visitNonNull(document, 0);
    }

    private static List<Content> contentOf(Xml.Tag tag) {
        return new ArrayList<>(Objects.requireNonNullElse(tag.getContent(), List.<Content>of()));
    }

    private static String indentOf(Xml.Tag tag) {
        return tag.getPrefix().substring(tag.getPrefix().lastIndexOf('\n') + 1);
    }
}
