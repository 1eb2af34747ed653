package org.panelbase.platform.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.platform.database.StartupFailure;
import org.panelbase.text.TextDecoder;

/**
 * Reads {@code .env} as a shell or Docker Compose would. Quarkus reads it as Java properties, where quotes, comments
 * and spaces at the end belong to the value. Lines that are not understood here are left to that reading.
 */
final class DotEnv {
    private static final Pattern SETTING = Pattern.compile("\\s*(?:export\\s+)?([\\w.-]+)\\s*=(.*)");
    private static final Pattern SINGLE_QUOTED = Pattern.compile("\\s*'([^']*)'(?:\\s+#.*|\\s*)");
    private static final Pattern DOUBLE_QUOTED = Pattern.compile("\\s*\"((?:[^\"\\\\]|\\\\.)*+)\"(?:\\s+#.*|\\s*)");
    private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*\\\\$");

    private DotEnv() {}

    /** Empty if there is no such file. */
    static Map<String, String> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Map.of();
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            // Quarkus would end in a stack trace on what this refuses.
            properties(new String(bytes, UTF_8));
            return parse(TextDecoder.decode(bytes));
        } catch (IOException failure) {
            throw new StartupFailure(file + " cannot be read (" + failure + ").");
        } catch (IllegalArgumentException malformed) {
            throw new StartupFailure(file + " has a backslash before a u, which Java takes for the code of a character."
                    + " Write paths with forward slashes, or double the backslash.");
        }
    }

    private static Map<String, String> parse(String text) throws IOException {
        var settings = new HashMap<String, String>();
        for (String line : text.lines().toList()) {
            Matcher setting = SETTING.matcher(line);
            if (setting.matches() && !CONTINUED.matcher(line).find()) {
                settings.put(setting.group(1), value(setting.group(2)));
            }
        }
        return settings;
    }

    private static String value(String written) throws IOException {
        Matcher single = SINGLE_QUOTED.matcher(written);
        if (single.matches()) {
            return single.group(1);
        }
        Matcher quoted = DOUBLE_QUOTED.matcher(written);
        if (quoted.matches()) {
            return quoted.group(1).replaceAll("\\\\([\"\\\\])", "$1");
        }
        return properties("value=" + written.replaceFirst("\\s#.*", "").strip()).getProperty("value", "");
    }

    private static Properties properties(String text) throws IOException {
        var properties = new Properties();
        properties.load(new StringReader(text));
        return properties;
    }
}
