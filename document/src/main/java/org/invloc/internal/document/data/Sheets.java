package org.invloc.internal.document.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SmallPrint;

/** The sheets of a workbook: the answer, its main table, and then the clients and the sites unless that is they. */
public final class Sheets {
    /** The title of the first sheet, by which a workbook is known again. */
    public static final String ANSWER = "Answer";

    private record Item(String name, Object value, Optional<String> remark) {
        Item(String name, Object value) {
            this(name, value, Optional.empty());
        }
    }

    private Sheets() {}

    public static List<DataTable> of(Answer answer, Document document, AnswerData data, AnswerContext context) {
        List<String> warnings = SmallPrint.warnings(answer, context);
        Map<String, DataTable> byTitle = new LinkedHashMap<>();
        Stream.of(
                        answer(document, warnings, data),
                        data.table(),
                        ClientFields.served(context),
                        data.sites().table())
                .forEach(table -> byTitle.putIfAbsent(table.title(), table));
        return List.copyOf(byTitle.values());
    }

    /** Says what the text says, and then gives the numbers under the keys of JSON. */
    private static DataTable answer(Document document, List<String> warnings, AnswerData data) {
        List<Item> items = new ArrayList<>();
        Headline headline = document.headline();
        items.add(new Item("Answer", headline.sentence(), Optional.of(headline.badge())));
        document.remarks().forEach(remark -> items.add(new Item("Remark", remark)));
        warnings.forEach(warning -> items.add(new Item("Warning", warning)));
        document.figures()
                .forEach(figure -> items.add(new Item(figure.label(), figure.value(), Optional.of(figure.remark()))));
        flatten("", data.summary(), items);
        return new DataTable(items.size())
                .titled(ANSWER)
                .column("item", row -> items.get(row).name())
                .column("value", row -> items.get(row).value())
                .column("remark", row -> items.get(row).remark());
    }

    /** Lists of objects are tables, and are left out. */
    private static void flatten(String key, Object value, List<Item> items) {
        if (value instanceof Members members) {
            members.asMap().forEach((name, member) -> flatten(key.isEmpty() ? name : key + "." + name, member, items));
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> flatten(key, present, items));
        } else if (value instanceof Values numbers) {
            IntStream.range(0, numbers.size()).forEach(k -> items.add(new Item(key + "." + (k + 1), numbers.get(k))));
        } else if (!(value instanceof List<?> list)) {
            items.add(new Item(key, value));
        } else if (!list.isEmpty() && list.get(0) instanceof String) {
            items.add(new Item(
                    key, Names.message(list.stream().map(Object::toString).collect(Collectors.joining(", ")))));
        }
    }
}
