package org.irpft.benchmarks.heldout;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * Inventory control with censored demand. Bread that is ordered today arrives tomorrow, and keeps for two days. The shop
 * sees its sales, but not the customers that it turns away. The number of regular customers is hidden: it tends to grow
 * while everyone is served, and to shrink when the shop sells out.
 */
public final class Bakery extends ProblemProvider<Bakery.Parameters> {
    private static final List<Integer> ORDERS = List.of(0, 3, 6, 9, 12);
    private static final int FEWEST_REGULARS = 2;
    private static final int MOST_REGULARS = 20;
    private static final double VISIT_PROBABILITY = 0.5;
    private static final double PRICE = 2;
    private static final double LOAF_COST = 1;

    /** The hidden number of regular customers, the loaves on the shelf by age, and the sales of the last day. */
    public record Shop(int regulars, int fresh, int dayOld, int sold) {}

    /** The keys of {@code bakery}. */
    public record Parameters(
            @Parameter(doc = "the fixed cost of an order", min = 0)
            double delivery) {}

    /** Creates the provider. */
    public Bakery() {
        super("bakery", "order perishable stock when only the sales show the demand", new Parameters(2));
    }

    @Override
    public int steps() {
        return 40;
    }

    @Override
    public Pomdp<Shop, Integer, Integer> create(Parameters costs) {
        return Pomdp.<Shop, Integer, Integer>builder()
                .initialState(random -> new Shop(random.nextInt(FEWEST_REGULARS, MOST_REGULARS + 1), 6, 0, 0))
                .actions(ORDERS)
                .nextState(Bakery::trade)
                .observe((order, shop, random) -> shop.sold())
                .logObservationDensity((order, shop, sold) -> shop.sold() == sold ? 0 : Double.NEGATIVE_INFINITY)
                .reward((shop, order, next) ->
                        PRICE * next.sold() - LOAF_COST * order - (order > 0 ? costs.delivery() : 0))
                .discount(0.95)
                .coordinates(Coordinates.of("regulars", Shop::regulars)
                        .and("fresh", Shop::fresh)
                        .and("day-old", Shop::dayOld))
                .rolloutPolicy((belief, random) -> orderUpToDemand(belief))
                .build();
    }

    private static Shop trade(Shop shop, Integer order, UniformRandomProvider random) {
        int demand = 0;
        for (int customer = 0; customer < shop.regulars(); customer++) {
            demand += random.nextDouble() < VISIT_PROBABILITY ? 1 : 0;
        }
        int sold = Math.min(demand, shop.fresh() + shop.dayOld());
        int change = random.nextInt(-1, 2) + (demand > sold ? -1 : random.nextDouble() < 0.3 ? 1 : 0);
        int regulars = Math.max(FEWEST_REGULARS, Math.min(MOST_REGULARS, shop.regulars() + change));
        // The older loaves are sold first.
        return new Shop(regulars, order, shop.fresh() - Math.max(0, sold - shop.dayOld()), sold);
    }

    /** Orders tomorrow's expected demand and a safety stock of two loaves, less the expected leftovers. */
    private static Integer orderUpToDemand(Belief<Shop> belief) {
        double demand = VISIT_PROBABILITY * belief.expectation(Shop::regulars);
        double leftovers = belief.expectation(shop -> Math.max(0, shop.fresh() - Math.max(0, demand - shop.dayOld())));
        int batches = (int) Math.round((demand + 2 - leftovers) / 3);
        return ORDERS.get(Math.max(0, Math.min(ORDERS.size() - 1, batches)));
    }
}
