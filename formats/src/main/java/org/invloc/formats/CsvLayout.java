package org.invloc.formats;

import java.io.IOException;
import java.util.StringJoiner;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Line;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.internal.formats.Formulas;
import org.invloc.internal.formats.TextSink;

/** Writes an answer as a table. A number that does not exist is an empty cell. */
final class CsvLayout implements Layout {
    private final Clients clients;
    private final TextSink sink;

    CsvLayout(Clients clients, TextSink sink) {
        this.clients = clients;
        this.sink = sink;
    }

    @Override
    public void write(Result result) throws IOException {
        sink.put("id," + axes("") + ",weight,new_weight,change,cost\n");
        for (int i = 0; i < clients.size(); i++) {
            WeightChange change = WeightChange.of(result, clients, i);
            text(clients.id(i));
            nextNumber(clients.x(i));
            nextNumber(clients.y(i));
            nextNumber(clients.weight(i));
            nextNumber(change.newWeight());
            nextNumber(change.difference());
            nextNumber(change.cost());
            sink.put('\n');
        }
    }

    @Override
    public void write(Location location) throws IOException {
        sink.put("status," + columnsOf(location.site()) + ",value\n"
                + location.status().id());
        nextSite(location.site());
        nextNumber(location.score().value());
        sink.put('\n');
    }

    @Override
    public void write(Verdict verdict) throws IOException {
        Site better = verdict.betterSite().orElse(null);
        sink.put("accepted,cost,objections");
        if (better != null) {
            sink.put(("," + columnsOf(better)).replace(",", ",better_"));
        }
        sink.put("\n" + verdict.isAccepted());
        nextNumber(verdict.cost());
        sink.put(',');
        text(String.join(" ", verdict.objections()));
        if (better != null) {
            nextSite(better);
        }
        sink.put('\n');
    }

    @Override
    public void write(CostMap map) throws IOException {
        sink.put("id,rank," + axes("") + ",status,cost,all_weights_zero\n");
        int rank = 0;
        for (CostMap.Entry entry : map.ranked()) {
            text(entry.id());
            nextNumber(++rank);
            nextSite(entry.site());
            sink.put("," + entry.status().id());
            nextNumber(entry.cost().orElse(Double.NaN));
            sink.put("," + entry.allWeightsZero() + "\n");
        }
    }

    private String axes(String suffix) {
        return clients.isGeographic() ? "lon" + suffix + ",lat" + suffix : "x" + suffix + ",y" + suffix;
    }

    private String columnsOf(Site site) {
        if (site instanceof Point) {
            return axes("");
        }
        if (site instanceof Line) {
            return axes("1") + "," + axes("2");
        }
        StringJoiner names = new StringJoiner(",");
        for (int i = 1; i <= site.coordinates().size(); i++) {
            names.add("coordinate" + i);
        }
        return names.toString();
    }

    private void nextSite(Site site) throws IOException {
        for (double coordinate : site.coordinates().toArray()) {
            nextNumber(coordinate);
        }
    }

    private void nextNumber(double number) throws IOException {
        sink.put(',');
        if (Double.isFinite(number)) {
            sink.number(number);
        }
    }

    private void text(String text) throws IOException {
        String cell = Formulas.defuse(text);
        sink.put(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    /** Other delimiters count too, since a spreadsheet that splits at them could find a formula in the middle. */
    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter < ' ' || letter == '"' || letter == ',' || letter == ';' || letter == '|') {
                return true;
            }
        }
        return false;
    }
}
