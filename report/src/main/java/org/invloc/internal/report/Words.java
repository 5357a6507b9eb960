package org.invloc.internal.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.Warning;

/** Spells things for the reader, and keeps users' text short enough that it cannot swell the page. */
final class Words {
    private static final int LONGEST_NAME = 64;
    private static final int LONGEST_MESSAGE = 2000;
    private static final int MOST_WARNINGS = 20;
    private static final int PLACE_DIGITS = 4;

    private Words() {}

    static String name(String id) {
        return shortened(id, LONGEST_NAME);
    }

    /** The page sets no digits apart between quotes, as it does in other numbers. */
    static String quoted(String id) {
        return "“" + name(id) + "”";
    }

    static String message(String text) {
        return shortened(text, LONGEST_MESSAGE);
    }

    /** Cuts out the middle, since long names tend to differ at one end. */
    private static String shortened(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, longest / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), 1 - longest / 2));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String signed(double number) {
        return (number > 0 ? "+" : "") + Numbers.brief(number);
    }

    /** Spells a site that the user gave, with the digits typed. */
    static String given(Site site, Clients clients) {
        return site(site, clients, 10);
    }

    /** Spells a computed site, to a ten-thousandth or so of the clients' spread. */
    static String found(Site site, Clients clients) {
        Box box = clients.box();
        double offsetDigits = box.extent() > 0 ? Math.log10(box.magnitude() / box.extent()) : PLACE_DIGITS;
        return site(site, clients, PLACE_DIGITS + (int) Math.ceil(Math.max(0, offsetDigits)));
    }

    private static String site(Site site, Clients clients, int digits) {
        if (site instanceof Line line) {
            return "the line through " + site(line.first(), clients, digits) + " and "
                    + site(line.second(), clients, digits);
        }
        if (!(site instanceof Point point)) {
            return message(site.toString());
        }
        if (clients.isGeographic()) {
            return degrees(point.y(), digits, "N", "S") + ", "
                    + degrees(Math.IEEEremainder(point.x(), 360), digits, "E", "W");
        }
        return "(" + Numbers.brief(point.x(), digits) + ", " + Numbers.brief(point.y(), digits) + ")";
    }

    private static String degrees(double angle, int digits, String positive, String negative) {
        return Numbers.brief(Math.abs(angle), digits) + "°" + (angle < 0 ? negative : positive);
    }

    static List<String> warnings(Subject subject, List<Warning> ofAnswer) {
        // The answer's come first, so that a flood from the input cannot push them off the page.
        List<String> all = Stream.concat(ofAnswer.stream(), subject.warnings().stream())
                .map(warning -> message(warning.message()))
                .distinct()
                .toList();
        return firstFew(all, MOST_WARNINGS);
    }

    static List<String> firstFew(List<String> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        return Stream.concat(all.stream().limit(most), Stream.of("and " + (all.size() - most) + " more"))
                .toList();
    }

    static String settings(Provenance provenance) {
        StringJoiner settings = new StringJoiner(" · ");
        provenance.providers().forEach((role, id) -> settings.add(role + " " + id));
        provenance.parameters().forEach((key, value) -> settings.add(key + " " + value));
        settings.add("cost " + provenance.cost().id());
        if (provenance.keepsTotal()) {
            settings.add("total weight kept");
        }
        settings.add("method " + provenance.method().id());
        return message(settings.toString());
    }
}
