package org.invloc.internal.document.data;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** A site whose loads are not known, in one row: a point, a line, or the ids of a set. */
record PlaceData(Site site, AnswerData answer, Clients clients) implements AnswerData {
    @Override
    public Members summary() {
        return answer.summary();
    }

    @Override
    public AnswerData sites() {
        return this;
    }

    @Override
    public DataTable table() {
        DataTable table = new DataTable(1).titled(SitesData.TITLE);
        SiteFields.addColumns(table, "", site, clients);
        return table.geometry(row -> SiteFields.vertices(site));
    }
}
