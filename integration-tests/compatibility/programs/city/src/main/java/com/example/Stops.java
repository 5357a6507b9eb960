package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import org.invloc.formats.spi.*;

/** A line "STOPS", then one line for each client, such as "x=1 y=2 weight=30". */
public final class Stops implements FileFormat {
    @Override public String id() { return "stops"; }
    @Override public String description() { return "Lists of stops"; }
    @Override public boolean recognises(FormatInput input) { return new String(input.start(), UTF_8).startsWith("STOPS"); }

    @Override public void read(FormatInput input, RecordSink records) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(input.stream(), UTF_8));
        lines.readLine();
        for (String line; (line = lines.readLine()) != null; records.endRecord()) {
            for (String cell : line.split(" ")) {
                String[] pair = cell.split("=", 2);
                if (pair.length < 2) throw input.error("\"" + cell + "\" has no value. Write it as name=value.");
                records.text(pair[0], pair[1]);
            }
        }
    }
}
