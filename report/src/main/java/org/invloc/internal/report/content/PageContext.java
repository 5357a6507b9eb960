package org.invloc.internal.report.content;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.Standing;
import org.invloc.api.Warning;

/**
 * What a page knows beside the answer.
 *
 * @param clients the clients, with today's weights
 * @param title the name of their file, or empty
 * @param warnings what reading them gave
 * @param today how things stand before any change, if known
 * @param settingWording how messages name a setting
 */
public record PageContext(
        Clients clients,
        String title,
        List<Warning> warnings,
        Optional<Today> today,
        UnaryOperator<String> settingWording) {
    private static final int MOST_WARNINGS = 20;

    /**
     * How things stand under today's weights.
     *
     * @param best the best site
     * @param target what the target scores, if there is one
     * @param gap the share by which it trails, which is not finite if no share can say it
     */
    public record Today(Location best, Optional<Score> target, double gap) {
        /** Some scores are better high and some low, so only the size of the difference is used. */
        public static Today comparing(Location best, Score target) {
            double bestValue = best.score().value();
            return new Today(best, Optional.of(target), Math.abs((target.value() - bestValue) / bestValue));
        }
    }

    public PageContext with(Today known) {
        return new PageContext(clients, title, warnings, Optional.of(known), settingWording);
    }

    public PageContext with(Standing standing) {
        return with(new Today(standing.best(), Optional.of(standing.targetScore()), standing.gap()));
    }

    /** Words a message of the solver or of a reader for the page. */
    public String worded(String message) {
        return Phrases.message(settingWording.apply(message));
    }

    public Page.Frame frame(List<Warning> ofAnswer, String settings) {
        // The answer's come first, so that a flood from the input cannot push them off the page.
        List<String> messages = Stream.concat(ofAnswer.stream(), warnings.stream())
                .map(warning -> worded(warning.message()))
                .distinct()
                .toList();
        return new Page.Frame(
                Phrases.message(title), Phrases.firstFew(messages, MOST_WARNINGS), Phrases.message(settings));
    }
}
