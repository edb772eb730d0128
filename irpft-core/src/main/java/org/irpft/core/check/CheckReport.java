package org.irpft.core.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results of {@link ModelCheck} for one problem. In a unit test, call {@link #assertPassed}.
 *
 * <p>The text of {@link #toString} lists the findings and the warnings. The text ends with the
 * features that the problem can use, and what the problem would need for the other features.
 */
public final class CheckReport {
    private final List<Finding> findings;
    private final List<String> warnings;
    private final List<String> usability;

    CheckReport(List<Finding> findings, List<String> warnings, List<String> usability) {
        this.warnings = List.copyOf(warnings);
        this.findings = List.copyOf(findings);
        this.usability = List.copyOf(usability);
    }

    /**
     * Returns the outcome of each check that was made. The statistical checks are not made if the
     * model throws an exception, mutates its arguments or uses randomness of its own.
     */
    public List<Finding> findings() {
        return findings;
    }

    /**
     * Returns the warnings, each with a suggested remedy. A warning describes a possible mistake,
     * or something that may harm planning with the default settings. Warnings do not make the
     * report fail.
     */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns whether no check failed. */
    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
    }

    /**
     * Asserts that no check failed.
     *
     * @throws AssertionError if a check failed; the message contains the whole report
     */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError("the model has a mistake:\n" + this);
        }
    }

    @Override
    public String toString() {
        String checks = Stream.concat(
                        findings.stream().map(Finding::toString),
                        warnings.stream().map(warning -> "warn  " + warning))
                .collect(Collectors.joining("\n"));
        return usability.isEmpty() ? checks : checks + "\n\n" + String.join("\n", usability);
    }
}
