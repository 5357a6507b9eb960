package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.core.InverseSolver;
import org.invloc.core.MapRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostMapTest {
    @ParameterizedTest
    @ValueSource(strings = {"minisum", "minimax", "covering", "circle"})
    void eachCellIsThatSitesOwnSolve(String objective) {
        Clients clients = Instance.paperClients();
        InverseSolver solver =
                InverseSolver.builder().objective(objective).set("radius", "3").build();
        CostMap map = solver.map(MapRequest.grid(clients, 4));
        assertThat(map.entries()).hasSize(16);
        assertThat(map.entries().get(1).site()).isEqualTo(new Point(4, 2));
        for (CostMap.Entry entry : map.entries()) {
            Result alone = solver.solve(clients, entry.site());
            assertThat(entry.status()).isEqualTo(alone.status());
            assertThat(entry.cost().orElse(-1)).isEqualTo(alone instanceof Result.Solved solved ? solved.cost() : -1);
        }
    }
}
