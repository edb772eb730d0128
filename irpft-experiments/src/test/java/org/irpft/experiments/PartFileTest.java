package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts as an experiment file names them. */
class PartFileTest {
    private static Map<String, String> settings(String keys) {
        return Shell.resolve("{problem: light-dark-2d, " + keys + "}")
                .variants()
                .get(0)
                .settings();
    }

    @Test
    void aPartIsNamedAsAnEstimatorIsAndRefinesThatOfSearch() {
        assertThat(settings("search: {selection: {type: polynomial, beta: 0.5}, backup: MAX}, planners: [pomcpow]"))
                .containsEntry("planner.selection.beta", "0.5")
                .containsEntry("planner.backup", "max");
        assertThat(
                        settings(
                                "search: {proposal: {type: voronoi, omega: 0.1}}, planners: [{type: ipft, proposal: {radius: 2}}]"))
                .containsEntry("planner.proposal.omega", "0.1")
                .containsEntry("planner.proposal.radius", "2");
        assertThat(
                        settings(
                                "search: {selection: polynomial}, planners: [{type: ir-pft, selection: ucb, distance: likelihood}]"))
                .containsEntry("planner.selection", "ucb")
                .containsEntry("planner.distance", "likelihood");
        assertThat(settings("search: {leaf: {resolution: 0.3}}, planners: [{type: pft-dpw, leaf: memory}]"))
                .containsEntry("planner.leaf.resolution", "0.3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "selection: polynomal | planners.0.selection.type: unknown selection 'polynomal'; did you mean 'polynomial'",
                "selection: {type: ucb, beta: 1} | planners.0.selection.beta: unknown key",
                "selection: {type: polynomial, beta: 2} | planners.0.selection.beta: must be at least 0 and at most 1",
                "backup: [mean, max] | planners.0.backup: expected a name",
                "distance: {spread-weight: 1} | planners.0.distance.type: the key is missing",
                "proposal: voronoi | planners.0.proposal: the proposal voronoi needs nearness among actions",
                "distance: mean | planners.0.distance: the distance between means needs state coordinates"
            })
    void aMistakeIsBlamedOnItsKey(String keys, String message, @TempDir Path folder) {
        new Shell(folder)
                .study("{problem: tiger, planners: [{type: ir-pft, " + keys + "}]}")
                .isRefused(message);
    }

    @Test
    void listAndDescribeShowParts() {
        assertThat(Shell.irpft("list").succeeds().out())
                .contains("Parts: selection", "polynomial", "variance-bound", "voronoi", "Parts: distance");
        assertThat(Shell.irpft("describe", "mean").succeeds().out()).contains("mean (backup)", "mean (distance)");
        assertThat(Shell.irpft("describe", "voronoi").succeeds().out()).contains("omega: 0.7");
        assertThat(Shell.irpft("describe", "pft-dpw").succeeds().out()).contains("(polynomial, ucb, variance-bound)");
    }
}
