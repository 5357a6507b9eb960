package org.invloc.internal.cli.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.api.InvalidInputException;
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

    /** Options that answer the same question. One that is typed replaces all of its set in the file. */
    private static final List<Set<Option>> ALTERNATIVES = List.of(
            Set.of(Option.TARGET, Option.LAT, Option.LON, Option.TARGET_ID, Option.TARGET_SITES),
            Set.of(Option.GRID, Option.SITES),
            Set.of(Option.PLANAR, Option.DEGREES),
            Set.of(Option.NORM, Option.MATRIX),
            Set.of(Option.WITHIN, Option.BUDGET));

    private final Path file;
    private final Arguments typed;
    private final Arguments merged;
    private final Set<Option> seen = EnumSet.noneOf(Option.class);
    private final Map<String, Argument> otherKeys = new LinkedHashMap<>();

    private ConfigFile(Path file, Arguments typed) {
        this.file = file;
        this.typed = typed;
        merged = new Arguments(typed.command(), typed.file().text());
    }

    /**
     * Returns the typed arguments, and those of their configuration file wherever none was typed.
     *
     * @param parameterKeys finds the keys of the providers' parameters, under the merged arguments' plug-ins
     */
    public static Arguments applyTo(Arguments typed, Function<Arguments, Set<String>> parameterKeys) {
        ConfigFile config =
                new ConfigFile(typed.get(Option.CONFIG).orElseThrow().path(), typed);
        config.merge();
        if (!config.otherKeys.isEmpty()) {
            config.refuseUnknownKeys(parameterKeys.apply(config.merged));
        }
        return config.merged;
    }

    private void merge() {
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
            one.stringPropertyNames().forEach(key -> take(key, value(key, one.getProperty(key), place)));
        }
        for (Option option : Option.values()) {
            typed.all(option).forEach(argument -> merged.add(option, argument));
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
    private static Argument value(String key, String text, String place) {
        Matcher quoted = QUOTED.matcher(text.strip());
        String value = quoted.matches() ? quoted.group(2) : text.isBlank() ? text : text.strip();
        if (value.isEmpty()) {
            throw new InvalidInputException(place + ": \"" + key + "\" has no value. Give one, or remove the line.");
        }
        return new Argument(place, value);
    }

    private void take(String key, Argument value) {
        String[] parts = key.split("\\.", 2);
        Optional<Option> option = Option.withKey(parts[0]).filter(found -> found != Option.CONFIG);
        if (option.isEmpty() || (parts.length == 2 && !option.get().label().contains("="))) {
            otherKeys.put(key, value);
            take(Option.SET, new Argument(value.place(), key + "=" + value.text()));
        } else {
            take(option.get(), parts.length == 1 ? value : new Argument(value.place(), parts[1] + "=" + value.text()));
        }
    }

    private void take(Option option, Argument value) {
        if (!seen.add(option) && !option.isRepeatable()) {
            throw new InvalidInputException(value.place() + ": \"" + option.key() + "\" is set twice. Remove one.");
        }
        boolean overruled = ALTERNATIVES.stream()
                .anyMatch(group -> group.contains(option) && group.stream().anyMatch(typed::has));
        if (overruled || !typed.command().options().contains(option)) {
            return;
        }
        if (option == Option.RADIUS) {
            merged.add(Option.SET, new Argument(value.place(), "radius=" + value.text()));
        } else if (option.isPath()) {
            merged.add(
                    option,
                    new Argument(
                            value.place(), file.resolveSibling(value.path()).toString()));
        } else {
            merged.add(option, value);
        }
    }

    private void refuseUnknownKeys(Set<String> parameterKeys) {
        Set<String> valid = new LinkedHashSet<>();
        EnumSet.complementOf(EnumSet.of(Option.CONFIG)).forEach(option -> valid.add(option.key()));
        valid.addAll(parameterKeys);
        otherKeys.forEach((key, value) -> {
            if (!valid.contains(key)) {
                throw new InvalidInputException(value.place() + ": " + Spelling.unknown("key", key, valid));
            }
        });
    }

    private String text() {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_BYTES + 1);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": the configuration cannot be read. Check the name.", e);
        }
        if (bytes.length > LARGEST_BYTES) {
            throw new InvalidInputException(
                    file + ": this is over 1 MB, too large for a configuration. Check the name.");
        }
        return TextDecoder.ofFile(bytes, file.toString());
    }
}
