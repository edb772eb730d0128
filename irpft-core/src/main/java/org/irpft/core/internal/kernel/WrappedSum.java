package org.irpft.core.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.internal.AxisNoise;
import org.irpft.core.toolkit.GaussianSum;
import org.jspecify.annotations.Nullable;

/**
 * The {@link GaussianSum} for coordinates with angles or categories.
 *
 * <p>Each combination of categories is summed separately by a {@link GaussianKernel}. For an angle,
 * each centre is repeated at every multiple of 2π that brings the centre near enough to the points
 * to matter.
 */
public final class WrappedSum implements GaussianSum {
    @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
    private record Member(double[] position, double weight) {}

    private record Group(List<Member> centres, List<Member> points) {}

    private final Coordinates<?> coordinates;
    private final int[] axes;
    private final GaussianKernel kernel;
    private final Map<List<Double>, Group> groups = new LinkedHashMap<>();
    private final double[] deviations;
    private @Nullable Gaussian shape;

    public WrappedSum(Coordinates<?> coordinates) {
        this.coordinates = coordinates;
        axes = AxisNoise.noisyAxes(coordinates);
        kernel = new GaussianKernel(axes.length, Arithmetic.best());
        deviations = new double[axes.length];
    }

    @Override
    public void begin(Gaussian noise, int pointCount, int centreCount) {
        shape = noise;
        Arrays.setAll(deviations, row -> AxisNoise.deviation(noise, row));
        groups.clear();
    }

    @Override
    public void begin(double[] independent, int pointCount, int centreCount) {
        shape = null;
        Arrays.setAll(deviations, row -> independent[row]);
        groups.clear();
    }

    @Override
    public void addCentre(double[] position, double weight) {
        groupOf(position).centres().add(member(position, weight));
    }

    @Override
    public void addPoint(double[] position, double weight) {
        groupOf(position).points().add(member(position, weight));
    }

    private Group groupOf(double[] position) {
        List<Double> categories = new ArrayList<>(coordinates.dimension() - axes.length);
        for (int axis = 0; axis < coordinates.dimension(); axis++) {
            if (coordinates.kindOf(axis) == Coordinates.Kind.CATEGORY) {
                categories.add(position[axis] + 0.0);
            }
        }
        return groups.computeIfAbsent(categories, key -> new Group(new ArrayList<>(), new ArrayList<>()));
    }

    private Member member(double[] position, double weight) {
        double[] kept = new double[axes.length];
        Arrays.setAll(kept, row -> position[axes[row]]);
        return new Member(kept, weight);
    }

    @Override
    public double weightedLogDensity() {
        double total = 0;
        for (Group group : groups.values()) {
            total += group.points().isEmpty() ? 0 : sum(group.centres(), group.points());
        }
        return total;
    }

    private double sum(List<Member> centres, List<Member> points) {
        if (centres.isEmpty() || axes.length == 0) {
            return weightOf(points) * Math.log(weightOf(centres));
        }
        List<Member> images = centres;
        for (int row = 0; row < axes.length; row++) {
            if (coordinates.kindOf(axes[row]) == Coordinates.Kind.ANGLE) {
                images = unrolled(images, points, row);
            }
        }
        if (shape == null) {
            kernel.begin(deviations, points.size(), images.size());
        } else {
            kernel.begin(shape, points.size(), images.size());
        }
        images.forEach(image -> kernel.addCentre(image.position(), image.weight()));
        points.forEach(point -> kernel.addPoint(point.position(), point.weight()));
        return kernel.weightedLogDensity();
    }

    private static double weightOf(List<Member> members) {
        return members.stream().mapToDouble(Member::weight).sum();
    }

    /**
     * Unwraps one angle onto the real line. Shifts the points to within π of the first point, and
     * returns the copies of the centres that are near enough to matter.
     */
    private List<Member> unrolled(List<Member> centres, List<Member> points, int row) {
        double origin = points.get(0).position()[row];
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        for (Member point : points) {
            point.position()[row] = Coordinates.Kind.ANGLE.difference(point.position()[row], origin);
            span.accept(point.position()[row]);
        }
        // The reach exceeds π, so that even a distant centre keeps its nearest copy.
        double reach = Math.max(3.2, AxisNoise.REACH * deviations[row]);
        List<Member> images = new ArrayList<>(centres.size());
        for (Member centre : centres) {
            double angle = Coordinates.Kind.ANGLE.difference(centre.position()[row], origin);
            int turn = (int) Math.ceil((span.getMin() - reach - angle) / (2 * Math.PI));
            for (; angle + 2 * Math.PI * turn <= span.getMax() + reach; turn++) {
                double[] image = centre.position().clone();
                image[row] = angle + 2 * Math.PI * turn;
                images.add(new Member(image, centre.weight()));
            }
        }
        return images;
    }
}
