package org.invloc.internal.cli.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command with its file and options. */
public final class Arguments {
    private final Command command;
    private final String file;
    private final Map<Option, List<Argument>> options = new EnumMap<>(Option.class);

    Arguments(Command command, String file) {
        this.command = command;
        this.file = file;
    }

    Arguments withFile(String name) {
        Arguments copy = new Arguments(command, name);
        copy.options.putAll(options);
        return copy;
    }

    void add(Option option, Argument argument) {
        if (option.isSwitch()
                && !argument.text().equalsIgnoreCase("true")
                && !argument.text().equalsIgnoreCase("false")) {
            throw argument.unfit(option.key() + "=true or " + option.key() + "=false");
        }
        List<Argument> given = new ArrayList<>(all(option));
        given.add(argument);
        options.put(option, given);
    }

    public Command command() {
        return command;
    }

    public Argument file() {
        return new Argument("FILE", file);
    }

    /** Returns every value of an option. A later one overrules an earlier one. */
    public List<Argument> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** Returns the value that counts. */
    public Optional<Argument> get(Option option) {
        List<Argument> given = all(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    /** Tells whether an option stands on the command line itself, and not only in the configuration file. */
    public boolean isTyped(Option option) {
        return has(option) && get(option).orElseThrow().isTyped();
    }

    /** Tells whether a switch is given and not set to false. */
    public boolean isOn(Option option) {
        return has(option) && Boolean.parseBoolean(get(option).orElseThrow().text());
    }
}
