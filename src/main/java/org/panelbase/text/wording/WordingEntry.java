package org.panelbase.text.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * One named entry of a file in {@code wordings}. Every value is kept as text, since YAML would take "on" for true and
 * "3.30" for a number.
 *
 * @param file its path below {@code wordings}, without the ending
 */
public record WordingEntry(String file, String name, Map<String, List<String>> keys) {
    /** The file's entries in their order. A key outside the allowed ones is a typing error, and is refused. */
    public static List<WordingEntry> allIn(String file, Set<String> allowedKeys) {
        String resource = "/wordings/" + file + ".yaml";
        try (var text = new InputStreamReader(
                Objects.requireNonNull(WordingEntry.class.getResourceAsStream(resource), resource), UTF_8)) {
            return children(file, new Yaml().compose(text)).entrySet().stream()
                    .map(entry -> of(file, entry.getKey(), entry.getValue(), allowedKeys))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Empty if the key is absent. A single value is a list of one. */
    public List<String> list(String key) {
        return keys.getOrDefault(key, List.of());
    }

    public Optional<String> text(String key) {
        return list(key).stream().findFirst();
    }

    public boolean flag(String key) {
        return list(key).contains("true");
    }

    @Override
    public String toString() {
        return file + "." + name;
    }

    private static WordingEntry of(String file, String name, Node node, Set<String> allowedKeys) {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        children(file, node).forEach((key, value) -> {
            if (!allowedKeys.contains(key)) {
                throw misshapen(file, value, "the key " + key + " is not one of " + allowedKeys);
            }
            List<Node> items = value instanceof SequenceNode list ? list.getValue() : List.of(value);
            keys.put(key, items.stream().map(item -> scalar(file, item)).toList());
        });
        return new WordingEntry(file, name, keys);
    }

    private static Map<String, Node> children(String file, Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw misshapen(file, node, "keys and values are expected");
        }
        Map<String, Node> children = new LinkedHashMap<>();
        for (var child : mapping.getValue()) {
            if (children.put(scalar(file, child.getKeyNode()), child.getValueNode()) != null) {
                throw misshapen(file, child.getKeyNode(), "the key occurs twice");
            }
        }
        return children;
    }

    private static String scalar(String file, Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw misshapen(file, node, "text is expected; put it in single quotes");
    }

    private static IllegalStateException misshapen(String file, Node node, String problem) {
        return new IllegalStateException("wordings/%s.yaml, line %d: %s"
                .formatted(file, node.getStartMark().getLine() + 1, problem));
    }
}
