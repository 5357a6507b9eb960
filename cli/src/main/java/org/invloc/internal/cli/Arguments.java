package org.invloc.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command with its file and options. */
final class Arguments {
    private final Command command;
    private final String file;
    private final Map<Option, List<Argument>> options = new EnumMap<>(Option.class);

    Arguments(Command command, String file) {
        this.command = command;
        this.file = file;
    }

    Command command() {
        return command;
    }

    Argument file() {
        return new Argument("FILE", file);
    }

    void add(Option option, Argument argument) {
        List<Argument> given = new ArrayList<>(all(option));
        given.add(argument);
        options.put(option, given);
    }

    /** Returns every value, the ones that win last. */
    List<Argument> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    Optional<Argument> get(Option option) {
        List<Argument> given = all(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    boolean has(Option option) {
        return options.containsKey(option);
    }

    boolean isOn(Option option) {
        return has(option) && Boolean.parseBoolean(get(option).orElseThrow().text());
    }
}
