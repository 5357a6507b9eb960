package org.invloc.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class BestFirstTest {
    @Test
    void exploresTheLowestFirstAndLeavesWhatIsNotWorthIt() {
        BestFirst<String> open = new BestFirst<>(String::length, Comparator.naturalOrder());
        List.of("ccc", "b", "a").forEach(open::add);
        List<String> explored = new ArrayList<>();
        open.exploreWhile(bound -> bound < 4, branch -> {
            explored.add(branch);
            open.add(branch + branch);
        });
        assertThat(explored).containsExactly("a", "b", "aa", "bb", "ccc");
        assertThat(open.lowestBound()).isEqualTo(4);

        open.exploreWhile(bound -> true, explored::add);
        assertThat(open.lowestBound()).isInfinite();
    }
}
