package org.invloc.internal.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.api.spi.Provider;
import org.invloc.core.Catalog;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.formats.io.TextDecoder;

/**
 * Reads {@code --config}: a properties file whose keys are the long options, or providers' parameters.
 *
 * <p>An option that the command does not take is passed over, so that one file serves them all.
 */
public final class ConfigFile {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final Pattern COMMENT = Pattern.compile("\\s*[#!]");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");
    private static final Pattern STRAY_BACKSLASH = Pattern.compile("\\\\(?![ :=#!\n]|t\\s*$|u\\p{XDigit}{4}|$)");

    private final Path file;
    private final Command command;
    private final Options typed;
    private final Set<Option<?>> seen = new HashSet<>();

    /** The place of each key that is no option. */
    private final Map<String, String> otherKeys = new LinkedHashMap<>();

    private Options shared = Options.NONE;

    private ConfigFile(Path file, Command command, Options typed) {
        this.file = file;
        this.command = command;
        this.typed = typed;
    }

    /** Reads the values that the command takes, and that the typed options do not replace. */
    public static ConfigFile read(Path file, Command command, Options typed) {
        ConfigFile config = new ConfigFile(file, command, typed);
        config.readLines();
        return config;
    }

    /** Returns the typed options together with the file's. */
    public Options options() {
        return typed.over(shared);
    }

    /** Refuses a key that is neither an option nor a parameter of these providers, which the file may have named. */
    public void refuseUnknownKeys(Catalog catalog) {
        Set<String> valid = new LinkedHashSet<>();
        CommandOptions.all().stream().filter(ConfigFile::mayHold).forEach(option -> valid.add(option.key()));
        for (Provider provider : catalog.providers(Provider.class)) {
            provider.parameters().forEach(parameter -> valid.add(parameter.key()));
        }
        otherKeys.forEach((key, place) -> {
            if (!valid.contains(key)) {
                throw new InvalidInputException(place + ": " + Spelling.unknown("key", key, valid));
            }
        });
    }

    private static boolean mayHold(Option<?> option) {
        return !option.equals(CommandOptions.CONFIG);
    }

    private void readLines() {
        Iterator<String> lines = text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String place = file + ", line " + number;
            String line = lines.next();
            if (COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            StringBuilder entry = new StringBuilder(line);
            for (; line.replace("\\\\", "").endsWith("\\") && lines.hasNext(); number++) {
                line = lines.next();
                entry.append('\n').append(line);
            }
            Properties one = parse(entry.toString(), place);
            one.stringPropertyNames().forEach(key -> take(key, value(key, one.getProperty(key), place), place));
        }
    }

    /** Refuses a single backslash, which {@link Properties} would drop from a Windows path or read as a line end. */
    private static Properties parse(String entry, String place) {
        if (STRAY_BACKSLASH.matcher(entry.replace("\\\\", "")).find()) {
            throw new InvalidInputException(place + ": a backslash starts an escape. Write \\\\ or / in a path.");
        }
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(entry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    /** Drops the quotes that people bring from the shell. A lone tab or blank is a delimiter, and stays. */
    private static String value(String key, String text, String place) {
        Matcher quoted = QUOTED.matcher(text.strip());
        String value = quoted.matches() ? quoted.group(2) : text.isBlank() ? text : text.strip();
        if (value.isEmpty()) {
            throw new InvalidInputException(place + ": \"" + key + "\" has no value. Give one, or remove the line.");
        }
        return value;
    }

    private void take(String key, String value, String place) {
        String[] parts = key.split("\\.", 2);
        Optional<Option<?>> option = CommandOptions.withKey(parts[0])
                .filter(found ->
                        mayHold(found) && (parts.length == 1 || found.type().kind() == OptionType.Kind.PAIR));
        if (option.isEmpty()) {
            otherKeys.put(key, place);
            take(SolverOptions.SET, key + "=" + value, place);
        } else {
            take(option.get(), parts.length == 1 ? value : parts[1] + "=" + value, place);
        }
    }

    private void take(Option<?> option, String value, String place) {
        if (!seen.add(option) && !option.isRepeatable()) {
            throw new InvalidInputException(place + ": \"" + option.key() + "\" is set twice. Remove one.");
        }
        if (command.options().contains(option) && !typed.settle(option)) {
            String text = option.namesFile()
                    ? file.resolveSibling(CommandOptions.path(value)).toString()
                    : value;
            shared = shared.withShared(option, text, place);
        }
    }

    private String text() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new InvalidInputException(
                        file + ": this is over 1 MB, too large for a configuration. Check the name.");
            }
            return TextDecoder.ofConfiguration(bytes, file.toString());
        } catch (IOException e) {
            throw new InvalidInputException(file + ": the configuration cannot be read. Check the name.", e);
        }
    }
}
