package org.invloc.internal.report.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.Line;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.internal.api.Prose;

/** Spells things for the reader, and keeps users' text short enough that it cannot swell the page. */
public final class Phrases {
    private static final int LONGEST_NAME = 50;
    private static final int LONGEST_MESSAGE = 2000;
    private static final int MOST_SITES_NAMED = 5;
    private static final int PLACE_DIGITS = 4;
    private static final int TYPED_DIGITS = 10;
    private static final MathContext WITHOUT_NOISE = new MathContext(7);
    private static final MathContext UPWARD = new MathContext(3, RoundingMode.CEILING);

    private Phrases() {}

    public static String name(String id) {
        return shortened(id, LONGEST_NAME);
    }

    /** Between quotes, the page leaves digits as they are. */
    public static String quoted(String id) {
        return "“" + name(id) + "”";
    }

    public static String message(String text) {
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

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String signed(double number) {
        return (number > 0 ? "+" : "") + Numbers.brief(number);
    }

    public static String signedShare(double share) {
        return Double.isInfinite(share) ? "from 0" : (share > 0 ? "+" : "") + Numbers.percent(share);
    }

    /** Spells a share that is not exceeded, so it rounds up, though not for a solver's last digits. */
    public static String atMost(double share) {
        if (!Double.isFinite(share)) {
            return Numbers.percent(share);
        }
        return Numbers.percent(
                new BigDecimal(share, WITHOUT_NOISE).round(UPWARD).doubleValue());
    }

    /** Returns " km" if distances are known to be kilometres, and nothing otherwise. */
    public static String distanceUnit(Provenance provenance) {
        return "great-circle".equals(provenance.providers().get("norm")) ? " km" : "";
    }

    public static String stoppedBy(LimitKind limit) {
        return switch (limit) {
            case TIME -> "Time ran out";
            case ROUNDS -> "The rounds ran out";
            case INTERRUPT -> "The search was interrupted";
        };
    }

    /** Names a site that the user gave, as a sentence's singular noun. */
    public static String target(Site site, Clients clients) {
        if (site instanceof SiteSet set && set.size() > 1) {
            return "the set of " + typed(site, clients);
        }
        return clientNameAt(site, clients).map(Phrases::quoted).orElseGet(() -> typed(site, clients));
    }

    /** Returns the id of the only client on a site, unless it is a mere number, which says less than the place. */
    private static Optional<String> clientNameAt(Site site, Clients clients) {
        if (!(site instanceof Point point) || !clients.hasPlaces()) {
            return Optional.empty();
        }
        int[] there = IntStream.range(0, clients.size())
                .filter(i -> clients.x(i) == point.x() && clients.y(i) == point.y())
                .limit(2)
                .toArray();
        return there.length == 1
                ? Optional.of(clients.id(there[0])).filter(id -> id.codePoints().anyMatch(Character::isLetter))
                : Optional.empty();
    }

    /** Spells a site that the user gave, with the digits typed. */
    public static String typed(Site site, Clients clients) {
        return site(site, clients, TYPED_DIGITS);
    }

    /** Spells a computed site, to a ten-thousandth or so of the clients' spread. */
    public static String found(Site site, Clients clients) {
        Box box = clients.box();
        double offsetDigits = box.extent() > 0 ? Math.log10(box.magnitude() / box.extent()) : PLACE_DIGITS;
        return site(site, clients, PLACE_DIGITS + (int) Math.ceil(Math.max(0, offsetDigits)));
    }

    private static String site(Site site, Clients clients, int digits) {
        if (site instanceof Line line) {
            return "the line through " + site(line.first(), clients, digits) + " and "
                    + site(line.second(), clients, digits);
        }
        if (site instanceof SiteSet set) {
            return set.size() > MOST_SITES_NAMED
                    ? set.size() + " sites"
                    : Prose.list(set.ids().stream().map(Phrases::quoted).toList());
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

    public static List<String> firstFew(List<String> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        return Stream.concat(all.stream().limit(most), Stream.of("and " + (all.size() - most) + " more"))
                .toList();
    }

    /** Lists the providers and their parameters. */
    public static StringJoiner providers(Provenance provenance) {
        StringJoiner settings = new StringJoiner(" · ");
        provenance.providers().forEach((role, id) -> settings.add(role + " " + id));
        provenance.parameters().forEach((key, value) -> settings.add(key + " " + value));
        return settings;
    }

    /** Lists the providers, and the settings under which weights were changed. */
    public static String settings(Provenance provenance) {
        StringJoiner settings = providers(provenance);
        settings.add("cost " + provenance.cost().id());
        if (provenance.isRelative()) {
            settings.add("relative prices");
        }
        if (provenance.keepsTotal()) {
            settings.add("total weight kept");
        }
        provenance.totalsKeptBy().ifPresent(name -> settings.add("totals kept by " + quoted(name)));
        if (provenance.within() > 0) {
            settings.add("within " + Numbers.percent(provenance.within()));
        }
        provenance.budget().ifPresent(budget -> settings.add("budget " + Numbers.brief(budget)));
        return settings.add("method " + provenance.method().id()).toString();
    }
}
