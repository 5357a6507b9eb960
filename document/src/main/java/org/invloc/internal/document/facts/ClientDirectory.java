package org.invloc.internal.document.facts;

import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Listing;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.SiteNames;

/** The clients as they are today, for a page on which no other table lets the reader look one up. */
public final class ClientDirectory {
    private ClientDirectory() {}

    public static Table of(Clients clients) {
        Nouns nouns = Nouns.of(clients);
        Table.Builder<Integer> table = Table.ofClients(
                nouns.in("Client") + "s",
                clients,
                Selection.largest(clients.size(), Room.BRIEF.rows(), Listing.byWeight(clients)),
                Listing.byWeight(clients));
        if (clients.hasPlaces()) {
            SiteNames names = new SiteNames(clients);
            table.text("Place", i -> names.brief(clients.point(i)));
        }
        return table.amount(nouns.in("Weight"), clients::weight).showing("heaviest", clients.size(), nouns.client());
    }
}
