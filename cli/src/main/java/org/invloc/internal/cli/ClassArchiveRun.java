package org.invloc.internal.cli;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class ClassArchiveRun {
    private ClassArchiveRun() {}

    /** Takes the path of a small file of clients round (3, 5). */
    public static void main(String[] args) {
        List<String> commands = List.of(
                "solve --target 3,5",
                "solve --target 3,5 --json --keep-total --max-increase 900%",
                "solve --target 3,5 --objective minimax",
                "solve --target 5,5 --norm l1 --json",
                "solve --target 3,5 --objective covering --radius 2 --json",
                "solve --target 3,5 --within 2% --cost chebyshev --relative",
                "solve --target-sites 1,2",
                "tradeoff --target 3,5 --cost quadratic --steps 2",
                "move --target 3,5",
                "locate --norm l3",
                "map --grid 2 --json");
        for (String command : commands) {
            String[] line = Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(args[0]))
                    .toArray(String[]::new);
            Main.run(line, System.in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        }
    }
}
