package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private static final Clients CLIENTS =
            Clients.builder(3).weights(Values.of(1, 2, 4)).build();

    @Test
    void eachGroupGetsARowThatAlsoServesAsADenseOne() {
        Groups groups = Groups.of("region", List.of("south", "north", "south"));
        LinearRow south = groups.keptTotals(CLIENTS).get(groups.groupOf(2));

        assertThat(groups.labels()).containsExactly("south", "north");
        assertThat(south.members()).containsExactly(0, 2);
        assertThat(south.coefficients()).isEqualTo(Values.of(1, 0, 1));
        assertThat(south.constant()).isEqualTo(5);
        assertThat(south.violation(Values.of(1, 100, 2))).isEqualTo(0.25);
    }

    @Test
    void everyClientNeedsALabel() {
        assertThatThrownBy(() -> Groups.of("region", List.of("south", " ")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("number 2");
        assertThatThrownBy(() -> Groups.of("region", List.of("south")).keptTotals(CLIENTS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("3 clients, but 1 labels");
    }
}
