package org.invloc.internal.formats.alignment;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.MatrixEnd;
import org.invloc.internal.formats.matrix.MatrixRequest;
import org.invloc.internal.formats.matrix.PairTable;
import org.invloc.internal.formats.numbers.NumberScanner;

/** Accepts what a matrix leaves out only if a limit on distance explains it, and not a slip or a lost part. */
final class GapChecks {
    private static final int IDS_NAMED = 5;
    private static final int MOST_EDITS = 2;
    private static final int LONGEST_COMPARED = 200;

    /** Slips are rare, so they are among the ids with the fewest pairs. */
    private static final int SUSPECTS = 20;

    /** What tells the members of a series apart, as in "Store 12" and "Depot B". */
    private static final Pattern SERIAL = Pattern.compile("\\d+|(?<!\\p{L})\\p{L}(?!\\p{L})");

    private static final String EMPTY_ROW = "a row with an empty distance";

    private final PairTable pairs;
    private final Match clients;
    private final Match sites;
    private final MatrixRequest request;
    private final FileMessages messages;
    private final long absent;

    GapChecks(Alignment alignment, MatrixRequest request, FileMessages messages) {
        pairs = alignment.pairs();
        clients = alignment.clients();
        sites = alignment.sites();
        this.request = request;
        this.messages = messages;
        absent = pairs.countAbsent();
    }

    void run() {
        for (Match match : List.of(clients, sites)) {
            requireDistinct(match);
            if (!match.isComplete() && !isCutOff(match)) {
                throw unmentioned(match);
            }
        }
        if (absent > 0 && pairs.shape() == PairTable.Shape.LONG) {
            refuseSlips(clients, sites, clients.spare());
            refuseSlips(sites, clients, request.siteRoster == null ? sites.numbers() : sites.spare());
            refuseBreak(pairs.origins, pairs.destinations);
            refuseBreak(pairs.destinations, pairs.origins);
        }
        warnOfSpare(clients);
        warnOfSpare(sites);
    }

    private void requireDistinct(Match match) {
        Set<String> seen = new HashSet<>();
        for (String id : match.roster().ids()) {
            if (match.basis() == Match.Basis.IDS && !seen.add(request.key(id))) {
                throw messages.error("two " + match.roster().noun() + "s have the id " + quote(id) + ", so the matrix"
                        + " cannot tell them apart. Give each its own, or choose other ids with `column id=NAME`.");
            }
        }
    }

    /** A limit on distance drops whoever is remote. It drops several only with single pairs too, and no long stretch. */
    private boolean isCutOff(Match match) {
        int[] missing = match.missing();
        MatrixEnd other = match.equals(clients) ? sites.end() : clients.end();
        if (pairs.shape() != PairTable.Shape.LONG
                || match.spare().length > 0
                || (pairs.hasSharedPlaces()
                        && Arrays.stream(missing).anyMatch(i -> other.numberOf(match.id(i)) >= 0))) {
            return false;
        }
        boolean isStretch = missing[missing.length - 1] - missing[0] < missing.length
                && 3 * missing.length >= match.roster().size();
        boolean dropsPairs = absent > absentOf(match.end(), pairs.last(match.end()), other, 0);
        return missing.length == 1 ? match.equals(clients) || dropsPairs : dropsPairs && !isStretch;
    }

    private InvalidInputException unmentioned(Match match) {
        String noun = match.roster().noun();
        List<String> missing =
                Arrays.stream(match.missing()).mapToObj(match::id).toList();
        String who = "the " + noun + (missing.size() > 1 ? "s " : " ") + some(missing);
        return messages.error(
                switch (match.basis()) {
                    case IDS -> "the matrix never mentions " + who + ". " + remedy(match, missing);
                    case PLACES ->
                        "none of the answer's " + (match.end() == pairs.origins ? "sources" : "destinations")
                                + " stands at " + who + ". Ask the service for all clients and sites in one table, with"
                                + " the coordinates in the order that it expects.";
                    case ORDER ->
                        "the table has no ids, and " + FileMessages.count(pairs.origins.size(), "row") + " and "
                                + FileMessages.count(pairs.destinations.size(), "column") + ", but there are "
                                + FileMessages.count(match.roster().size(), noun) + ". Give a row for each client and a"
                                + " column for each site, in the files' order. If the rows are sites, list them with `sites`.";
                });
    }

    private String remedy(Match match, List<String> missing) {
        List<String> spare =
                Arrays.stream(match.spare()).mapToObj(match.end()::id).toList();
        for (String id : spare) {
            if (isAlike(id, missing.get(0))) {
                return "It has " + quote(id) + ", but ids must be spelled alike. Spreadsheets change those that look"
                        + " like numbers, so keep them as text.";
            }
        }
        if (spare.size() > match.found()) {
            return "It has " + some(pairs.origins.ids()) + " at one end, and " + some(pairs.destinations.ids())
                    + " at the other. Choose the column of such ids with `column id=NAME`.";
        }
        boolean mayBeTurned = match.equals(clients) && sites.end().numberOf(missing.get(0)) >= 0;
        return (spare.isEmpty()
                        ? "It ends with " + quote(match.end().id(pairs.last(match.end()))) + ". "
                        : "It has " + some(spare) + " instead. ")
                + "Add what is missing"
                + (pairs.shape() == PairTable.Shape.LONG ? ", or " + EMPTY_ROW + " for each" : "")
                + ", or remove the " + match.roster().noun() + (missing.size() > 1 ? "s." : ".")
                + (mayBeTurned ? " If the origins are the sites, list them with `sites`." : "");
    }

    /** A slip holds only pairs that its owner lacks. It is spelled alike, or else it fills the table's only gap. */
    private void refuseSlips(Match match, Match other, int[] suspects) {
        MatrixEnd end = match.end();
        int[] counts = new int[end.size()];
        int[] partners = other.indices();
        pairs.forEach(end, (member, partner, distance) -> counts[member] += partners[partner] >= 0 ? 1 : 0);
        List<Integer> rarest = Arrays.stream(suspects)
                .filter(suspect -> counts[suspect] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(suspect -> counts[suspect]))
                .limit(SUSPECTS)
                .toList();
        boolean isOnlyGap = absent == other.end().size() && end.size() > 2;
        for (int suspect : rarest) {
            int[] held = pairsOf(end, suspect, other);
            for (int owner : match.numbers()) {
                if (owner >= 0
                        && Arrays.stream(held).allMatch(partner -> Double.isNaN(pairs.get(end, owner, partner)))
                        && (isAlike(end.id(suspect), end.id(owner))
                                || (isOnlyGap && held.length == absentOf(end, owner, other.end(), 0)))) {
                    throw messages.error(quote(end.id(suspect)) + " seems to be a slip for " + quote(end.id(owner))
                            + ", which lacks its pair with " + quote(other.end().id(held[0])) + ". Correct the id. If"
                            + " they are two " + match.roster().noun() + "s, give that pair " + EMPTY_ROW + ".");
                }
            }
        }
    }

    /** A table that breaks off lacks the end of its last origin or destination, and little else. */
    private void refuseBreak(MatrixEnd end, MatrixEnd other) {
        int last = pairs.last(end);
        // Without a diagonal, the ids do not first appear in the table's order.
        long lost = absentOf(end, last, other, pairs.hasSharedPlaces() ? 0 : pairs.last(other));
        if (last == end.size() - 1 && lost > 2 * (absent - lost)) {
            throw messages.error("the table breaks off within " + quote(end.id(last)) + ", after its pair with "
                    + quote(other.id(pairs.last(other))) + ". Export it again or, if the rest have no way, give each "
                    + EMPTY_ROW + ".");
        }
    }

    private void warnOfSpare(Match match) {
        String noun = match.roster().noun();
        List<String> spare =
                Arrays.stream(match.spare()).mapToObj(match.end()::id).toList();
        if (match.basis() == Match.Basis.IDS && !spare.isEmpty()) {
            messages.warn(
                    "unknown-" + noun + "s",
                    "no " + noun + " has the id " + some(spare) + ", so those distances were left unused.");
        }
    }

    private int[] pairsOf(MatrixEnd end, int member, Match other) {
        return Arrays.stream(other.numbers())
                .filter(partner -> !Double.isNaN(pairs.get(end, member, partner)))
                .toArray();
    }

    private long absentOf(MatrixEnd end, int member, MatrixEnd other, int start) {
        return IntStream.range(start, other.size())
                .filter(partner -> Double.isNaN(pairs.get(end, member, partner)))
                .count();
    }

    private static boolean isAlike(String one, String other) {
        if (NumberScanner.parse(one) == NumberScanner.parse(other)) {
            return true;
        }
        String a = one.toLowerCase(Locale.ROOT);
        String b = other.toLowerCase(Locale.ROOT);
        int longest = Math.max(a.length(), b.length());
        return longest <= LONGEST_COMPARED
                && (Spelling.edits(a, b) <= Math.min(MOST_EDITS, longest / 2)
                        || a.startsWith(b + " ")
                        || b.startsWith(a + " "))
                && !SERIAL.matcher(a).replaceAll("#").equals(SERIAL.matcher(b).replaceAll("#"));
    }

    private static String some(List<String> ids) {
        return FileMessages.list(ids, IDS_NAMED);
    }
}
