package dev.regexc.rewrite.build;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.xml.tree.Xml;

/** Knows where things stand in a POM, and creates the elements around them when they are missing. */
final class PomEditor {
    private static final String APPEND = " combine.children=\"append\"";

    private final XmlEditor xml;

    PomEditor(Xml.Document document) {
        xml = new XmlEditor(document);
    }

    Xml.Document document() {
        return xml.document();
    }

    void addDependency(Artifact artifact, boolean forTests) {
        xml.add(
                child(xml.root(), "dependencies", "build", "reporting", "profiles"),
                "<dependency>" + artifact.xml() + (forTests ? "<scope>test</scope>" : "") + "</dependency>",
                other -> !forTests && is(other, "scope", "test"));
    }

    void removeDependency(Artifact artifact) {
        below(xml.root(), "dependencies", "dependency")
                .filter(dependency -> is(dependency, "artifactId", artifact.name()))
                .forEach(xml::remove);
    }

    void setCompilerVersion(String version) {
        compiler().getChild("version").ifPresent(xml::remove);
        xml.add(compiler(), "<version>" + version + "</version>", named("configuration", "executions", "dependencies"));
    }

    /** Sets a parameter of the compiler's to a list of arguments, or to nothing, whatever a parent or a property says. */
    void override(String parameter, List<String> arguments) {
        compilers(xml.root())
                .flatMap(plugin -> below(plugin, "configuration", parameter))
                .forEach(xml::remove);
        String items = arguments.stream()
                .map(argument -> "<arg>" + argument.replace("&", "&amp;").replace("<", "&lt;") + "</arg>")
                .collect(Collectors.joining());
        xml.add(
                child(compiler(), "configuration", "executions"),
                "<" + parameter + " combine.self=\"override\""
                        + (items.isEmpty() ? "/>" : ">" + items + "</" + parameter + ">"),
                other -> false);
    }

    /**
     * Makes a list of the compiler's longer, wherever it is set. A list in a child replaces that of its parent unless it
     * says otherwise, and so does that of an execution or a profile.
     *
     * @param items what each list gets
     * @param first the items of a new list for the whole plugin, if one is wanted where this POM has none
     * @param executions the executions that have such a list, here or in a parent
     */
    void extend(String list, String items, Optional<String> first, List<String> executions) {
        List<Xml.Tag> own = Stream.concat(Stream.of(xml.root()), below(xml.root(), "profiles", "profile"))
                .flatMap(PomEditor::compilers)
                .flatMap(plugin -> Stream.concat(Stream.of(plugin), below(plugin, "executions", "execution")))
                .flatMap(owner -> below(owner, "configuration", list))
                .toList();
        own.forEach(tag -> xml.add(tag, items, other -> false));

        String open = "<" + list + (xml.root().getChild("parent").isPresent() ? APPEND : "") + ">";
        if (first.isPresent() && !sets(compilers(xml.root()), list)) {
            xml.add(
                    child(compiler(), "configuration", "executions"),
                    open + first.get() + "</" + list + ">",
                    other -> false);
        }
        for (String id : executions) {
            Stream<Xml.Tag> declared = Stream.concat(Stream.of(xml.root()), below(xml.root(), "profiles", "profile"))
                    .flatMap(PomEditor::compilers)
                    .flatMap(plugin -> below(plugin, "executions", "execution"))
                    .filter(execution -> is(execution, "id", id));
            if (!sets(declared, list)) {
                Xml.Tag execution = keyed(child(compiler(), "executions"), "execution", "id", id);
                xml.add(child(execution, "configuration"), open + items + "</" + list + ">", other -> false);
            }
        }
    }

    private static boolean sets(Stream<Xml.Tag> owners, String list) {
        return owners.anyMatch(
                owner -> below(owner, "configuration", list).findAny().isPresent());
    }

    /** The declarations of the compiler plugin in a project or a profile. */
    private static Stream<Xml.Tag> compilers(Xml.Tag owner) {
        return Stream.concat(
                        below(owner, "build", "plugins", "plugin"),
                        below(owner, "build", "pluginManagement", "plugins", "plugin"))
                .filter(plugin -> is(plugin, "artifactId", CompilerSettings.PLUGIN));
    }

    private Xml.Tag compiler() {
        Xml.Tag plugins = child(child(xml.root(), "build", "reporting", "profiles"), "plugins");
        return keyed(plugins, "plugin", "artifactId", CompilerSettings.PLUGIN);
    }

    /** @param successors the elements before which a new child belongs */
    private Xml.Tag child(Xml.Tag parent, String name, String... successors) {
        return parent.getChild(name)
                .orElseGet(() -> xml.add(parent, "<%s></%s>".formatted(name, name), named(successors)));
    }

    private Xml.Tag keyed(Xml.Tag parent, String name, String key, String value) {
        return parent.getChildren(name).stream()
                .filter(child -> is(child, key, value))
                .findFirst()
                .orElseGet(() ->
                        xml.add(parent, "<%1$s><%2$s>%3$s</%2$s></%1$s>".formatted(name, key, value), other -> false));
    }

    private static Stream<Xml.Tag> below(Xml.Tag tag, String... path) {
        Stream<Xml.Tag> tags = Stream.of(tag);
        for (String name : path) {
            tags = tags.flatMap(parent -> parent.getChildren(name).stream());
        }
        return tags;
    }

    private static boolean is(Xml.Tag tag, String child, String value) {
        return tag.getChildValue(child).map(String::strip).filter(value::equals).isPresent();
    }

    private static Predicate<Xml.Tag> named(String... names) {
        return tag -> Set.of(names).contains(tag.getName());
    }
}
