package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launchers choose a garbage collector before Java starts, so they must know which bundled studies have deadlines. */
class LauncherTest {
    @ParameterizedTest
    @CsvSource({"irpft, 'case \\$argument in ([^)]*)\\) return 0'", "irpft.cmd, 'for %%S in \\(([^)]*)\\)'"})
    void aLauncherListsTheBundledStudiesThatHaveATimeLimit(String launcher, String list) throws IOException {
        Matcher listed = Pattern.compile(list).matcher(Files.readString(Path.of("..", launcher)));
        assertThat(listed.find()).isTrue();
        assertThat(listed.group(1).split("[ |]+", -1))
                .containsExactlyInAnyOrderElementsOf(BundledStudies.NAMES.stream()
                        .filter(name -> Pattern.compile("(?m)^[^#\\n]*seconds: *[\\[\\d.]")
                                .matcher(BundledStudies.text(name))
                                .find())
                        .toList());
    }
}
