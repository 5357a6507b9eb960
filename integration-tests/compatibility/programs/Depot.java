import org.invloc.api.*;
import org.invloc.core.InverseSolver;
public class Depot {
    public static void main(String[] args) {
        Clients shops = Clients.builder(Values.of(0, 4, 4), Values.of(0, 0, 3)).weights(Values.of(6, 2, 1)).build();
        Result result = InverseSolver.builder().norm("l1").build().solve(shops, new Point(4, 0));
        if (result instanceof Result.Optimal best) System.out.println("cost " + best.cost() + ", " + best.weights());
    }
}
