package org.invloc.internal.cli.options;

import static org.invloc.api.Option.Section.SETUP;
import static org.invloc.api.Option.Section.WRITING;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.internal.study.inputs.StudyOptions;

/** The table of options: those of the questions, and the rows that only a command line has. */
public final class CommandOptions {
    /** The clients, which stand on the command line without an option's name. */
    public static final Option<String> FILE = StudyOptions.FILE;

    private static final List<Option<?>> TABLE = new ArrayList<>(StudyOptions.all());

    public static final Option<Boolean> JSON = Option.of(
                    "json", WRITING, OptionType.onOrOff(), "Print one JSON object instead of text.")
            .addTo(TABLE);

    public static final Option<String> OUT = Option.of(
                    "out", WRITING, OptionType.file("FILE"), "Also write the answer as .csv, .json, .geojson or .xlsx.")
            .addTo(TABLE);
    public static final Option<String> OUT_SITES = Option.of(
                    "out-sites",
                    WRITING,
                    OptionType.file("FILE"),
                    "Also write the chosen sites with their loads, in any of those formats.")
            .addTo(TABLE);

    public static final Option<String> REPORT = Option.of(
                    "report", WRITING, OptionType.file("FILE"), "Also write a self-contained .html page.")
            .addTo(TABLE);

    public static final Option<String> CONFIG = Option.of(
                    "config",
                    SETUP,
                    OptionType.file("FILE"),
                    "A properties file with these options as keys; the command line wins.")
            .addTo(TABLE);

    public static final Option<String> PLUGINS = Option.of(
                    "plugins", SETUP, OptionType.file("PATH"), "A plug-in's jar, or a folder of them.")
            .repeatable()
            .addTo(TABLE);

    public static final Option<Integer> PORT = Option.of(
                    "port",
                    Option.Section.SERVING,
                    new OptionType<>(
                            OptionType.Kind.WHOLE,
                            "N",
                            "a port from 0 to 65535",
                            Integer::valueOf,
                            n -> n >= 0 && n <= 65_535),
                    "The port on 127.0.0.1, or 0 for a free one.")
            .byDefault("0")
            .addTo(TABLE);

    public static final Option<Boolean> NO_BROWSER = Option.of(
                    "no-browser",
                    Option.Section.SERVING,
                    OptionType.onOrOff(),
                    "Do not open the workbench in a browser.")
            .addTo(TABLE);

    private CommandOptions() {}

    /** Returns every row that has a flag. */
    public static List<Option<?>> all() {
        return TABLE.stream().filter(option -> !option.equals(FILE)).toList();
    }

    static Optional<Option<?>> withKey(String key) {
        return all().stream().filter(option -> option.key().equals(key)).findFirst();
    }

    /** Returns the name on the command line, such as {@code --keep-total}. */
    static String flag(Option<?> option) {
        return "--" + option.key();
    }

    /** Returns the file that an option's value names. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "\"" + name + "\" is no file name that this system allows. Give another.", e);
        }
    }
}
