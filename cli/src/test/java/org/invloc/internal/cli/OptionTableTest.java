package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.internal.cli.options.Command;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.cli.options.ConfigFile;
import org.invloc.internal.cli.options.TypedWords;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The help, the completion, configuration files and the manual all agree with the table of options. */
class OptionTableTest {
    static Stream<Named<Command>> commands() {
        return Command.ALL.stream().map(command -> Named.of(command.word(), command));
    }

    static Stream<Option<?>> options() {
        return CommandOptions.all().stream();
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> keys(List<Option<?>> options) {
        return options.stream().map(Option::key).toList();
    }

    /** Returns the rows of the manual's tables of options. */
    private static List<String> manualRows() throws IOException {
        return found("(?m)^(\\| `--.*)$", Files.readString(Path.of("docs/commands.md")));
    }

    private static List<String> keysInFirstCell(String row) {
        return found("--([a-z-]+)", row.split("\\|", -1)[1]);
    }

    @Test
    void keysAreDistinctAndEachHasACommand() {
        assertThat(keys(CommandOptions.all())).doesNotHaveDuplicates();
        assertThat(Command.ALL.stream().flatMap(command -> command.options().stream()))
                .containsAll(CommandOptions.all());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpAndCompletionListTheCommandsOptions(Command command) {
        assertThat(found(
                        "(?m)^ {6}--([a-z-]+)",
                        Run.invloc(command.word() + " --help").out()))
                .containsExactlyInAnyOrderElementsOf(keys(command.options()));
        String function = found(
                        "(?s)function _picocli_invloc_" + command.word() + "\\(\\)(.*?arg_opts=\"[^\"]*)",
                        Run.invloc("completion").out())
                .get(0);
        assertThat(found("--(?!help)([a-z-]+)", function)).containsExactlyInAnyOrderElementsOf(keys(command.options()));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void examplesOfTheHelpCanBeTyped(Command command) {
        String help = Run.invloc("help " + command.word()).out();
        assertThat(help).doesNotContain("%%", "`");
        assertThat(found("(?m)^  .*invloc " + command.word() + " ?([^)\n]*)", help))
                .isNotEmpty()
                .allSatisfy(example -> {
                    List<String> words = found("(\\S+)", example);
                    assertThat(keys(new TypedWords(command, words).options().given()))
                            .hasSize(found("(--)", example).size() + (example.matches("[^-].*") ? 1 : 0));
                });
    }

    @Test
    void manualHasJustTheOptionsOfTheTable() throws IOException {
        assertThat(manualRows().stream().flatMap(row -> keysInFirstCell(row).stream()))
                .hasSameElementsAs(keys(CommandOptions.all()));
    }

    @ParameterizedTest
    @MethodSource("options")
    void manualGivesTheDefaultAndSaysWhatIsRepeatable(Option<?> option) throws IOException {
        String rows = String.join(
                "\n",
                manualRows().stream()
                        .filter(row -> keysInFirstCell(row).contains(option.key()))
                        .toList());
        assertThat(rows.contains("Repeatable")).as(rows).isEqualTo(option.isRepeatable());
        if (option.type().kind() != OptionType.Kind.SWITCH) {
            option.fallback()
                    .ifPresent(value -> assertThat(rows.replaceAll("[`,]", ""))
                            .containsAnyOf(value + " (default", "default " + value));
        }
    }

    @ParameterizedTest
    @MethodSource("options")
    void configurationMeansWhatTheCommandLineDoes(Option<?> option, @TempDir Path folder) throws IOException {
        if (option.equals(CommandOptions.CONFIG)) {
            Path nested = Files.writeString(folder.resolve("nested.properties"), "config=other.properties");
            Run.invloc("providers --config ?", nested).isRefusal("line 1", "\"config\" is unknown");
            return;
        }
        String value = switch (option.type().kind()) {
            case SWITCH -> "true";
            case WHOLE -> "3";
            case NUMBER -> option.key().equals("count") ? "3-8" : "0.5";
            case TEXT -> option.fallback().orElse(option.key().equals("round") ? "down" : "1,2,3,4");
            case PAIR -> "a=b";
            case FILE -> folder.resolve("a.csv").toString();
        };
        Command command = Command.ALL.stream()
                .filter(taker -> taker.options().contains(option))
                .findFirst()
                .orElseThrow();
        Options typed = new TypedWords(command, List.of("a.csv", "--" + option.key() + "=" + value))
                .options()
                .without(CommandOptions.FILE);
        Path file = Files.writeString(folder.resolve("a.properties"), option.key() + "=" + value.replace("\\", "\\\\"));
        Options configured = ConfigFile.read(file, command, Options.NONE).options();

        assertThat(typed.given()).hasSize(1).isEqualTo(configured.given());
        Option<?> stored = typed.given().get(0);
        assertThat(configured.find(stored)).isEqualTo(typed.find(stored));
    }
}
