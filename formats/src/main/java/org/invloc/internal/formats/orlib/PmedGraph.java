package org.invloc.internal.formats.orlib;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Reads a p-median graph. Every node is a client of weight 1 and a site, and distances are shortest paths. */
final class PmedGraph {
    private static final String OTHER_READING = " If the file is a table of clients, head it with x y weight.";

    private final Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    private final FileMessages messages;
    private final int nodes;

    private PmedGraph(int nodes, FileMessages messages) {
        this.nodes = nodes;
        this.messages = messages;
        IntStream.range(0, nodes).forEach(graph::addVertex);
    }

    /** Takes rows whose first has been found to count nodes, edges and facilities. */
    static ClientTable read(RowReader rows, FileMessages messages) throws IOException {
        Cells first = Objects.requireNonNull(rows.next());
        long nodes = WholeNumbers.parse(first.text(0));
        long edges = WholeNumbers.parse(first.text(1));
        int facilities = (int) WholeNumbers.parse(first.text(2));
        if (nodes > MatrixLimits.PAIRS / nodes) {
            throw messages.error(first.place(), MatrixLimits.tooLarge(nodes, nodes) + OTHER_READING);
        }
        PmedGraph graph = new PmedGraph((int) nodes, messages);
        long read = 0;
        for (Cells row = rows.next(); row != null; row = rows.next()) {
            graph.addEdge(row);
            read++;
        }
        if (read != edges) {
            throw messages.error("the first line announces " + edges + " edges, but there are " + read
                    + ". If the graph is not cut short, correct that line." + OTHER_READING);
        }
        ClientTable table = new ClientTable(messages, graph.nodes);
        table.candidates(Candidates.builder(
                        IntStream.range(0, graph.nodes).mapToObj(table::id).toList())
                .matrix(graph.shortestPaths())
                .defaultCount(facilities)
                .build());
        return table;
    }

    static boolean isNode(Cells row, int column, long nodes) {
        long node = WholeNumbers.parse(row.text(column));
        return node >= 1 && node <= nodes;
    }

    /** Of repeated edges the last counts, as it does in the published optima. */
    private void addEdge(Cells row) {
        if (row.width() != 3 || !isNode(row, 0, nodes) || !isNode(row, 1, nodes)) {
            throw messages.error(
                    row.place(),
                    FileMessages.quote(String.join(" ", row.texts())) + " is no edge. Give two nodes from 1 to " + nodes
                            + ", and a length." + OTHER_READING);
        }
        double length = NumberScanner.parseUnlessAmbiguous(row.text(2));
        if (!MatrixLimits.isDistance(length * nodes)) {
            throw messages.error(
                    row.place(),
                    "the length is " + FileMessages.quote(row.text(2)) + ". Give a number, 0 or more, without commas.");
        }
        int one = Integer.parseInt(row.text(0)) - 1;
        int other = Integer.parseInt(row.text(1)) - 1;
        if (one != other) {
            graph.addEdge(one, other);
            graph.setEdgeWeight(one, other, length);
        }
    }

    private DistanceMatrix shortestPaths() {
        double[] distances = new double[nodes * nodes];
        IntVertexDijkstraShortestPath<DefaultWeightedEdge> dijkstra = new IntVertexDijkstraShortestPath<>(graph);
        for (int from = 0; from < nodes; from++) {
            SingleSourcePaths<Integer, DefaultWeightedEdge> paths = dijkstra.getPaths(from);
            for (int to = 0; to < nodes; to++) {
                distances[from * nodes + to] = paths.getWeight(to);
            }
            if (Integer.bitCount(from) == 1) {
                removeDetours(paths);
            }
        }
        DistanceMatrix matrix = DistanceMatrix.owning(nodes, nodes, distances);
        if (matrix.unreachablePairs() > 0) {
            messages.warn(
                    "unreachable-pairs",
                    "the graph is not connected, so " + matrix.unreachablePairs() + " pairs have no way between them.");
        }
        return matrix;
    }

    /** An edge that is longer than the way by some node is on no shortest path. In a dense graph most are. */
    private void removeDetours(SingleSourcePaths<Integer, DefaultWeightedEdge> paths) {
        graph.removeAllEdges(graph.edgeSet().stream()
                .filter(edge -> graph.getEdgeWeight(edge)
                        > paths.getWeight(graph.getEdgeSource(edge)) + paths.getWeight(graph.getEdgeTarget(edge)))
                .toList());
    }
}
