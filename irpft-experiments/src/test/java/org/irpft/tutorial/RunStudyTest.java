package org.irpft.tutorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunStudyTest {
    @Test
    @Tag("long")
    void theExampleGivesAMeanForEachPlannerThatSuitsAProblem(@TempDir Path folder) {
        Map<String, Double> means = RunStudy.meanScores(folder);
        assertThat(means).containsOnlyKeys("qmdp on tiger", "random on tiger", "random on light-dark-2d");
        assertThat(means)
                .hasEntrySatisfying("qmdp on tiger", mean -> assertThat(mean).isGreaterThan(-20));
        assertThat(means)
                .hasEntrySatisfying("random on tiger", mean -> assertThat(mean).isLessThan(-300));
    }

    @Test
    void thePageShowsTheCodeThatIsCompiled() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/irpft/tutorial/RunStudy.java"));
        assertThat(Files.readString(Path.of("../docs/embedding.md")))
                .contains(source.substring(source.indexOf("import ")));
    }
}
