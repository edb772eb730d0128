package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetTest {
    /** Two steps of Tiger, as someone might write them from a log: no policy, and no rewards. */
    private static final String BY_HAND = """
            {"format": "irpft-experience", "format_version": 1, "problem": "tiger", "steps": 2}
            {"belief": ["left"], "steps": [{"action": "listen", "propagated": ["left"], "observation": "left", "posterior": ["left"]}, \
            {"action": "open_right", "propagated": ["right"], "observation": "left", "posterior": ["right"]}]}
            """;

    @TempDir
    Path folder;

    private static double value(Shell.Outcome outcome) {
        return Double.parseDouble(outcome.succeeds().out().replaceFirst("(?s).*?  mis +(\\S+).*", "$1"));
    }

    @Test
    void aLogWrittenByHandGivesItsReturn() {
        Path file = new Shell(folder).write("log.jsonl", "\uFEFF" + BY_HAND.replace("\n", "\r\n\r\n"));
        assertThat(value(Shell.irpft("estimate", file, "--belief", "[\"left\"]", "--action", "listen")))
                .isEqualTo(-1 + 0.95 * 10);
        assertThat(Shell.irpft("estimate", file, "--belief", "[\"right\"]", "--action", "listen")
                        .succeeds()
                        .out())
                .contains("no stored trajectory is like the query");
        assertThat(Shell.irpft("estimate", file, "--horizon", 1, "--every-step", "--action", "open-left")
                        .succeeds()
                        .out())
                .startsWith("2 trajectories");
        Shell.irpft("estimate", file).isRefused("names no policy");
        Shell.irpft("estimate", file, "--action", "jump").isRefused("--action jump");
        Shell.irpft("estimate", file, "--action", "listen", "--belief", "[\"left\", \"left\"]")
                .isRefused("2 particles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format_version": 1   | "format_version": 2  | :1: format version 2 is unknown
            "tiger"               | "tigger"             | :1: problem.type: unknown problem
            "steps": 2            | "steps": 3           | :2: the trajectory has 2 steps
            "steps": 2            | "steps": 2, "reward": {"estimator": {"type": null, "exact-up-to": 9}} | :1: reward.estimator.type: unknown estimator
            "belief"              | "beleif"             | :2: belief: Missing
            ["left"], "steps"     | [null], "steps"      | :2: belief[] is null
            "action": "listen"    | "action": 0          | :2: steps[0].action:
            "action": "listen"    | "action": "listen", "action": "listen" | :2: Duplicate field 'action'
            "action": "listen"    | "action": "listen", "reward": "NaN" | :2: reward is not a finite number
            "action": "listen"    | "action": "listen", "reward": 1,5 | :2: expected a key in double quotes after the comma or brace, but found '5'
            "action": "listen"    | "action": "listen", "reward": NaN | :2: 'NaN' is not a number in JSON
            "action": "listen"    | "action": /* x */ "listen" | :2: JSON has no comments
            "action": "listen"    | "action": "listen", "rewrad": 1 | :2: steps[0].rewrad: unknown key
            "propagated": ["left"] | "propagated": ["right"] | :2: at step 1, the propagated particles cannot follow
            ]}]}                  | ]}]                  | :2: Unexpected end-of-input
            """)
    void aMalformedLineIsNamedByNumber(String clean, String mistake, String message) {
        Shell.irpft(
                        "estimate",
                        new Shell(folder).write("log.jsonl", BY_HAND.replace(clean, mistake)),
                        "--action",
                        "listen")
                .isRefused("log.jsonl" + message);
    }

    @ParameterizedTest
    @CsvSource({
        "light-dark-2d, ordered",
        "light-dark-2d, mixture",
        "ferry, ordered",
        "sub-hunt, mixture",
        "continuous-light-dark, ordered",
        "beacons-2d, ordered",
        "light-dark-1d, ordered"
    })
    void whatIsRecordedCanBeEstimatedFrom(String problem, String likelihood) {
        Path study = new Shell(folder)
                .write(
                        "study.yaml",
                        "{problem: " + problem
                                + ", episodes: 200, steps: 3, filter: {particles: 2}, planners: [random]}");
        Path file = folder.resolve("data.jsonl");
        Shell.irpft("record", study, "--out", file, "--likelihood", likelihood).succeeds();
        assertThat(Shell.irpft("estimate", file).succeeds().out())
                .contains("200 trajectories of 2 particles, horizon 3, " + likelihood, "V(b)");
        Shell.irpft("record", study, "--out", file).isRefused("already exists");
    }

    @Test
    void theRandomPolicysValueOnTigerMeetsItsClosedForm() {
        Path file = folder.resolve("data.jsonl");
        Shell.irpft(
                        "record",
                        "tiger",
                        "--set",
                        "planners=[random]",
                        "--set",
                        "filter.particles=1",
                        "--set",
                        "steps=2",
                        "--set",
                        "episodes=6000",
                        "--out",
                        file)
                .succeeds();
        assertThat(value(Shell.irpft("estimate", file, "--belief", "[\"LEFT\"]", "--action", "OPEN_RIGHT")))
                .isCloseTo(10 + 0.95 * (-1 - 100 + 10) / 3, within(3.0));
    }
}
