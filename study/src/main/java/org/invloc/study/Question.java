package org.invloc.study;

import static org.invloc.api.Option.Section.PROBLEM;
import static org.invloc.api.Option.Section.READING;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.internal.api.Prose;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.questions.DistancesProcedure;
import org.invloc.internal.study.questions.LocateProcedure;
import org.invloc.internal.study.questions.MapProcedure;
import org.invloc.internal.study.questions.MoveProcedure;
import org.invloc.internal.study.questions.Procedure;
import org.invloc.internal.study.questions.RiskProcedure;
import org.invloc.internal.study.questions.SolveProcedure;
import org.invloc.internal.study.questions.TradeOffProcedure;
import org.invloc.internal.study.questions.VerifyProcedure;

/**
 * What a {@link Study} can be asked. Each is a command of the command line.
 */
@SuppressWarnings("ImmutableEnumChecker") // A procedure has no state.
public enum Question {
    /** Gives a {@link org.invloc.api.Result}. */
    SOLVE("Find the cheapest change of weights that makes a site optimal.", new SolveProcedure()),
    /** Gives a {@link org.invloc.api.TradeOff}. */
    TRADEOFF("Find what it costs to bring a site ever nearer to optimal.", new TradeOffProcedure()),
    /** Gives a {@link org.invloc.api.Risk}. */
    RISK("Find how far a site can trail the best when the weights drift.", new RiskProcedure()),
    /** Gives a {@link org.invloc.api.MoveResult}. */
    MOVE("Find the cheapest moves of clients that make a site optimal.", new MoveProcedure()),
    /** Gives a {@link org.invloc.api.Location}. */
    LOCATE("Find the best site, or set of sites, under the weights as they are.", new LocateProcedure()),
    /** Gives a {@link org.invloc.api.Verdict}. */
    VERIFY("Check that given weights are allowed and make a site optimal.", new VerifyProcedure()),
    /** Gives a {@link org.invloc.api.CostMap}. */
    MAP("Find the cost of making each of many sites optimal.", new MapProcedure()),
    /** Gives a {@link org.invloc.api.DistanceTable}. */
    DISTANCES("Work out the distance from each client to each candidate site.", new DistancesProcedure());

    private final String help;
    private final Procedure procedure;

    Question(String help, Procedure procedure) {
        this.help = help;
        this.procedure = procedure;
    }

    /** Returns its name as a command, such as {@code solve}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what it does, in one sentence. */
    public String help() {
        return help;
    }

    /** Returns its rows of the table of options. The row {@code file} names the clients. */
    public List<Option<?>> options() {
        return StudyOptions.all().stream().filter(this::takes).toList();
    }

    /**
     * Returns the row with this key.
     *
     * @throws InvalidInputException if there is none, or it is for other questions
     */
    public Option<?> option(String key) {
        Option<?> option = StudyOptions.all().stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown(
                        "option", key, options().stream().map(Option::key).toList())));
        if (!takes(option)) {
            List<String> takers = Stream.of(values())
                    .filter(other -> other.takes(option))
                    .map(Question::id)
                    .toList();
            throw new InvalidInputException(
                    "The option " + option + " does not apply to " + id() + ". It is for " + Prose.list(takers) + ".");
        }
        return option;
    }

    boolean takes(Option<?> option) {
        return option.isIn(PROBLEM, READING) || procedure.takes(option);
    }

    Procedure procedure() {
        return procedure;
    }
}
