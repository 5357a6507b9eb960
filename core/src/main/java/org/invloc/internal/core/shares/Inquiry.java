package org.invloc.internal.core.shares;

import java.util.List;
import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asks about one target.
 *
 * @param clients with their prices as given
 * @param target the site that is to become optimal
 * @param rows the caller's own conditions
 * @param groups the groups that keep their totals, if any
 * @param listener hears of each round
 * @param progress hears how a long search stands
 */
public record Inquiry(
        Clients clients,
        Site target,
        List<LinearRow> rows,
        @Nullable Groups groups,
        Consumer<Round> listener,
        Consumer<String> progress) {}
