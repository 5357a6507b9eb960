package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.gzip;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.result;
import static org.invloc.formats.Samples.utf8;
import static org.invloc.formats.Samples.workbookParts;
import static org.invloc.formats.Samples.write;
import static org.invloc.formats.Samples.zip;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;
import org.junit.jupiter.api.Assertions;

class RoundTripTest {
    private static final List<String> NAMES =
            List.of("a", "Köln", "b, c", "d;e|f", "say \"hi\"", "two\nlines", "7", "#1", "O'Hare €");
    private static final List<String> FIELD_FILES = List.of(
            "id,lat,min,N/S,lon,min,E/W,w~,deg,,,deg,,,kg~a,52,24,N,4,51,W,3~b,51,54,S,4,30,E,5~Total,,,,,,,8~~A note",
            "id→lat→Longitude (W)~\"a→52°24'10\"N→004.85~b→5154N→4:30:00",
            "id;geometry;w~a;POINT (4.85 52.4);3~b;SRID=4326 POINT Z(4 51 9);5",
            ",Place,Annual~id,\"lat, lon\",demand~a,\"52.4, 4.85\",3~b,\"(51.9, 4.5)\",5~Mean,\"52.15, 4.675\",4",
            "{\"n\":2,\"data\":{\"rows\":[{\"id\":1,\"at\":{\"lat\":52,\"lon\":4}},{\"id\":2,\"at\":{\"lat\":51,\"lon\":5}}]}}",
            "\u001E" + GeoJsonTest.feature("1,2", "'w':3") + "~\u001E" + GeoJsonTest.feature("3,4", "'w':5"));
    private static final String NOISE = "\0\t\n\r \"#,.;-+eE019:[]{}<>/&|x\u00FF\u00C3";

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double anyNumber(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(3_000_000);
            case 1 -> random.nextInt(3_000_000) / Math.pow(10, random.nextInt(8));
            case 2 -> random.nextDouble() * 1000;
            default -> random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
        };
    }

    @Property(seed = "1", tries = 300)
    void aTableInAnyDialectReadsBackTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(random.nextInt(20) == 0 ? 3000 : 8);
        List<String> ids =
                Stream.generate(() -> pick(random, NAMES)).limit(size).toList();
        // The first row shows each column's decimal mark; without one, a refusal would be right.
        Values x = Values.generate(size, i -> i == 0 ? -0.5 : -anyNumber(random) - 1);
        Values y = Values.generate(size, i -> i == 0 ? 0.5 : anyNumber(random));
        Values weights = Values.generate(size, i -> i == 0 ? 2.25 : anyNumber(random));

        Clients clients = read(ClientReader.builder().allRows(), new Style(random).write(ids, List.of(x, y, weights)))
                .clients();

        assertThat(IntStream.range(0, clients.size()).mapToObj(clients::id)).isEqualTo(ids);
        assertThat(Values.generate(size, clients::x)).isEqualTo(x);
        assertThat(Values.generate(size, clients::y)).isEqualTo(y);
        assertThat(clients.weights()).isEqualTo(weights);
    }

    @Property(seed = "2", tries = 10)
    void writtenNumbersParseBackBitForBit(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Values weights = Values.generate(
                5000, i -> random.nextBoolean() ? anyNumber(random) : -anyNumber(random) - Double.MIN_VALUE);
        Clients clients = Clients.builder(weights, weights).build();

        String csv = new String(write(OutputFormat.CSV, result().optimal(weights, 0), clients), StandardCharsets.UTF_8);

        assertThat(csv.lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
                        .toArray())
                .containsExactly(weights.toArray());
    }

    @Property(seed = "4", tries = 10)
    void numbersAreRoundedAsJavaRoundsThem(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> numbers =
                Stream.generate(() -> hardToRound(random)).limit(4000).toList();

        Clients clients = read(
                        ClientReader.builder().decimal(".").allRows(), "x,y,w~0,0," + String.join("~0,0,", numbers))
                .clients();

        assertThat(clients.weights())
                .isEqualTo(Values.generate(numbers.size(), i -> Double.parseDouble(numbers.get(i))));
    }

    /** Returns up to 21 digits, close to halfway between two doubles, and often close to a power of two. */
    private static String hardToRound(Random random) {
        double significand = random.nextBoolean() ? 1 + random.nextDouble() : 1 + (random.nextInt(9) - 4) * 0x1p-53;
        double number = Math.scalb(significand, random.nextInt(70) - 8);
        BigDecimal halfway = new BigDecimal(number).add(new BigDecimal(Math.ulp(number) / 2));
        return halfway.round(new MathContext(random.nextBoolean() ? 16 + random.nextInt(3) : 1 + random.nextInt(21)))
                .toPlainString();
    }

    @Property(seed = "3", tries = 1500)
    void aMutatedFileGivesClientsOrAnInputError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = mutatedFile(random);

        Assertions.assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
            try {
                assertThat(read(file).clients().size()).isPositive();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).startsWith("in").doesNotContainPattern("\\p{Cc}");
            }
        });
    }

    static byte[] mutatedFile(Random random) throws IOException {
        Values numbers = Values.of(1.5, 1234, 3);
        Map<String, String> parts = workbookParts(
                "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c s='0'><v>1</v></c><c><v>2</v></c></row>");
        return switch (random.nextInt(11)) {
            case 0 -> mutate(utf8(lines(TsplibTest.ROUTING)), random);
            case 1 ->
                mutate(
                        utf8(GeoJsonTest.collection(
                                GeoJsonTest.feature("1,2", "'w':3"), GeoJsonTest.feature("3,4", "'w':'5','id':6"))),
                        random);
            case 2 -> mutate(zip(parts), random);
            case 3 -> {
                parts.compute(
                        pick(random, List.copyOf(parts.keySet())),
                        (name, xml) -> new String(mutate(utf8(xml), random), StandardCharsets.ISO_8859_1));
                yield zip(parts);
            }
            case 4 -> mutate(utf8("1 2 3\n2 5 6\n3 8 9\n"), random);
            case 5 ->
                mutate(
                        write(
                                pick(random, List.of(OutputFormat.values())),
                                result().optimal(numbers, 1),
                                Clients.builder(numbers, numbers).build()),
                        random);
            case 6, 7 -> mutate(utf8(lines(pick(random, FIELD_FILES))), random);
            case 8 -> {
                Map<String, String> merged = WorkbookCellsTest.merged("max_increase");
                merged.compute(
                        "xl/sheet.xml",
                        (name, xml) -> new String(mutate(utf8(xml), random), StandardCharsets.ISO_8859_1));
                yield zip(merged);
            }
            default -> mutate(new Style(random).write(NAMES.subList(2, 5), List.of(numbers, numbers, numbers)), random);
        };
    }

    private static byte[] mutate(byte[] file, Random random) {
        StringBuilder bytes = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(12));
            char noise = NOISE.charAt(random.nextInt(NOISE.length()));
            switch (random.nextInt(5)) {
                case 0 -> bytes.setCharAt(at, noise);
                case 1 -> bytes.insert(at, noise);
                case 2 -> bytes.delete(at, end);
                case 3 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
                default -> bytes.setLength(at);
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One of the ways in which programs save a table. */
    private static final class Style {
        private final Random random;
        private final String delimiter;
        private final boolean decimalComma;
        private final String grouping;
        private final boolean quoteAll;
        private final List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));

        Style(Random random) {
            this.random = random;
            delimiter = pick(random, List.of(",", ";", "\t", "|", "  ", ", "));
            decimalComma = random.nextBoolean();
            grouping = pick(random, List.of("", "", decimalComma ? "." : ",", "\u00A0", "'"));
            quoteAll = random.nextBoolean();
            Collections.shuffle(order, random);
        }

        byte[] write(List<String> ids, List<Values> columns) throws IOException {
            List<String> lines = new ArrayList<>();
            if (!delimiter.isBlank() && random.nextInt(4) == 0) {
                lines.add("sep=" + delimiter.strip());
            }
            lines.addAll(pick(random, List.of(List.of(), List.of("Stores; 2026, by x and y", ""))));
            lines.add(line(pick(
                    random,
                    List.of(
                            List.of("id", "x", "y", "weight"),
                            List.of("Name", "EASTING", "Northing", "Demand (kg)")))));
            for (int i = 0; i < ids.size(); i++) {
                lines.add(line(List.of(
                        ids.get(i),
                        number(columns.get(0).get(i)),
                        number(columns.get(1).get(i)),
                        number(columns.get(2).get(i)))));
            }
            String end = pick(random, List.of("\n", "\r\n", "\r"));
            String encoding = pick(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE"));
            String mark = !encoding.equals("UTF-8") || random.nextBoolean() ? "\uFEFF" : "";
            byte[] bytes = (mark + String.join(end, lines) + end.repeat(random.nextInt(3)))
                    .getBytes(Charset.forName(encoding));
            return random.nextInt(4) == 0 ? gzip(bytes) : bytes;
        }

        private String line(List<String> cells) {
            return order.stream().map(cells::get).map(this::quoted).collect(Collectors.joining(delimiter));
        }

        private String quoted(String cell) {
            boolean needed = cell.contains(delimiter.substring(0, 1)) || cell.matches("(?s).*[\"\n\t].*");
            return quoteAll || needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        }

        private String number(double number) {
            String[] parts = BigDecimal.valueOf(number)
                    .stripTrailingZeros()
                    .toPlainString()
                    .split("\\.");
            return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", grouping)
                    + (parts.length == 1 ? "" : (decimalComma ? "," : ".") + parts[1]);
        }
    }
}
