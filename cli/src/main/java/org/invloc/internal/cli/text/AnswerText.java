package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.formats.io.ControlCharacters;

/** Lays an answer's document out for a terminal: the sentences, the figures, and the start of each table. */
public final class AnswerText {
    private AnswerText() {}

    public static List<String> lines(Answer answer, AnswerContext context) {
        Document document = Documents.of(answer, context);
        List<String> lines = new ArrayList<>(List.of(document.headline().sentence()));
        lines.addAll(document.remarks());
        List<Figure> figures = document.figures();
        if (!figures.isEmpty()) {
            lines.add("");
            lines.addAll(sideBySide(Stream.<Function<Figure, String>>of(Figure::label, Figure::value, Figure::remark)
                    .map(part -> padded(figures.stream().map(part), false))
                    .toList()));
        }
        List<Table> tables = document.tables(Room.BRIEF);
        for (Table table : tables) {
            lines.add("");
            if (tables.size() > 1) {
                lines.add(table.title() + ":");
            }
            lines.addAll(
                    sideBySide(table.columns().stream().map(AnswerText::column).toList()));
            if (table.leftOut() > 0) {
                lines.add("… and " + Amounts.full(table.leftOut()) + " more; --json and --out give them all.");
            }
        }
        return lines.stream().map(ControlCharacters::escape).toList();
    }

    private static List<String> column(Table.Column column) {
        return padded(
                Stream.concat(
                        Stream.of(column.heading()), column.cells().stream().map(Table.Cell::text)),
                column.numeric());
    }

    /** Pads the texts to one width, which is measured as the terminal will spell them. */
    private static List<String> padded(Stream<String> texts, boolean flushRight) {
        List<String> cells = texts.map(ControlCharacters::escape).toList();
        int widest = cells.stream().mapToInt(AnswerText::width).max().orElse(0);
        return cells.stream()
                .map(cell -> {
                    String padding = " ".repeat(widest - width(cell));
                    return flushRight ? padding + cell : cell + padding;
                })
                .toList();
    }

    private static List<String> sideBySide(List<List<String>> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream()
                        .map(cells -> cells.get(row))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
