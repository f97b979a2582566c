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
    private final XmlEditor xml;

    PomEditor(Xml.Document document) {
        xml = new XmlEditor(document);
    }

    Xml.Document document() {
        return xml.document();
    }

    /** @param scope empty for the default */
    void addDependency(Artifact artifact, String scope) {
        xml.add(
                child(xml.root(), "dependencies", "build", "reporting", "profiles"),
                "<dependency>" + artifact.xml() + (scope.isEmpty() ? "" : "<scope>" + scope + "</scope>")
                        + "</dependency>",
                other -> artifact.equals(Artifact.PROCESSOR) || (!scope.equals("test") && is(other, "scope", "test")));
    }

    void removeDependency(String artifactId) {
        below(xml.root(), "dependencies", "dependency")
                .filter(dependency -> is(dependency, "artifactId", artifactId))
                .forEach(xml::remove);
    }

    void setCompilerVersion(String version) {
        compiler().getChild("version").ifPresent(xml::remove);
        xml.add(compiler(), "<version>" + version + "</version>", named("configuration", "executions", "dependencies"));
    }

    /** Whether this POM sets a parameter for the compiler plugin as a whole. */
    boolean sets(String parameter) {
        return sets(compilers(xml.root()), parameter);
    }

    void set(String parameter, String value) {
        xml.add(child(compiler(), "configuration", "executions"), element(parameter, value), other -> false);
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

    /** The names that the items of one of the compiler's lists have, anywhere in this POM. */
    Set<String> itemNames(String list) {
        return lists(list)
                .flatMap(tag -> tag.getChildren().stream())
                .map(Xml.Tag::getName)
                .collect(Collectors.toSet());
    }

    /**
     * Adds an item at the start of one of the compiler's lists. A processor such as JMH's may claim every annotation, and
     * then none that comes after it runs.
     *
     * @param name the name of the new item, which no list may use yet
     * @param everywhere whether the item goes in the list of the whole plugin, from which most other lists get it. If
     *     not, it only goes in the lists that there are.
     * @param executions the executions that would not get it from the list of the plugin
     */
    void extend(String list, String name, String value, boolean everywhere, List<String> executions) {
        String item = element(name, value);
        Optional<Xml.Tag> main = compilers(xml.root())
                .flatMap(plugin -> below(plugin, "configuration", list))
                .findFirst();
        for (Xml.Tag tag : lists(list).toList()) {
            if (tag.getChildren().isEmpty() && !tag.getValue().orElse("").isBlank()) {
                // A list may also be plain text, with commas between its items.
                xml.setText(tag, tag.getValue().orElseThrow().strip() + "," + value);
            } else if (!everywhere || main.filter(tag::isScope).isPresent() || isOverriding(tag)) {
                xml.add(tag, item, other -> true);
            }
        }
        if (everywhere && main.isEmpty()) {
            set(list, item);
        }
        for (String id : executions) {
            if (!sets(executions().filter(execution -> is(execution, "id", id)), list)) {
                Xml.Tag execution = keyed(child(compiler(), "executions"), "execution", "id", id);
                xml.add(child(execution, "configuration"), element(list, item), other -> false);
            }
        }
    }

    private static boolean isOverriding(Xml.Tag list) {
        return list.getAttributes().stream()
                .anyMatch(attribute -> attribute.getKeyAsString().equals("combine.self"));
    }

    private Stream<Xml.Tag> lists(String list) {
        return Stream.concat(allCompilers(), executions()).flatMap(owner -> below(owner, "configuration", list));
    }

    private Stream<Xml.Tag> executions() {
        return allCompilers().flatMap(plugin -> below(plugin, "executions", "execution"));
    }

    private Stream<Xml.Tag> allCompilers() {
        return Stream.concat(Stream.of(xml.root()), below(xml.root(), "profiles", "profile"))
                .flatMap(PomEditor::compilers);
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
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
