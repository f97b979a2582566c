package dev.regexc.rewrite.build;

import static dev.regexc.rewrite.build.JavacArguments.PROC_NONE;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.Plugin;
import org.openrewrite.maven.tree.Profile;
import org.openrewrite.maven.tree.ResolvedPom;

/** How a module's compiler plugin is set up, with all that it inherits. */
final class CompilerSettings {
    static final String PLUGIN = "maven-compiler-plugin";
    static final String PATHS = "annotationProcessorPaths";
    static final String NAMES = "annotationProcessors";
    static final String ARGUMENTS = "compilerArgs";
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    /** Properties that refer to each other in a circle are given up on. */
    private static final int MAX_NESTING = 8;

    private final ResolvedPom pom;
    private final List<Plugin> plugins;
    private final List<Plugin> inProfiles;

    CompilerSettings(MavenResolutionResult module) {
        this.pom = module.getPom();
        this.inProfiles = profiles(module)
                .flatMap(
                        profile -> Stream.concat(profile.getPlugins().stream(), profile.getPluginManagement().stream()))
                .filter(plugin -> PLUGIN.equals(plugin.getArtifactId()))
                .toList();
        this.plugins = Stream.concat(pom.getPlugins().stream(), pom.getPluginManagement().stream())
                .filter(plugin -> PLUGIN.equals(plugin.getArtifactId()))
                .toList();
    }

    /** The profiles of a module and of its parents in the build, whether they are on or not. */
    static Stream<Profile> profiles(MavenResolutionResult module) {
        return Stream.iterate(module, Objects::nonNull, MavenResolutionResult::getParent)
                .flatMap(each -> each.getPom().getRequested().getProfiles().stream());
    }

    /** OpenRewrite lets the JVM's properties win over the POM's. For {@code java.version}, Maven does the opposite. */
    private String resolve(String text) {
        String value = text;
        for (int i = 0; i < MAX_NESTING; i++) {
            value = PROPERTY.matcher(value)
                    .replaceAll(name -> Matcher.quoteReplacement(
                            Objects.requireNonNullElse(pom.getProperties().get(name.group(1)), name.group())));
        }
        return Objects.requireNonNullElse(pom.getValue(value), "").strip();
    }

    Optional<String> version() {
        return plugins.stream()
                .map(plugin -> pom.getValue(plugin.getVersion()))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Whether a parameter is set for the plugin as a whole. */
    boolean has(String parameter) {
        return plugins.stream().anyMatch(plugin -> isSet(plugin.getConfiguration(), parameter));
    }

    /** A parameter of the plugin as a whole, if it is set to plain text. */
    Optional<String> text(String parameter) {
        return plugins.stream()
                .flatMap(plugin -> Stream.ofNullable(plugin.getConfiguration()))
                .map(configuration -> configuration.path(parameter))
                .filter(value -> value.isTextual() && !value.asText().isBlank())
                .map(JsonNode::asText)
                .findFirst();
    }

    /** The names that the items of a list have, wherever it is set. */
    Set<String> itemNames(String list) {
        return Stream.concat(plugins.stream(), inProfiles.stream())
                .flatMap(plugin -> Stream.concat(
                        Stream.ofNullable(plugin.getConfiguration()),
                        plugin.getExecutions().stream()
                                .flatMap(execution -> Stream.ofNullable(execution.getConfiguration()))))
                .flatMap(configuration -> configuration.path(list).properties().stream())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /**
     * The ids of the executions that set a list for themselves.
     *
     * @param onlyOverriding whether to name only those that take nothing from the list of the plugin
     */
    List<String> executionsWith(String list, boolean onlyOverriding) {
        return executions()
                .filter(execution -> isSet(execution.getConfiguration(), list))
                .filter(execution -> !onlyOverriding
                        || Objects.requireNonNull(execution.getConfiguration())
                                .path(list)
                                .has("combine.self"))
                .map(execution -> Objects.requireNonNullElse(execution.getId(), "default"))
                .distinct()
                .toList();
    }

    /** Every text in the given parameters, wherever they are set, and in the properties that stand for them. */
    List<String> values(String... parameters) {
        List<String> values = new ArrayList<>();
        for (String parameter : parameters) {
            Stream.concat(
                            plugins.stream().map(Plugin::getConfiguration),
                            executions().map(Plugin.Execution::getConfiguration))
                    .filter(Objects::nonNull)
                    .forEach(configuration -> collect(configuration.path(parameter), values));
            property(parameter).ifPresent(values::add);
        }
        return values;
    }

    /** The options that are handed to javac as they are. */
    List<String> arguments() {
        return values(ARGUMENTS, "compilerArgument", "testCompilerArgument").stream()
                .flatMap(text -> Stream.of(text.strip().split("\\s+|,(?=-[XW]|-proc:)")))
                .toList();
    }

    /** The texts in a parameter as it is set for the plugin as a whole. */
    List<String> pluginValues(String parameter) {
        List<String> values = new ArrayList<>();
        for (Plugin plugin : plugins) {
            JsonNode configuration = plugin.getConfiguration();
            if (configuration != null && configuration.has(parameter)) {
                collect(configuration.path(parameter), values);
                if (!configuration.path(parameter).has("combine.children")) {
                    break;
                }
            }
        }
        return values;
    }

    /**
     * The lowest Java version for which some of the main sources are built. OpenRewrite's own marker misses executions,
     * and prefers a configured {@code source} to the property for {@code release}, which Maven does not.
     */
    OptionalInt javaVersion() {
        List<String> versions = setting("release");
        if (versions.isEmpty()) {
            versions.addAll(setting("source"));
            versions.addAll(setting("target"));
        }
        executions()
                .map(Plugin.Execution::getConfiguration)
                .filter(Objects::nonNull)
                .forEach(configuration -> Stream.of("release", "target")
                        .forEach(parameter -> collect(configuration.path(parameter), versions)));
        List<String> arguments = arguments();
        int option = arguments.indexOf("--release");
        if (option >= 0 && option + 1 < arguments.size()) {
            versions.add(arguments.get(option + 1));
        }
        return versions.stream()
                .filter(version -> version.matches("(1\\.)?\\d{1,3}"))
                .mapToInt(version -> Integer.parseInt(version.replaceFirst("^1\\.", "")))
                .min();
    }

    private List<String> setting(String parameter) {
        List<String> values = pluginValues(parameter);
        if (values.isEmpty()) {
            property(parameter).ifPresent(values::add);
        }
        values.removeIf(String::isBlank);
        return values;
    }

    private Optional<String> property(String parameter) {
        return Optional.ofNullable(pom.getProperties().get("maven.compiler." + parameter))
                .map(this::resolve);
    }

    /** Whether annotation processing is off for some of the module's sources. */
    boolean hasProcessingOff() {
        return values("proc").contains("none") || arguments().contains(PROC_NONE);
    }

    /** Whether processing is off in a way that goes beyond keeping the class path's processors from running. */
    boolean needsProcessingOff() {
        List<String> particular = values("compilerArgument", "testCompilerArgument");
        executions()
                .map(Plugin.Execution::getConfiguration)
                .filter(Objects::nonNull)
                .forEach(configuration -> {
                    collect(configuration.path("proc"), particular);
                    collect(configuration.path(ARGUMENTS), particular);
                });
        return (hasProcessingOff() && !values(PATHS, NAMES).isEmpty())
                || particular.stream().anyMatch(value -> value.equals("none") || value.contains(PROC_NONE));
    }

    private void collect(JsonNode node, List<String> values) {
        if (node.isValueNode()) {
            values.add(resolve(node.asText()));
        }
        if (node.isArray()) {
            node.forEach(child -> collect(child, values));
        }
        node.properties().stream()
                .filter(child -> !child.getKey().startsWith("combine."))
                .forEach(child -> collect(child.getValue(), values));
    }

    private Stream<Plugin.Execution> executions() {
        return plugins.stream().flatMap(plugin -> plugin.getExecutions().stream());
    }

    private static boolean isSet(@Nullable JsonNode configuration, String parameter) {
        return configuration != null && configuration.path(parameter).size() > 0;
    }
}
